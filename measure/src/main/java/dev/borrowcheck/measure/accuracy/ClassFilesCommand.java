package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Reported;
import dev.borrowcheck.measure.run.Results;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how far findings depend on which other files are seen as source, and in what order. */
@Command(
    name = "class-files",
    description =
        "Compare checking a library whole with checking it file by file against its jar, and in"
            + " a shuffled order.")
public final class ClassFilesCommand implements Callable<Integer> {
  private static final double LEAST_AGREEMENT = 0.99;

  @Mixin Selection selection = new Selection();

  @Option(names = "--seed", description = "Seed of the shuffle (default: 1).")
  long seed = 1;

  private final Table table =
      new Table(
          "Library",
          "Files",
          "Not checkable alone",
          "Only whole",
          "Only file by file",
          "Agreement",
          "Differences when shuffled");
  private boolean asExpected = true;
  private int shared;
  private int different;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (Library library : selection.libraries()) {
      System.err.println("checking " + library.name());
      compare(library);
    }
    System.out.print(table);
    System.out.println("\nAgreement in all: " + Table.share(shared, shared + different));
    return asExpected && shared >= LEAST_AGREEMENT * (shared + different) ? 0 : 1;
  }

  private void compare(Library library) throws IOException, InterruptedException {
    List<Path> files = library.files();
    List<Reported> whole = checkTogether(library, files);
    List<Path> shuffled = new ArrayList<>(files);
    Collections.shuffle(shuffled, new Random(seed));
    Difference byOrder =
        Difference.between(inFull(whole), inFull(checkTogether(library, shuffled)));
    byOrder.print("only in sorted order: ", "only in shuffled order: ");

    List<Optional<Results>> alone =
        files.parallelStream().map(file -> checkAlone(library, file)).toList();
    List<Results> checked = alone.stream().flatMap(Optional::stream).toList();
    List<String> failures = checked.stream().flatMap(each -> each.failures().stream()).toList();
    failures.forEach(System.out::println);
    List<Reported> separate = checked.stream().flatMap(each -> each.findings().stream()).toList();
    Difference bySource = Difference.between(verdicts(whole), verdicts(separate));
    bySource.print("only whole: ", "only file by file: ");

    asExpected &= byOrder.size() == 0 && failures.isEmpty();
    shared += bySource.shared();
    different += bySource.size();
    table.add(
        library.name(),
        files.size(),
        files.size() - checked.size(),
        bySource.onlyBefore().size(),
        bySource.onlyAfter().size(),
        Table.share(bySource.shared(), bySource.shared() + bySource.size()),
        byOrder.size());
  }

  private static List<Reported> checkTogether(Library library, List<Path> files)
      throws IOException, InterruptedException {
    return Product.current()
        .check(library.sources(), library.borrowCheckOptions(), files)
        .requireNoFailure()
        .findings();
  }

  /** Empty where a file does not compile against the jar, as when the jar relocates packages. */
  private static Optional<Results> checkAlone(Library library, Path file) {
    try {
      return Optional.of(
          Product.checkInProcess(library.sources(), library.borrowCheckOptions(), file));
    } catch (IOException failure) {
      System.out.println("not checkable alone: " + file + ": " + failure.getMessage());
      return Optional.empty();
    }
  }

  private static List<String> inFull(List<Reported> findings) {
    return findings.stream().map(finding -> finding + " " + finding.notes()).toList();
  }

  /** Without the wording, since evidence from a class file may be worded differently. */
  private static List<String> verdicts(List<Reported> findings) {
    return findings.stream()
        .map(each -> String.join(" ", each.place(), each.severity(), each.check(), each.subject()))
        .toList();
  }
}
