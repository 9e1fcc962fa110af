package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares a first {@code check} with those that find its cache. */
@Command(
    name = "repeat",
    description =
        "Check libraries (default: jackson-databind) with an empty cache, again, and after an edit"
            + " to one file. Fails if a cached report differs from the first.")
public final class RepeatCommand implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  @Option(names = "--rounds", description = "Runs of each kind on each library (default: 3).")
  int rounds = 3;

  private record Checked(Cost cost, String report) {}

  private boolean differs;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1) {
      throw new IOException("--rounds must be at least 1");
    }
    Table table = new Table("Library", "Lines", "Run", "Seconds", "Wall", "CPU");
    for (Library library : selection.librariesOr(List.of("jackson-databind"))) {
      measure(library, table);
    }
    System.out.printf(
        "%nJDK %s, %d cores, median of %d rounds, whole processes. Ratios have the first run = 1.%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
    System.out.print(table);
    return differs ? 1 : 0;
  }

  private void measure(Library original, Table table) throws IOException, InterruptedException {
    List<Cost> first = new ArrayList<>();
    List<Cost> unedited = new ArrayList<>();
    List<Cost> edited = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      Path work = Cache.scratch("repeat");
      Library library = original.copyTo(work.resolve("sources"));
      Checked cold = check(library, work);
      Checked again = check(library, work);
      if (!again.report.equals(cold.report)) {
        System.err.println(library.name() + ": the cached report differs from the first");
        differs = true;
      }
      List<Path> files =
          library.files().stream().filter(file -> !file.toString().endsWith("-info.java")).toList();
      Files.writeString(
          files.get(files.size() / 2), "\nclass Edited {}\n", StandardOpenOption.APPEND);
      first.add(cold.cost);
      unedited.add(again.cost);
      edited.add(check(library, work).cost);
    }
    long lines = Folders.countLines(original.files());
    Cost whole = Cost.median(first);
    List<String> names = List.of("first", "no edit", "one edit");
    List<Cost> costs = List.of(whole, Cost.median(unedited), Cost.median(edited));
    for (int i = 0; i < names.size(); i++) {
      Cost cost = costs.get(i);
      table.add(
          original.name(),
          lines,
          names.get(i),
          cost.wallSeconds(),
          cost.wallSeconds() / whole.wallSeconds(),
          cost.cpuSeconds() / whole.cpuSeconds());
    }
  }

  /** With the JVM options of the launcher. */
  private static Checked check(Library library, Path work)
      throws IOException, InterruptedException {
    Path report = work.resolve("report.json");
    List<String> command =
        new ArrayList<>(
            List.of(Jdk.current().java(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-jar", Product.jar().toString(), "check", "--fail-on=never"));
    command.addAll(List.of("--cache-dir=" + work.resolve("cache"), "--root=" + library.sources()));
    command.addAll(List.of("--format=json", "--output=" + report));
    command.addAll(library.borrowCheckOptions());
    command.add(library.sources().toString());
    Timed timed = Timed.run(work, command);
    timed.outcome().requireSuccess("borrowcheck check");
    return new Checked(timed.cost(), Files.readString(report));
  }
}
