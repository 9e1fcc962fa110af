package dev.borrowcheck.host.baseline;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Accepted findings. Each entry accepts one site of a finding, so a second one like it is still
 * reported.
 */
public final class Baseline {
  public static final String FILE_NAME = "borrowcheck-baseline.txt";

  private final Path root;
  private final List<Entry> entries;
  private final Map<String, List<Entry>> byFile = new HashMap<>();
  private final Map<List<String>, List<Entry>> byHazard = new HashMap<>();

  /**
   * One file's findings, held against the baseline.
   *
   * @param remaining the report without the accepted findings
   * @param accepted an entry for each accepted site, under the file's present path
   * @param stale the file's entries that were looked for and not found
   */
  public record Match(Report remaining, List<Entry> accepted, List<Entry> stale) {}

  public Baseline(Path root, List<Entry> entries) {
    this.root = root;
    this.entries = List.copyOf(entries);
    for (Entry entry : entries) {
      byFile.computeIfAbsent(entry.file(), file -> new ArrayList<>()).add(entry);
      byHazard.computeIfAbsent(entry.hazard(), hazard -> new ArrayList<>()).add(entry);
    }
  }

  /** Throws {@code BadInputException} if the file is missing, damaged or of a newer version. */
  public static Baseline read(Path file, Path root) {
    return new Baseline(root, BaselineFormat.read(file));
  }

  /** A file's path from {@code root}, with forward slashes. */
  public static String relativePath(Path root, Path file) {
    Path path = file.toAbsolutePath().normalize();
    if (!path.startsWith(root)) {
      // The two may reach the same folder through different links.
      try {
        Path realRoot = root.toRealPath();
        Path realFile = path.toRealPath();
        if (realFile.startsWith(realRoot)) {
          return slashed(realRoot.relativize(realFile));
        }
      } catch (IOException e) {
        // A file that is not on disk has no other name.
      }
    }
    return slashed(Objects.equals(root.getRoot(), path.getRoot()) ? root.relativize(path) : path);
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The content of the baseline's file. */
  public String text() {
    return BaselineFormat.write(entries);
  }

  private Entry entryFor(Path file, Finding finding) {
    return new Entry(
        relativePath(root, file), finding.check(), finding.member(), finding.subject());
  }

  /** What to analyse with: a line that accepts a hint is not stale, even if hints are not shown. */
  public Settings toAnalyseWith(Settings wanted) {
    return entries.isEmpty() ? wanted : wanted.seekingHints();
  }

  /** Holds the report of one file against the baseline, and drops hints that are not wanted. */
  public Match match(Path file, Report report, Settings wanted) {
    List<Entry> unused = new ArrayList<>(byFile.getOrDefault(relativePath(root, file), List.of()));
    List<Entry> accepted = new ArrayList<>();
    List<Finding> remaining = new ArrayList<>();
    // Hints come last, so that none uses up the line of a finding that would fail the build.
    for (Finding finding :
        report.findings().stream().sorted(Comparator.comparing(Finding::isHint)).toList()) {
      Entry entry = entryFor(file, finding);
      int used = Collections.frequency(accepted, entry);
      int granted = (int) Math.min(finding.sites(), allowance(entry) - used);
      for (int i = 0; i < granted; i++) {
        accepted.add(entry);
        unused.remove(entry);
      }
      if (granted == finding.sites()) {
        continue;
      }
      if (!finding.isHint()) {
        remaining.add(used + granted == 0 ? finding : oneTooMany(finding, used + granted));
      } else if (wanted.hints()) {
        remaining.add(finding);
      }
    }
    remaining.sort(Comparator.comparingInt(finding -> finding.place().start()));
    unused.removeIf(entry -> !wasLookedFor(entry, report, wanted));
    return new Match(new Report(remaining, report.gaps()), accepted, unused);
  }

  /** The entries that would accept a file's findings. Hints need none. */
  public List<Entry> entriesFor(Path file, Report report) {
    return report.findings().stream()
        .filter(finding -> !finding.isHint())
        .flatMap(finding -> Collections.nCopies(finding.sites(), entryFor(file, finding)).stream())
        .toList();
  }

  /** The entries whose file no longer exists, less those that a moved class took along. */
  public List<Entry> orphans(Collection<Match> matches) {
    List<Entry> orphans = new ArrayList<>(entries.stream().filter(this::isGone).toList());
    for (Entry moved : moved(matches)) {
      orphans.stream()
          .filter(orphan -> orphan.hazard().equals(moved.hazard()))
          .findFirst()
          .ifPresent(orphans::remove);
    }
    return orphans;
  }

  /** This baseline without its stale entries and orphans, and with moved classes' new paths. */
  public Baseline pruned(Collection<Match> matches) {
    Stream<Entry> present = entries.stream().filter(entry -> !isGone(entry));
    List<Entry> kept =
        without(
            present.toList(), matches.stream().flatMap(match -> match.stale().stream()).toList());
    kept.addAll(moved(matches));
    return new Baseline(root, kept);
  }

  private List<Entry> moved(Collection<Match> matches) {
    return without(matches.stream().flatMap(match -> match.accepted().stream()).toList(), entries);
  }

  /** How many such findings are accepted. Entries follow a class whose old file is gone. */
  private long allowance(Entry wanted) {
    return byHazard.getOrDefault(wanted.hazard(), List.of()).stream()
        .filter(entry -> entry.file().equals(wanted.file()) || isGone(entry))
        .count();
  }

  private boolean isGone(Entry entry) {
    return !new File(root.toFile(), entry.file()).exists();
  }

  private static boolean wasLookedFor(Entry entry, Report report, Settings settings) {
    return report.gaps().isEmpty()
        && settings.severity(Rule.named(entry.check()).orElseThrow()) != Severity.OFF;
  }

  private static Finding oneTooMany(Finding f, int accepted) {
    List<Note> notes = new ArrayList<>(f.notes());
    notes.add(
        new Note(
            "the baseline accepts only "
                + accepted
                + " like this here; the new one may be further up",
            null));
    return new Finding(
        f.check(), f.severity(), f.place(), f.member(), f.subject(), f.message(), notes, f.fixes());
  }

  /** Removes one copy of an entry for each time it is in {@code removed}. */
  private static List<Entry> without(List<Entry> all, List<Entry> removed) {
    Map<Entry, Integer> counts = new HashMap<>();
    removed.forEach(entry -> counts.merge(entry, 1, Integer::sum));
    List<Entry> left = new ArrayList<>();
    for (Entry entry : all) {
      if (counts.merge(entry, -1, Integer::sum) < 0) {
        left.add(entry);
      }
    }
    return left;
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
