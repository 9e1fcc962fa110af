package dev.borrowcheck.measure.speed;

import static java.util.Comparator.comparing;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.RandomEdits;
import dev.borrowcheck.measure.libraries.RandomEdits.Kind;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares a first {@code check} with those that find its cache. */
@Command(
    name = "repeat",
    description =
        "Check libraries (default: jackson-databind and JGit) with an empty cache, again, and after"
            + " each of a series of random edits. Fails if a cached report differs from a cold one.")
public final class RepeatCommand implements Callable<Integer> {
  private static final String ANY_EDIT = "one edit, of any kind";

  @Mixin Selection selection = new Selection();

  @Option(names = "--rounds", description = "First runs, and runs with no edit (default: 2).")
  int rounds = 2;

  @Option(names = "--edits", description = "How many edits to time (default: 14).")
  int edits = 14;

  @Option(names = "--seed", description = "Picks the edits (default: 1).")
  long seed = 1;

  @Option(
      names = "--compare-each",
      description = "Show hints too, and run without the cache after each edit, not only the last.")
  boolean comparesEach;

  private record Checked(Cost cost, String report) {}

  private boolean differs;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1 || edits < 1) {
      throw new IOException("--rounds and --edits must be at least 1");
    }
    Table table = new Table("Library", "Lines", "Run", "Seconds", "Wall", "CPU");
    for (Library library : selection.librariesOr(List.of("jackson-databind", "org.eclipse.jgit"))) {
      measure(library, table);
    }
    System.out.printf(
        "%nJDK %s, %d cores, medians of whole processes. Ratios have the first run = 1.%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    System.out.print(table);
    return differs ? 1 : 0;
  }

  private void measure(Library original, Table table) throws IOException, InterruptedException {
    Path work = Cache.scratch("repeat");
    Library library = original.copyTo(work.resolve("sources"));
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      Folders.recreate(work.resolve("cache"));
      Checked first = check(library, work, true).orElseThrow(() -> new IOException("check failed"));
      Checked again = check(library, work, true).orElseThrow();
      compare(again, first, library.name());
      add("first", first, costs);
      add("no edit", again, costs);
    }
    RandomEdits random = new RandomEdits(library.files(), seed, "System.out.println();");
    List<Kind> kinds = List.of(Kind.values());
    for (int made = 0; made < edits; ) {
      RandomEdits.Edit edit = random.next(kinds.get(made % kinds.size()));
      Files.writeString(edit.file(), edit.after());
      Checked cached = check(library, work, true).orElse(null);
      if (cached == null) {
        Files.writeString(edit.file(), edit.before());
        continue;
      }
      add(ANY_EDIT, cached, costs);
      add(edit.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '), cached, costs);
      if (++made == edits || comparesEach) {
        Checked cold = check(library, work, false).orElseThrow();
        compare(cached, cold, edit.kind() + " in " + edit.file());
        add("--no-cache", cold, costs);
      }
    }
    List<Cost> edited = costs.getOrDefault(ANY_EDIT, List.of());
    costs.put("slowest edit", List.of(Collections.max(edited, comparing(Cost::wallSeconds))));
    long lines = Folders.countLines(original.files());
    Cost whole = Cost.median(costs.getOrDefault("first", List.of()));
    costs.forEach(
        (run, each) -> {
          Cost cost = Cost.median(each);
          table.add(
              original.name(),
              lines,
              run,
              cost.wallSeconds(),
              cost.wallSeconds() / whole.wallSeconds(),
              cost.cpuSeconds() / whole.cpuSeconds());
        });
  }

  private static void add(String run, Checked checked, Map<String, List<Cost>> costs) {
    costs.computeIfAbsent(run, any -> new ArrayList<>()).add(checked.cost);
  }

  private void compare(Checked cached, Checked cold, String occasion) {
    if (!cached.report.equals(cold.report)) {
      System.err.println(occasion + ": the cached report differs from a cold one");
      differs = true;
    }
  }

  /** With the JVM options of the launcher. Empty if the code does not compile. */
  private Optional<Checked> check(Library library, Path work, boolean cached)
      throws IOException, InterruptedException {
    Path report = work.resolve("report.json");
    List<String> command =
        new ArrayList<>(
            List.of(Jdk.current().java(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-jar", Product.jar().toString(), "check", "--fail-on=never"));
    command.addAll(List.of("--cache-dir=" + work.resolve("cache"), "--root=" + library.sources()));
    command.addAll(List.of("--format=json", "--output=" + report));
    command.addAll(cached ? List.of() : List.of("--no-cache"));
    command.addAll(comparesEach ? List.of("--hints") : List.of());
    command.addAll(library.borrowCheckOptions());
    command.add(library.sources().toString());
    Timed timed = Timed.run(work, command);
    if (timed.outcome().output().contains("the code does not compile")) {
      return Optional.empty();
    }
    timed.outcome().requireSuccess("borrowcheck check");
    return Optional.of(new Checked(timed.cost(), Files.readString(report)));
  }
}
