package dev.borrowcheck.report;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.host.patch.Suggestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines about a finding that the reports in plain text share. */
final class Wording {
  private Wording() {}

  /** A note, with its file and line if it lies in another file than the finding. */
  static String note(Note note, Finding finding, WorkingFolder folder) {
    Place place = note.place();
    return place == null || place.file().equals(finding.place().file())
        ? note.text()
        : note.text() + " (" + folder.name(place.file()) + ":" + place.line() + ")";
  }

  /** The best fix, the other files that it changes, and what to check before applying it. */
  static List<String> fix(Finding finding, String source, WorkingFolder folder) {
    Optional<Fix> best = finding.defaultFix().or(() -> finding.fixes().stream().findFirst());
    if (best.isEmpty()) {
      return List.of();
    }
    Fix fix = best.get();
    List<String> lines = new ArrayList<>();
    if (fix.automatic() && fix.elsewhere().isEmpty()) {
      Suggestion.of(finding, source).ifPresent(lines::add);
    } else {
      lines.add((finding.isAutomatic(fix) ? "fix: " : "possible fix: ") + fix.title());
    }
    if (!fix.elsewhere().isEmpty()) {
      List<String> files = fix.elsewhere().stream().map(part -> folder.name(part.file())).toList();
      lines.add("  also changes: " + String.join(", ", files));
    }
    if (fix.caveat() != null) {
      lines.add("  check first: " + fix.caveat());
    }
    return lines;
  }
}
