package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Table;
import dev.borrowcheck.measure.speed.Contender.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the cost of a compile with and without each analysis. */
@Command(
    name = "benchmark",
    description =
        "Compile libraries (default: six large ones) with each tool in turn, and print medians"
            + " against plain javac.")
public final class BenchmarkCommand implements Callable<Integer> {
  private static final List<String> LIBRARIES =
      List.of(
          "jackson-databind",
          "guava",
          "kafka-clients",
          "org.eclipse.jgit",
          "undertow-core",
          "zookeeper");

  @Mixin Selection selection = new Selection();

  @Option(
      names = "--tools",
      split = ",",
      paramLabel = "TOOL",
      description = "Besides javac: borrowcheck, errorprone, nullaway, spotbugs (default: all).")
  List<Tool> tools = new ArrayList<>();

  @Option(names = "--rounds", description = "Runs of each tool on each input (default: 3).")
  int rounds = 3;

  private final List<Contender> contenders = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1) {
      throw new IOException("--rounds must be at least 1");
    }
    Set<Tool> chosen = tools.isEmpty() ? EnumSet.allOf(Tool.class) : EnumSet.copyOf(tools);
    chosen.add(Tool.JAVAC);
    for (Tool tool : chosen) {
      contenders.add(Contender.fetch(tool));
    }
    Table whole = new Table("Library", "Tool", "Seconds", "MB", "Wall", "CPU", "Peak memory");
    Table single = new Table("Single file", "Lines", "Tool", "Seconds", "Seconds added");
    for (Library library : selection.librariesOr(LIBRARIES)) {
      measureWhole(library, whole);
      measureSingleFile(library, single);
    }
    System.out.printf(
        "%nJDK %s, %d cores, median of %d rounds, whole processes. Ratios have javac = 1.%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
    System.out.print(whole.toString() + single);
    return 0;
  }

  private void measureWhole(Library library, Table table) throws IOException, InterruptedException {
    Map<Tool, Cost> costs = medians(library, library.files());
    Cost javac = Objects.requireNonNull(costs.get(Tool.JAVAC));
    costs.forEach(
        (tool, cost) ->
            table.add(
                library.name(),
                tool.title,
                cost.wallSeconds(),
                Math.round(cost.peakMegabytes()),
                cost.wallSeconds() / javac.wallSeconds(),
                cost.cpuSeconds() / javac.cpuSeconds(),
                cost.peakMegabytes() / javac.peakMegabytes()));
  }

  /** Takes the file at the third quartile by size: smaller ones often have no method bodies. */
  private void measureSingleFile(Library library, Table table)
      throws IOException, InterruptedException {
    List<Path> bySize = new ArrayList<>(library.files());
    bySize.sort(Comparator.comparingLong(each -> each.toFile().length()));
    Path file = bySize.get(bySize.size() * 3 / 4);
    long lines = Folders.countLines(List.of(file));
    Map<Tool, Cost> costs = medians(library, List.of(file));
    Cost javac = Objects.requireNonNull(costs.get(Tool.JAVAC));
    costs.forEach(
        (tool, cost) ->
            table.add(
                library.name() + " " + file.getFileName(),
                lines,
                tool.title,
                cost.wallSeconds(),
                cost.wallSeconds() - javac.wallSeconds()));
  }

  private Map<Tool, Cost> medians(Library library, List<Path> files)
      throws IOException, InterruptedException {
    Path work = Cache.scratch("benchmark");
    Map<Tool, List<Cost>> costs = new EnumMap<>(Tool.class);
    List<Contender> order = new ArrayList<>(contenders);
    for (int round = 1; round <= rounds; round++) {
      for (Contender contender : order) {
        Cost cost = contender.compile(library, files, work);
        System.err.printf(
            "%s, %d files, round %d, %s: %.2f s%n",
            library.name(), files.size(), round, contender.tool().title, cost.wallSeconds());
        costs.computeIfAbsent(contender.tool(), tool -> new ArrayList<>()).add(cost);
      }
      // So that a machine that speeds up or slows down favours no tool.
      Collections.reverse(order);
    }
    Map<Tool, Cost> medians = new EnumMap<>(Tool.class);
    costs.forEach((tool, each) -> medians.put(tool, Cost.median(each)));
    return medians;
  }
}
