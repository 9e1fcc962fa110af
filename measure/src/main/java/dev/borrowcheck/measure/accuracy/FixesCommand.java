package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Outcome;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Proves the default fixes on copies of released libraries. */
@Command(
    name = "fixes",
    description =
        "Fix a copy of each library: it must compile, lose the fixed findings, gain none, and"
            + " stay as it is under a second fix.")
public final class FixesCommand implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  private final Product product = Product.current();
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

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean allHold = true;
    for (Library library : selection.libraries()) {
      System.err.println("fixing " + library.name());
      allHold &= fixesHold(library);
    }
    System.out.print(table);
    return allHold ? 0 : 1;
  }

  private boolean fixesHold(Library original) throws IOException, InterruptedException {
    Path work = Cache.scratch("fixes/" + original.name());
    List<Reported> before = check(original).findings();
    long fixable = before.stream().filter(Reported::fixable).count();
    Library once = fixedCopy(original, work.resolve("fixed"));
    int changed = changedFiles(original, once).size();
    System.out.println("review with: diff -ru " + original.sources() + " " + once.sources());

    Path classes = Files.createDirectory(work.resolve("classes"));
    Outcome javac = Outcome.of(work, once.javac(once.files(), classes, List.of()));
    if (!javac.succeeded()) {
      System.out.println(javac.excerpt());
      table.add(original.name(), before.size(), fixable, changed, "no", "", "", "");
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
        changed,
        "yes",
        survivors.shared(),
        survivors.onlyAfter().size(),
        changedAgain.size());
    return unexpected.isEmpty() && changedAgain.isEmpty();
  }

  private Results check(Library library) throws IOException, InterruptedException {
    return product
        .check(library.sources(), library.borrowCheckOptions(), library.files())
        .requireNoFailure();
  }

  private Library fixedCopy(Library library, Path folder) throws IOException, InterruptedException {
    Library copy = library.copyTo(folder);
    product.fix(copy.sources(), copy.borrowCheckOptions(), copy.files());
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
