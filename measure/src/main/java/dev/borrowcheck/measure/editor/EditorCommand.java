package dev.borrowcheck.measure.editor;

import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.lsp4j.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times edits as an editor sees them, the server's wait for a pause in typing included. */
@Command(
    name = "editor",
    description =
        "Edit a 1,000-line file of a 1,000-file project through the language server. Expects 95"
            + " in 100 edits to take under 500 ms, and the live heap to grow by under a quarter.")
public final class EditorCommand implements Callable<Integer> {
  private static final int WARM_UP_EDITS = 30;
  private static final long TARGET_MILLIS = 500;
  private static final double TOLERATED_GROWTH = 1.25;

  @Option(names = "--edits", description = "How many edits to time (default: 500).")
  int edits = 500;

  private final Table table =
      new Table(
          "Other classes",
          "Start to first result, ms",
          "Median, ms",
          "95th percentile, ms",
          "Slowest, ms",
          "Live heap before, MB",
          "After, MB",
          "Ratio");

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (edits < 1) {
      throw new IOException("--edits must be at least 1");
    }
    Path work = Cache.scratch("editor");
    Path file = GeneratedProject.write(work.resolve("src"));
    Path classes = Files.createDirectory(work.resolve("classes"));
    String sources = Jdk.argumentFor(Folders.javaFiles(work));
    Outcome.of(work, List.of(Jdk.current().javac(), "--release=17", "-g", "-d", "classes", sources))
        .requireSuccess("javac");

    boolean built = measure("class files", file, List.of("--release=17", "--classpath=" + classes));
    boolean unbuilt = measure("sources", file, List.of("--release=17"));
    System.out.printf(
        "%nJDK %s, %d edits after %d to warm up.%n", Runtime.version(), edits, WARM_UP_EDITS);
    System.out.print(table);
    return built && unbuilt ? 0 : 1;
  }

  private boolean measure(String name, Path file, List<String> options)
      throws IOException, InterruptedException {
    System.err.println("editing, with the other classes as " + name);
    long started = System.nanoTime();
    try (RunningServer server = new RunningServer(file, options)) {
      time(server, 0);
      long first = millisSince(started);
      for (int edit = 1; edit <= WARM_UP_EDITS; edit++) {
        time(server, edit);
      }
      double before = server.liveMegabytes();
      long[] millis = new long[edits];
      for (int i = 0; i < edits; i++) {
        millis[i] = time(server, WARM_UP_EDITS + 1 + i);
      }
      double after = server.liveMegabytes();
      Arrays.sort(millis);
      long mostly = millis[edits * 95 / 100];
      table.add(
          name, first, millis[edits / 2], mostly, millis[edits - 1], before, after, after / before);
      return mostly < TARGET_MILLIS && after / before < TOLERATED_GROWTH;
    }
  }

  /** A quick answer counts only if it is the right one. */
  private static long time(RunningServer server, int edit)
      throws IOException, InterruptedException {
    String text = GeneratedProject.text(edit);
    long started = System.nanoTime();
    List<Diagnostic> found = server.send(text);
    long millis = millisSince(started);
    List<String> expected =
        GeneratedProject.hasBug(edit) ? List.of(GeneratedProject.CHECK) : List.of();
    if (!found.stream().map(each -> each.getCode().getLeft()).toList().equals(expected)) {
      throw new IOException("edit " + edit + " should give " + expected + ", but gave " + found);
    }
    return millis;
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }
}
