package dev.borrowcheck.lsp;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.config.ProjectRoot;
import dev.borrowcheck.project.MavenProject;
import dev.borrowcheck.project.MavenSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageType;

/** Asks Maven, in the background and only with consent, how each project is compiled. */
final class MavenBuilds implements AutoCloseable {
  static final String RUN = "Run Maven";
  static final String DO_NOT_RUN = "Not now";

  /**
   * What is known of a project so far.
   *
   * @param whyNone why there are no sources, if there are none
   */
  record Known(List<MavenSources> sources, String whyNone) {}

  private static final class Build {
    Known known = new Known(List.of(), "Maven has not given the class path yet");
    final Map<Path, Stamp> inputs = new HashMap<>();
    boolean asked;
    boolean consented;
    boolean started;
    boolean running;

    boolean isDue() {
      return !running && !(started && inputs.values().stream().allMatch(Stamp::isCurrent));
    }

    void dependOn(Path input) {
      inputs.computeIfAbsent(input, Stamp::of);
    }
  }

  private final Editor editor;
  private final WatchedFiles watched;
  private final Runnable onNews;
  private final Map<Path, Build> builds = new HashMap<>();
  private final ExecutorService maven = Executors.newSingleThreadExecutor();

  MavenBuilds(Editor editor, WatchedFiles watched, Runnable onNews) {
    this.editor = editor;
    this.watched = watched;
    this.onNews = onNews;
  }

  /** The nearest pom above a file. */
  static Optional<Path> pomOf(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .map(folder -> folder.resolve("pom.xml"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * Answers at once, and starts Maven if the module's project is new or one of its poms changed.
   *
   * @param trusted whether the project at a root may be built without asking, as things stand
   */
  synchronized Known of(Path pom, Predicate<Path> trusted) {
    Path root = ProjectRoot.reactorOf(Objects.requireNonNull(pom.getParent()));

    Build build = builds.computeIfAbsent(root, unused -> new Build());
    // Maven names only the source folders that exist.
    Stream.of("pom.xml", "src/main/java", "src/test/java")
        .map(pom::resolveSibling)
        .forEach(build::dependOn);
    build.dependOn(root.resolve("pom.xml"));
    build.inputs.keySet().forEach(watched::watch);
    if (build.isDue() && (build.consented || trusted.test(root))) {
      run(root, build);
    } else if (build.isDue() && !build.asked) {
      build.asked = true;
      ask(root, build);
    }
    return build.known;
  }

  private void ask(Path root, Build build) {
    String question =
        "BorrowCheck needs the class path of "
            + root
            + ". Finding it runs the project's Maven build, which can run any code."
            + " Do you trust this project?";
    var unused =
        editor.confirm(question, RUN, DO_NOT_RUN).thenAccept(yes -> answered(root, build, yes));
  }

  private void answered(Path root, Build build, boolean yes) {
    synchronized (this) {
      build.consented = yes;
      if (yes && build.isDue()) {
        run(root, build);
      } else if (!build.started) {
        build.known = new Known(List.of(), "Maven was not allowed to find the class path");
      }
    }
    onNews.run();
  }

  private void run(Path root, Build build) {
    if (maven.isShutdown()) {
      return;
    }
    build.started = true;
    build.running = true;
    build.inputs.replaceAll((input, old) -> Stamp.of(input));
    CompletableFuture<Void> done =
        CompletableFuture.supplyAsync(() -> discover(root), maven)
            .thenAccept(known -> finished(build, known))
            .thenRun(onNews);
    editor.showProgress("BorrowCheck: asking Maven for the class path", done);
  }

  private Known discover(Path root) {
    try {
      return new Known(MavenProject.discover(root, true, List.of()), "");
    } catch (RuntimeException e) {
      if (!maven.isShutdown()) {
        Object cause = e instanceof BadInputException ? e.getMessage() : e;
        editor.tell(MessageType.Error, String.valueOf(cause));
      }
      return new Known(List.of(), "Maven could not find the class path");
    }
  }

  private synchronized void finished(Build build, Known known) {
    build.running = false;
    // While a pom is half edited, its last class path is better than none.
    if (!known.sources().isEmpty() || build.known.sources().isEmpty()) {
      build.known = known;
    }
    for (MavenSources sources : known.sources()) {
      pomOf(sources.output()).ifPresent(build::dependOn);
    }
  }

  /** Ends a Maven that still runs. */
  @Override
  public void close() {
    maven.shutdownNow();
    try {
      maven.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
