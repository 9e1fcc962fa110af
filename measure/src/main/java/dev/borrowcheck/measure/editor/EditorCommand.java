package dev.borrowcheck.measure.editor;

import static java.util.stream.Collectors.joining;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.RandomEdits;
import dev.borrowcheck.measure.libraries.RandomEdits.Kind;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times edits as an editor sees them, the server's wait for a pause in typing included. */
@Command(
    name = "editor",
    description =
        "Edit a generated 1,000-file project, and libraries (default: JGit), through the language"
            + " server. Expects 95 in 100 edits to take under 200 ms, and the live heap to grow by"
            + " under a quarter.")
public final class EditorCommand implements Callable<Integer> {
  private static final int WARM_UP_EDITS = 30;
  private static final int FILES_OF_A_LIBRARY = 10;
  private static final long TARGET_MILLIS = 200;
  private static final double TOLERATED_GROWTH = 1.25;
  private static final String BUG = "java.util.List.of(1).add(2);";

  /** A text of a file. A quick answer counts only if it is the right one. */
  private record Version(Path file, String text, Predicate<List<Diagnostic>> isRight) {}

  @Mixin Selection selection = new Selection();

  @Option(names = "--edits", description = "How many edits of each project to time (default: 200).")
  int edits = 200;

  private final Table table =
      new Table(
          "Project",
          "Other classes",
          "Opening a file, median ms",
          "Edit, median ms",
          "95th percentile",
          "Slowest",
          "Under 200 ms",
          "Live heap before, MB",
          "After, MB");

  private boolean isTooSlow;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (edits < 2 * FILES_OF_A_LIBRARY) {
      throw new IOException("--edits must be at least " + 2 * FILES_OF_A_LIBRARY);
    }
    measureGenerated();
    for (Library library : selection.librariesOr(List.of("org.eclipse.jgit"))) {
      // Its own jar comes first, and would stand in for the sources.
      List<Path> jars = library.jars().subList(1, library.jars().size());
      measure(library.name(), editsOf(library), library.classes(), jars);
    }
    System.out.printf(
        "%nJDK %s, %d edits after %d to warm up.%n", Runtime.version(), edits, WARM_UP_EDITS);
    System.out.print(table);
    return isTooSlow ? 1 : 0;
  }

  private void measureGenerated() throws IOException, InterruptedException {
    Path work = Cache.scratch("editor");
    Path file = GeneratedProject.write(work.resolve("src"));
    Path classes = Files.createDirectory(work.resolve("classes"));
    String sources = Jdk.argumentFor(Folders.javaFiles(work));
    Outcome.of(work, List.of(Jdk.current().javac(), "--release=17", "-g", "-d", "classes", sources))
        .requireSuccess("javac");
    List<Version> versions = new ArrayList<>();
    for (int edit = 0; edit <= edits; edit++) {
      List<String> expected =
          GeneratedProject.hasBug(edit) ? List.of(GeneratedProject.CHECK) : List.of();
      versions.add(
          new Version(
              file,
              GeneratedProject.text(edit),
              found -> found.stream().map(it -> it.getCode().getLeft()).toList().equals(expected)));
    }
    measure("generated", List.of(versions), classes, List.of());
  }

  /** In files picked by size, a bug goes into a random method or a new one, and out again. */
  private List<List<Version>> editsOf(Library library) throws IOException {
    RandomEdits anywhere = new RandomEdits(library.files(), 1, BUG);
    Set<Path> files = new LinkedHashSet<>();
    for (int tries = 0; files.size() < FILES_OF_A_LIBRARY && tries < 100; tries++) {
      files.add(anywhere.next(Kind.ADD_A_METHOD).file());
    }
    List<List<Version>> visits = new ArrayList<>();
    for (Path file : files) {
      RandomEdits inFile = new RandomEdits(List.of(file), 1, BUG);
      List<Version> versions = new ArrayList<>();
      versions.add(new Version(file, Files.readString(file), found -> true));
      for (int pair = 0; pair < edits / files.size() / 2; pair++) {
        RandomEdits.Edit edit =
            inFile.next(pair % 4 == 3 ? Kind.ADD_A_METHOD : Kind.ADD_A_STATEMENT);
        Predicate<List<Diagnostic>> showsBug =
            found ->
                found.stream()
                    .anyMatch(
                        it ->
                            it.getRange().getStart().getLine() == edit.line()
                                && it.getCode().getLeft().equals("ReadOnlyMutation"));
        versions.add(new Version(file, edit.after(), showsBug));
        versions.add(new Version(file, edit.before(), showsBug.negate()));
      }
      visits.add(versions);
    }
    return visits;
  }

  private void measure(String project, List<List<Version>> visits, Path classes, List<Path> jars)
      throws IOException, InterruptedException {
    measure(
        project, "class files", visits, Stream.concat(Stream.of(classes), jars.stream()).toList());
    measure(project, "sources", visits, jars);
  }

  /** The heap is taken in the last file, before and after its edits are made over and over. */
  private void measure(String project, String others, List<List<Version>> visits, List<Path> path)
      throws IOException, InterruptedException {
    System.err.println("editing " + project + ", with the other classes as " + others);
    List<String> options = new ArrayList<>(List.of("--release=17", "--run-build=never"));
    if (!path.isEmpty()) {
      options.add(
          "--classpath=" + path.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    }
    try (RunningServer server = new RunningServer(options)) {
      List<Version> last = visits.get(visits.size() - 1);
      List<Long> openings = new ArrayList<>();
      List<Long> millis = new ArrayList<>();
      for (List<Version> visit : visits) {
        openings.add(time(server, visit.get(0)));
        if (millis.isEmpty()) {
          repeat(server, visit, WARM_UP_EDITS);
        }
        for (Version version : visit.subList(1, visit.size())) {
          millis.add(time(server, version));
        }
      }
      double before = server.liveMegabytes();
      repeat(server, last, edits / 2);
      double after = server.liveMegabytes();
      Collections.sort(openings);
      Collections.sort(millis);
      long mostly = millis.get(millis.size() * 95 / 100);
      table.add(
          project,
          others,
          openings.get(openings.size() / 2),
          millis.get(millis.size() / 2),
          mostly,
          millis.get(millis.size() - 1),
          Table.share(millis.stream().filter(each -> each < TARGET_MILLIS).count(), millis.size()),
          before,
          after);
      isTooSlow |= mostly >= TARGET_MILLIS || after / before >= TOLERATED_GROWTH;
    }
  }

  private static void repeat(RunningServer server, List<Version> visit, int times)
      throws IOException, InterruptedException {
    for (int edit = 0; edit < times; edit++) {
      time(server, visit.get(1 + edit % (visit.size() - 1)));
    }
  }

  private static long time(RunningServer server, Version version)
      throws IOException, InterruptedException {
    long started = System.nanoTime();
    List<Diagnostic> found = server.send(version.file, version.text);
    long millis = (System.nanoTime() - started) / 1_000_000;
    if (!version.isRight.test(found)) {
      throw new IOException("an edit of " + version.file + " wrongly gave " + found);
    }
    return millis;
  }
}
