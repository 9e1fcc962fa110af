package dev.borrowcheck.since;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.report.Results.CheckedFile;
import dev.borrowcheck.text.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Pairs today's findings with a revision's. Each old one excuses one, of no higher level and no
 * more sites.
 */
final class OldFindings {
  /** A finding with its file and, without spaces, its line of code. */
  private record Placed(Path file, Finding finding, String code) {}

  /** What must be equal, surest first: of two like findings, the one on a new line is new. */
  private static final List<Function<Placed, List<Object>>> LIKENESSES =
      List.of(
          it -> List.of(it.file, it.finding.member(), it.code),
          // The line was edited.
          it -> List.of(it.file, it.finding.member()),
          // The file was moved.
          it -> List.of(it.finding.member()),
          // The method, class or package was renamed.
          it -> List.of(it.code));

  private OldFindings() {}

  /** Today's files with only the findings that no old one excuses. Gaps all stay. */
  static List<CheckedFile> removeFrom(List<CheckedFile> today, List<CheckedFile> former) {
    List<Placed> fresh = placed(today);
    List<Placed> unused = placed(former);
    for (Function<Placed, List<Object>> likeness : LIKENESSES) {
      Function<Placed, List<Object>> key =
          it -> List.of(it.finding.check(), it.finding.subject(), likeness.apply(it));
      Map<List<Object>, List<Placed>> candidates = new HashMap<>();
      unused.forEach(
          old -> candidates.computeIfAbsent(key.apply(old), k -> new ArrayList<>()).add(old));
      Set<Placed> pairedNow = new HashSet<>();
      Set<Placed> pairedOld = new HashSet<>();
      for (Placed now : fresh) {
        candidates.getOrDefault(key.apply(now), List.of()).stream()
            .filter(old -> old.finding.severity().compareTo(now.finding.severity()) >= 0)
            .filter(old -> old.finding.sites() >= now.finding.sites())
            .filter(old -> !pairedOld.contains(old))
            .min(Comparator.comparing(old -> old.finding.severity()))
            .ifPresent(
                old -> {
                  pairedOld.add(old);
                  pairedNow.add(now);
                });
      }
      fresh.removeAll(pairedNow);
      unused.removeAll(pairedOld);
    }
    Set<Finding> kept = new HashSet<>(fresh.stream().map(Placed::finding).toList());
    return today.stream()
        .map(
            file ->
                new CheckedFile(
                    file.path(),
                    file.text(),
                    new Report(
                        file.report().findings().stream().filter(kept::contains).toList(),
                        file.report().gaps())))
        .toList();
  }

  private static List<Placed> placed(List<CheckedFile> files) {
    List<Placed> all = new ArrayList<>();
    for (CheckedFile file : files) {
      if (!file.report().findings().isEmpty()) {
        Lines lines = new Lines(file.text());
        for (Finding finding : file.report().findings()) {
          String code = lines.line(lines.lineOf(finding.place().start()));
          all.add(new Placed(file.path(), finding, code.replaceAll("\\s", "")));
        }
      }
    }
    return all;
  }
}
