package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.run.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the plugin made of a generated program. */
enum Verdict {
  FOUND,
  /** Not found, but a note names the planted method as too large to check. */
  OVER_BUDGET,
  MISSED,
  FALSE_ALARM,
  CRASHED;

  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(\\w+)\\.java:(\\d+): (warning|[Nn]ote): \\[(\\w+)] (.*)");

  private record Diagnostic(String file, int line, boolean isNote, String check, String message) {
    boolean isGap() {
      return check.equals("BorrowCheck");
    }
  }

  /** Judges javac's output, given the source of the class with the bug. */
  static Verdict of(Outcome javac, String subject) {
    long linesBefore = subject.substring(0, subject.indexOf(Shape.PLANTED)).lines().count() - 1;
    List<Diagnostic> diagnostics =
        DIAGNOSTIC
            .matcher(javac.output())
            .results()
            .map(
                match ->
                    new Diagnostic(
                        match.group(1),
                        Integer.parseInt(match.group(2)),
                        !match.group(3).equals("warning"),
                        match.group(4),
                        match.group(5)))
            .toList();
    if (!javac.succeeded()
        || diagnostics.stream().anyMatch(each -> each.isGap() && !each.isNote())) {
      return CRASHED;
    }
    List<Diagnostic> findings = diagnostics.stream().filter(each -> !each.isGap()).toList();
    if (findings.stream()
        .anyMatch(each -> !each.file().equals(Shape.SUBJECT) || each.line() <= linesBefore)) {
      return FALSE_ALARM;
    }
    if (!findings.isEmpty()) {
      return FOUND;
    }
    return diagnostics.stream().anyMatch(gap -> gap.message().contains(Shape.PLANTED))
        ? OVER_BUDGET
        : MISSED;
  }

  boolean isAcceptable() {
    return this == FOUND || this == OVER_BUDGET;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
