package dev.borrowcheck.since;

import dev.borrowcheck.cache.Runs;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.report.Results;
import dev.borrowcheck.report.Results.CheckedFile;
import dev.borrowcheck.report.WorkingFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks the sources as a revision had them, with today's class path and options, and keeps the
 * findings that were not there. Whatever cannot be compared counts as new.
 *
 * @param wanted the settings that the user asked for
 * @param notes hears why a comparison is partial
 */
public record Comparison(
    Revision revision, Runs runs, Baseline baseline, Settings wanted, Consumer<String> notes) {
  private static final int MOST_COMPILES = 4;

  public Results onlyNew(Results results, Driver today) {
    List<CheckedFile> former = List.of();
    if (!results.findings().isEmpty()) {
      try (Scratch scratch = Scratch.create()) {
        former = formerFindings(new FormerSources(today, revision, scratch));
      }
    }
    return results.since(revision.name(), OldFindings.removeFrom(results.files(), former));
  }

  private List<CheckedFile> formerFindings(FormerSources sources) {
    Selection selection = sources.selection();
    Driver driver =
        runs.driver(
            new Selection(
                selection.sets().stream().filter(set -> !set.files().isEmpty()).toList(),
                selection.passedOver(),
                selection.scope()));
    Map<Path, String> texts = new HashMap<>(sources.texts());
    Set<Path> uncompared = new HashSet<>();
    Outcome outcome = runs.of(driver, texts);
    // After a dependency is upgraded, the old text of the files that use it may not compile.
    for (int compiles = 1; compiles < MOST_COMPILES; compiles++) {
      Set<Path> broken = new HashSet<>();
      outcome.errors().stream()
          .map(CompileError::file)
          .filter(Objects::nonNull)
          .forEach(file -> broken.add(Links.resolve(file)));
      if (!texts.keySet().removeIf(file -> broken.contains(Links.resolve(file)))) {
        break;
      }
      uncompared.addAll(broken);
      outcome = runs.of(driver, texts);
    }
    tell(outcome, uncompared);

    List<CheckedFile> files = new ArrayList<>();
    outcome
        .reports()
        .forEach(
            (file, report) -> {
              if (sources.isFromRevision(file)) {
                List<Finding> findings =
                    baseline.match(file, report, wanted).remaining().findings().stream()
                        .filter(finding -> !touches(finding, uncompared))
                        .toList();
                String text = texts.getOrDefault(file, driver.source(file).text());
                files.add(new CheckedFile(file, text, new Report(findings, List.of())));
              }
            });
    return files;
  }

  private void tell(Outcome outcome, Set<Path> uncompared) {
    String cause = revision.name() + " does not compile against today's class path";
    if (!outcome.errors().isEmpty()) {
      String error = outcome.errors().get(0).message().lines().findFirst().orElse("");
      notes.accept(cause + " (" + error + "), so older findings are shown too");
    } else if (!uncompared.isEmpty()) {
      List<String> names = uncompared.stream().map(WorkingFolder.current()::name).sorted().toList();
      notes.accept(cause + ", so older findings are shown too in " + String.join(", ", names));
    }
  }

  private static boolean touches(Finding finding, Set<Path> files) {
    return !files.isEmpty()
        && Stream.concat(
                Stream.of(finding.place()),
                finding.notes().stream().map(Note::place).filter(Objects::nonNull))
            .map(Place::file)
            .anyMatch(
                file ->
                    "file".equals(file.getScheme())
                        && files.contains(Links.resolve(Path.of(file))));
  }
}
