package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.checks.Engine;
import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Reported;
import dev.borrowcheck.measure.run.Results;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks released libraries, compares with the snapshot and prints precision. */
@Command(
    name = "corpus",
    description = "Compare the findings on released libraries with their snapshot and labels.")
public final class CorpusCommand implements Callable<Integer> {
  private static final int SAMPLE_SIZE = 100;

  /** Which findings to print in full. */
  enum Show {
    NONE,
    ALL,
    NEW,
    SAMPLE,
    UNLABELLED
  }

  @Mixin Selection selection = new Selection();

  @Option(names = "--update", description = "Rewrite the snapshot.")
  boolean update;

  @Option(
      names = "--show",
      paramLabel = "WHICH",
      description =
          "Print findings with notes and source: all, new (not in the snapshot), sample (every"
              + " error and the sampled warnings) or unlabelled (in the sample, without a label).")
  Show show = Show.NONE;

  @Option(names = "--context", description = "Source lines on either side (default: 0).")
  int context;

  @Option(names = "--seed", description = "Seed of the sample of warnings (default: 1).")
  long seed = 1;

  @Option(names = "--reuse", description = "Read the last run's results instead of checking again.")
  boolean reuse;

  @Option(
      names = "--unfiltered",
      description = "Analyse every routine. The findings must still be those of the snapshot.")
  boolean unfiltered;

  private final List<Sighting> all = new ArrayList<>();
  private final List<Sighting> added = new ArrayList<>();
  private boolean asExpected = true;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Labels labels = new Labels(Selection.corpusFolder().resolve("labels.tsv"));
    Table table =
        new Table(
            "Library", "Lines", "Files left out", "Errors", "Warnings", "Per 10,000 lines", "Gaps");
    Totals total = new Totals(0, 0, 0, 0, 0);
    for (Library library : selection.libraries()) {
      Totals totals = check(library);
      totals.addTo(table, library.name() + " " + library.version());
      total = total.plus(totals);
    }
    total.addTo(table, "All");

    List<Sighting> errors = all.stream().filter(each -> each.finding().isError()).toList();
    List<Sighting> warnings = all.stream().filter(each -> !each.finding().isError()).toList();
    List<Sighting> sample = Sighting.sample(warnings, SAMPLE_SIZE, seed);
    List<Sighting> toLabel = Stream.concat(errors.stream(), sample.stream()).toList();
    List<Sighting> shown =
        switch (show) {
          case NONE -> List.of();
          case ALL -> all;
          case NEW -> added;
          case SAMPLE -> toLabel;
          case UNLABELLED -> labels.unlabelled(toLabel);
        };
    for (Sighting sighting : shown) {
      System.out.println(sighting.describe(context));
    }
    Table precision = new Table("Findings", "Count", "True, of those labelled", "Unlabelled");
    precision.add(
        "Errors", errors.size(), labels.precision(errors), labels.unlabelled(errors).size());
    precision.add(
        "Warnings, sampled with seed " + seed,
        sample.size(),
        labels.precision(sample),
        labels.unlabelled(sample).size());
    System.out.print(table.toString() + precision);
    return asExpected ? 0 : 1;
  }

  private Totals check(Library library) throws IOException, InterruptedException {
    Path saved = library.lastRun();
    if (!reuse || !Files.exists(saved)) {
      System.err.println("checking " + library.name());
      List<String> options = new ArrayList<>(library.borrowCheckOptions());
      if (unfiltered) {
        options.add("--javac-option=-XD" + Engine.UNFILTERED);
      }
      Product.current().check(library.sources(), options, library.files()).save(saved);
    }
    Results results = Results.load(saved);
    results.gaps().forEach(gap -> System.out.println("gap: " + library.name() + " " + gap));
    asExpected &= results.failures().isEmpty();
    List<String> notInSnapshot = compareWithSnapshot(library, results.findings());
    for (Reported finding : results.findings()) {
      Sighting sighting = new Sighting(library, finding);
      all.add(sighting);
      if (notInSnapshot.contains(finding.toString())) {
        added.add(sighting);
      }
    }
    long errors = results.findings().stream().filter(Reported::isError).count();
    return new Totals(
        Folders.countLines(library.files()),
        library.leftOut(),
        errors,
        results.findings().size() - errors,
        results.gaps().size());
  }

  /** Prints what changed, and returns the new lines. */
  private List<String> compareWithSnapshot(Library library, List<Reported> findings)
      throws IOException {
    Path snapshot = Selection.corpusFolder().resolve("findings/" + library.name() + ".txt");
    List<String> expected = Files.exists(snapshot) ? Files.readAllLines(snapshot) : List.of();
    Difference difference = Difference.between(expected, findings);
    difference.print("- " + library.name() + " ", "+ " + library.name() + " ");
    if (update) {
      Files.createDirectories(snapshot.getParent());
      Files.write(snapshot, findings.stream().map(Reported::toString).toList());
    } else {
      asExpected &= difference.size() == 0;
    }
    return difference.onlyAfter();
  }

  private record Totals(long lines, long leftOut, long errors, long warnings, long gaps) {
    Totals plus(Totals other) {
      return new Totals(
          lines + other.lines,
          leftOut + other.leftOut,
          errors + other.errors,
          warnings + other.warnings,
          gaps + other.gaps);
    }

    void addTo(Table table, String name) {
      table.add(name, lines, leftOut, errors, warnings, 1e4 * (errors + warnings) / lines, gaps);
    }
  }
}
