package dev.borrowcheck.report;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Findings under javac's headings, with the source line of each step. */
public final class TextReport {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";
  private static final String BLUE = "1;34";

  private final Results results;
  private final Sources sources;
  private final boolean colour;
  private final StringBuilder out = new StringBuilder();

  TextReport(Results results, boolean colour) {
    this.results = results;
    this.sources = new Sources(results);
    this.colour = colour;
  }

  /** The closing count. */
  public static String summary(Results results) {
    List<String> counts = new ArrayList<>();
    addCount(counts, results.count(Severity.ERROR), "error", "");
    addCount(counts, results.count(Severity.WARNING), "warning", "");
    List<String> parts = new ArrayList<>();
    Results.Since since = results.since();
    String revision = since == null ? "" : Printable.line(since.revision());
    parts.add(
        results.files().isEmpty()
            ? "No file checked"
            : (counts.isEmpty() ? "No findings" : String.join(" and ", counts))
                + (since == null ? "" : " since " + revision)
                + " in "
                + count(results.files().size(), "file"));
    addCount(parts, results.count(Severity.HINT), "hint", "");
    long fixable =
        results.findings().stream().filter(finding -> finding.defaultFix().isPresent()).count();
    if (fixable > 0) {
      parts.add("'borrowcheck fix' can mend " + fixable);
    }
    addCount(parts, since == null ? 0 : since.older(), "older finding", " not shown");
    addCount(parts, results.accepted(), "finding", " accepted by the baseline");
    addCount(
        parts,
        results.stale().size(),
        "stale baseline line",
        ", which 'borrowcheck baseline --prune' removes");
    Omission.summary(results.passedOver().values()).ifPresent(parts::add);
    addCount(
        parts,
        results.count(Gap.Cause.OVER_BUDGET) + results.count(Gap.Cause.MISSING_CLASS),
        "method",
        " not checked");
    addCount(
        parts,
        results.count(Gap.Cause.INTERNAL_FAILURE),
        "internal failure",
        ", so the analysis is incomplete");
    return String.join("; ", parts) + ".";
  }

  /** A number with its noun, such as "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  String render() {
    for (Results.CheckedFile file : results.notable()) {
      file.report().findings().forEach(finding -> finding(file, finding));
      for (Gap gap : file.report().gaps()) {
        heading(
            results.folder().name(gap.place().file()),
            gap.place(),
            gap.isWarning() ? paint(YELLOW, "warning:") : paint(CYAN, "note:"),
            "[BorrowCheck] " + gap.message());
      }
    }
    for (Entry entry : results.stale()) {
      line(paint(CYAN, "note:") + " stale baseline line: " + Printable.line(entry.line()));
    }
    line(paint(BOLD, summary(results)));
    return out.toString();
  }

  private void finding(Results.CheckedFile file, Finding finding) {
    Place place = finding.place();
    String style =
        switch (finding.severity()) {
          case ERROR -> RED;
          case WARNING -> YELLOW;
          case HINT, OFF -> CYAN;
        };
    heading(
        results.folder().name(file.path()),
        place,
        paint(style, finding.severity().name().toLowerCase(Locale.ROOT) + ":"),
        "[" + finding.check() + "] " + finding.message());
    int gutter = gutter(finding);
    quote(place, gutter, style, "^");
    Place quoted = place;
    for (Note note : finding.notes()) {
      String text = Wording.note(note, finding, results.folder());
      line("  " + paint(CYAN, "note:") + " " + Printable.line(text));
      Place step = note.place();
      if (step != null && !step.equals(quoted)) {
        quote(step, gutter, BLUE, "-");
        quoted = step;
      }
    }
    Wording.fix(finding, file.text(), results.folder())
        .forEach(text -> line("  " + paint(GREEN, text)));
    line("");
  }

  /** The width of the widest line number that a finding shows. */
  private static int gutter(Finding finding) {
    int last = finding.place().line();
    for (Note note : finding.notes()) {
      last = note.place() == null ? last : Math.max(last, note.place().line());
    }
    return String.valueOf(last).length();
  }

  private void quote(Place place, int gutter, String style, String mark) {
    sources
        .around(place)
        .map(source -> Excerpt.of(source, place))
        .ifPresent(
            code -> {
              line(
                  margin(String.valueOf(code.line()), gutter)
                      + code.before()
                      + code.marked()
                      + code.after());
              line(
                  margin("", gutter)
                      + " ".repeat(Columns.of(code.before()))
                      + paint(style, mark.repeat(Math.max(1, Columns.of(code.marked())))));
            });
  }

  private String margin(String number, int gutter) {
    return " ".repeat(4 + gutter - number.length()) + paint(BLUE, number + " |") + " ";
  }

  private void heading(String file, Place place, String label, String message) {
    line(
        paint(BOLD, file + ":" + place.line() + ":") + " " + label + " " + Printable.line(message));
  }

  private String paint(String style, String text) {
    return colour ? "\033[" + style + "m" + Printable.line(text) + "\033[0m" : Printable.line(text);
  }

  private void line(String text) {
    out.append(text).append(System.lineSeparator());
  }

  private static void addCount(List<String> parts, long number, String noun, String rest) {
    if (number > 0) {
      parts.add(count(number, noun) + rest);
    }
  }
}
