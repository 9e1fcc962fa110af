package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Reported;
import dev.borrowcheck.measure.run.Results;
import dev.borrowcheck.measure.run.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tries the proved fixes on copies of released libraries. */
@Command(
    name = "fixes",
    description =
        "Fix a copy of each library: it must compile, lose the fixed findings, gain none, stay as"
            + " it is under a second fix, and pass those of its own tests that it passed before.")
public final class FixesCommand implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  @Option(names = "--all-tests", description = "Also run the tests that reach no changed class.")
  boolean allTests;

  @Option(names = "--strict", description = "Check and fix with the option 'strict'.")
  boolean strict;

  private final Product product = Product.current();
  private final List<Reported> findings = new ArrayList<>();
  private final Table table =
      new Table(
          "Library",
          "Findings",
          "With a fix",
          "Files changed",
          "Compiles",
          "Still reported",
          "New findings",
          "Changed by a second fix");
  private final Table tests =
      new Table("Library", "Tests passed before", "Failed before", "Newly failing");

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean allHold = true;
    for (Library library : selection.libraries()) {
      System.err.println("fixing " + library.name());
      allHold &= fixesHold(library);
    }
    System.out.print(table);
    System.out.print(tests);
    List<Reported> errors = findings.stream().filter(Reported::isError).toList();
    System.out.println(
        "\nErrors with an automatic fix: "
            + Table.share(errors.stream().filter(Reported::fixable).count(), errors.size()));
    return allHold ? 0 : 1;
  }

  private boolean fixesHold(Library original) throws IOException, InterruptedException {
    Path work = Cache.scratch("fixes/" + original.name());
    List<Reported> before = check(original).findings();
    findings.addAll(before);
    long fixable = before.stream().filter(Reported::fixable).count();
    if (fixable == 0) {
      table.add(original.name(), before.size(), 0, 0, "", "", "", "");
      return true;
    }
    Library once = fixedCopy(original, work.resolve("fixed"));
    List<Path> changed = changedFiles(original, once);
    System.out.println("review with: diff -ru " + original.sources() + " " + once.sources());

    Path classes = Files.createDirectory(work.resolve("classes"));
    Outcome javac = Outcome.of(work, once.javac(once.files(), classes, List.of()));
    if (!javac.succeeded()) {
      System.out.println(javac.excerpt());
      table.add(original.name(), before.size(), fixable, changed.size(), "no", "", "", "");
      return false;
    }

    List<String> after = check(once).findings().stream().map(Reported::identity).toList();
    List<String> fixed = identities(before, true);
    List<String> unexpected = Difference.between(identities(before, false), after).onlyAfter();
    Difference survivors = Difference.between(fixed, unexpected);
    for (String finding : unexpected) {
      System.out.println((fixed.contains(finding) ? "still reported: " : "new: ") + finding);
    }
    List<Path> changedAgain = changedFiles(once, fixedCopy(once, work.resolve("fixed-twice")));
    changedAgain.forEach(file -> System.out.println("changed by a second fix: " + file));
    table.add(
        original.name(),
        before.size(),
        fixable,
        changed.size(),
        "yes",
        survivors.shared(),
        survivors.onlyAfter().size(),
        changedAgain.size());
    boolean testsHold = testsHold(once, changed, classes, work);
    return testsHold && unexpected.isEmpty() && changedAgain.isEmpty();
  }

  private boolean testsHold(Library fixed, List<Path> changed, Path classes, Path work)
      throws IOException, InterruptedException {
    Optional<TestSuite> suite = TestSuite.of(fixed);
    if (suite.isEmpty()) {
      return true;
    }
    Set<String> names =
        changed.stream()
            .filter(file -> !allTests)
            .map(
                file ->
                    fixed
                        .sources()
                        .relativize(file)
                        .toString()
                        .replaceFirst("\\.java$", "")
                        .replace(File.separatorChar, '.'))
            .collect(Collectors.toSet());
    System.err.println("testing " + fixed.name());
    TestSuite.Comparison result = suite.get().compare(fixed, classes, names, work);
    result.broken().forEach(test -> System.out.println("newly fails: " + test));
    tests.add(fixed.name(), result.passedBefore(), result.failedBefore(), result.broken().size());
    return result.broken().isEmpty();
  }

  private List<String> options(Library library) {
    List<String> options = new ArrayList<>(library.borrowCheckOptions());
    if (strict) {
      options.add("--strict");
    }
    return options;
  }

  private Results check(Library library) throws IOException, InterruptedException {
    return product.check(library.sources(), options(library), library.files()).requireNoFailure();
  }

  private Library fixedCopy(Library library, Path folder) throws IOException, InterruptedException {
    Library copy = library.copyTo(folder);
    product.fix(copy.sources(), options(copy), copy.files());
    return copy;
  }

  private static List<String> identities(List<Reported> findings, boolean fixable) {
    return findings.stream()
        .filter(finding -> finding.fixable() == fixable)
        .map(Reported::identity)
        .toList();
  }

  private static List<Path> changedFiles(Library before, Library after) throws IOException {
    List<Path> changed = new ArrayList<>();
    for (Path file : before.files()) {
      Path counterpart = after.sources().resolve(before.sources().relativize(file));
      if (Files.mismatch(file, counterpart) != -1) {
        changed.add(counterpart);
      }
    }
    return changed;
  }
}
