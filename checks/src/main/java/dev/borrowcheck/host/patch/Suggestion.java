package dev.borrowcheck.host.patch;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.text.Lines;
import java.util.List;
import java.util.Optional;

/** Puts a finding's fix into one line of a message. */
public final class Suggestion {
  private Suggestion() {}

  /** The fixed line, if the default fix changes just one; else the title of the best fix. */
  public static Optional<String> of(Finding finding, String source) {
    return finding
        .defaultFix()
        .flatMap(fix -> fixedLine(fix, source))
        .map(line -> "Did you mean '" + line + "'?")
        .or(() -> title(finding));
  }

  /** The title of the default fix, or else of the best one with what to check first. */
  public static Optional<String> title(Finding finding) {
    return finding
        .defaultFix()
        .map(fix -> "fix: " + fix.title())
        .or(
            () ->
                finding.fixes().stream().findFirst().map(fix -> "possible fix: " + qualified(fix)));
  }

  /** The title of a fix, and its caveat if it has one. */
  public static String qualified(Fix fix) {
    return fix.title() + (fix.automatic() ? "" : " (check first: " + fix.caveat() + ")");
  }

  private static Optional<String> fixedLine(Fix fix, String source) {
    if (fix.edits().isEmpty()) {
      return Optional.empty();
    }
    Lines lines = new Lines(source);
    int line = lines.lineOf(fix.edits().get(0).start());
    for (Edit edit : fix.edits()) {
      if (lines.lineOf(edit.start()) != line
          || lines.lineOf(edit.end()) != line
          || edit.text().contains("\n")) {
        return Optional.empty();
      }
    }
    Fix withoutImports = new Fix(fix.title(), fix.edits(), List.of());
    String fixed = new Lines(Patch.of(source, List.of(withoutImports)).text()).line(line).strip();
    return fixed.isEmpty() ? Optional.empty() : Optional.of(fixed);
  }
}
