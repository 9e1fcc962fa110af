package dev.borrowcheck.lsp;

import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.project.Build;
import dev.borrowcheck.project.BuildFinder;
import dev.borrowcheck.project.BuildSources;
import dev.borrowcheck.project.BuildTool;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageType;

/** Asks Maven or Gradle, in the background and only with consent, how each project is compiled. */
final class Builds implements AutoCloseable {
  static final String DO_NOT_RUN = "Not now";

  /**
   * What is known of a project so far.
   *
   * @param whyNone why there are no sources, if there are none
   * @param pending whether a first answer may still come
   */
  record Known(List<BuildSources> sources, String whyNone, boolean pending) {
    static Known nothing(Build build, String why, boolean pending) {
      return new Known(List.of(), build.tool().title() + " " + why, pending);
    }
  }

  private static final class State {
    final Build build;
    final Map<Path, Stamp> inputs = new HashMap<>();
    Known known;
    boolean asked;
    boolean consented;
    boolean started;
    boolean running;

    State(Build build) {
      this.build = build;
      this.known = Known.nothing(build, "has not given the class path yet", true);
      dependOnModule(build.root());
      if (build.tool() == BuildTool.GRADLE) {
        Stream.of("gradle.properties", "gradle/libs.versions.toml")
            .map(build.root()::resolve)
            .forEach(this::dependOn);
      }
    }

    boolean isDue() {
      return !running && !(started && inputs.values().stream().allMatch(Stamp::isCurrent));
    }

    void dependOnModule(Path folder) {
      build.tool().buildFilesIn(folder).forEach(this::dependOn);
      // A build names only the source folders that exist.
      Stream.of("src/main/java", "src/test/java").map(folder::resolve).forEach(this::dependOn);
    }

    private void dependOn(Path input) {
      inputs.computeIfAbsent(input, Stamp::of);
    }
  }

  private final Editor editor;
  private final WatchedFiles watched;
  private final Runnable onNews;
  private final Map<Build, State> states = new HashMap<>();
  private final ExecutorService background = Executors.newSingleThreadExecutor();

  Builds(Editor editor, WatchedFiles watched, Runnable onNews) {
    this.editor = editor;
    this.watched = watched;
    this.onNews = onNews;
  }

  /** The answer that lets a tool run. */
  static String run(BuildTool tool) {
    return "Run " + tool.title();
  }

  /**
   * Answers at once, and starts the build if it is new or one of its build files changed.
   *
   * @param trusted whether the project at a root may be built without asking, as things stand
   */
  synchronized Known of(BuildFinder.Module module, Predicate<Path> trusted) {
    State state = states.computeIfAbsent(module.build(), State::new);
    state.dependOnModule(module.folder());
    state.inputs.keySet().forEach(watched::watch);
    if (state.isDue() && (state.consented || trusted.test(state.build.root()))) {
      start(state);
    } else if (state.isDue() && !state.asked) {
      state.asked = true;
      ask(state);
    }
    return state.known;
  }

  private void ask(State state) {
    BuildTool tool = state.build.tool();
    String question =
        "BorrowCheck needs the class path of "
            + state.build.root()
            + ". Finding it runs the project's "
            + tool.title()
            + " build, which can run any code. Do you trust this project?";
    var unused =
        editor.confirm(question, run(tool), DO_NOT_RUN).thenAccept(yes -> answered(state, yes));
  }

  private void answered(State state, boolean yes) {
    synchronized (this) {
      state.consented = yes;
      if (yes && state.isDue()) {
        start(state);
      } else if (!state.started) {
        state.known = Known.nothing(state.build, "was not allowed to find the class path", false);
      }
    }
    onNews.run();
  }

  private void start(State state) {
    if (background.isShutdown()) {
      return;
    }
    state.started = true;
    state.running = true;
    state.inputs.replaceAll((input, old) -> Stamp.of(input));
    CompletableFuture<Void> done =
        CompletableFuture.supplyAsync(() -> discover(state.build), background)
            .thenAccept(known -> finished(state, known))
            .thenRun(onNews);
    editor.showProgress(
        "BorrowCheck: asking " + state.build.tool().title() + " for the class path", done);
  }

  private Known discover(Build build) {
    try {
      return new Known(sources(build), build.tool().title() + " compiles no Java", false);
    } catch (RuntimeException e) {
      if (!background.isShutdown()) {
        Object cause = e instanceof BadInputException ? e.getMessage() : e;
        editor.tell(MessageType.Error, String.valueOf(cause));
      }
      return Known.nothing(build, "could not find the class path", false);
    }
  }

  /** Main code need not go without a class path because the tests' cannot be had. */
  private static List<BuildSources> sources(Build build) {
    try {
      return build.sources(true, List.of(), Progress.SILENT);
    } catch (BadInputException withTests) {
      return build.sources(false, List.of(), Progress.SILENT);
    }
  }

  private synchronized void finished(State state, Known known) {
    state.running = false;
    // While a build file is half edited, its last class path is better than none.
    if (!known.sources().isEmpty() || state.known.sources().isEmpty()) {
      state.known = known;
    }
    known.sources().forEach(sources -> state.dependOnModule(sources.module()));
  }

  /** Ends a build that still runs. */
  @Override
  public void close() {
    background.shutdownNow();
    try {
      background.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
