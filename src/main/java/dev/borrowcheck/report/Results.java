package dev.borrowcheck.report;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.scope.Omission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a report says.
 *
 * @param files every checked file, with what remains after the baseline
 * @param passedOver the files that were not checked, and why
 * @param accepted how many findings the baseline accepted
 * @param stale baseline entries that match nothing any more
 * @param hints whether hints were asked for
 * @param texts gives the text of other files, in which evidence may lie
 * @param since what was left out because a revision already had it
 */
public record Results(
    List<CheckedFile> files,
    Map<Path, Omission> passedOver,
    int accepted,
    List<Entry> stale,
    boolean hints,
    Function<Path, Optional<String>> texts,
    WorkingFolder folder,
    @Nullable Since since) {
  /** A revision as the user named it, and how many of today's findings it had. */
  public record Since(String revision, int older) {}

  /** Results that are compared with no revision. */
  public Results(
      List<CheckedFile> files,
      Map<Path, Omission> passedOver,
      int accepted,
      List<Entry> stale,
      boolean hints,
      Function<Path, Optional<String>> texts,
      WorkingFolder folder) {
    this(files, passedOver, accepted, stale, hints, texts, folder, null);
  }

  /** A file, its text and its findings. */
  public record CheckedFile(Path path, String text, Report report) {}

  /** Holds the reports against the baseline; {@code texts} gives what each file holds. */
  public static Results of(
      Outcome outcome,
      Function<Path, Optional<String>> texts,
      Baseline baseline,
      Settings settings,
      WorkingFolder folder) {
    List<CheckedFile> files = new ArrayList<>();
    List<Baseline.Match> matches = new ArrayList<>();
    outcome
        .reports()
        .forEach(
            (file, report) -> {
              Baseline.Match match = baseline.match(file, report, settings);
              matches.add(match);
              files.add(new CheckedFile(file, texts.apply(file).orElseThrow(), match.remaining()));
            });
    List<Entry> stale = new ArrayList<>(baseline.orphans(matches));
    matches.forEach(match -> stale.addAll(match.stale()));
    return new Results(
        files,
        outcome.passedOver(),
        matches.stream().mapToInt(match -> match.accepted().size()).sum(),
        stale,
        settings.hints(),
        texts,
        folder);
  }

  /** These results with only those findings that a revision did not have. */
  public Results since(String revision, List<CheckedFile> newer) {
    int kept = newer.stream().mapToInt(file -> file.report().findings().size()).sum();
    Since left = new Since(revision, findings().size() - kept);
    return new Results(newer, passedOver, accepted, stale, hints, texts, folder, left);
  }

  public List<Finding> findings() {
    return files.stream().flatMap(file -> file.report().findings().stream()).toList();
  }

  public long count(Severity severity) {
    return findings().stream().filter(finding -> finding.severity() == severity).count();
  }

  public long count(Gap.Cause cause) {
    return files.stream()
        .flatMap(file -> file.report().gaps().stream())
        .filter(gap -> gap.cause() == cause)
        .count();
  }

  /** Whether BorrowCheck itself failed somewhere. */
  public boolean failed() {
    return count(Gap.Cause.INTERNAL_FAILURE) > 0;
  }

  /** The files that have something to report. */
  List<CheckedFile> notable() {
    return files.stream()
        .filter(file -> !file.report().findings().isEmpty() || !file.report().gaps().isEmpty())
        .toList();
  }
}
