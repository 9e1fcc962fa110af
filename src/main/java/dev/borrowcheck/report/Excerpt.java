package dev.borrowcheck.report;

import dev.borrowcheck.findings.Place;
import dev.borrowcheck.report.Sources.Source;
import dev.borrowcheck.text.Lines;
import dev.borrowcheck.text.Printable;
import java.util.List;
import java.util.stream.IntStream;

/** One line of source, fit to be shown, with the part of it that a place covers. */
record Excerpt(int line, String before, String marked, String after) {
  /** How much is shown of each part of a very long line. */
  private static final int WIDTH = 160;

  private static final String CUT = "...";

  /** The line on which a place starts. */
  static Excerpt of(Source source, Place place) {
    Lines lines = source.lines();
    int line = lines.lineOf(place.start());
    int start = Math.min(Math.max(place.start(), lines.start(line)), lines.end(line));
    int end = Math.min(Math.max(place.end(), start), lines.end(line));
    String text = source.text();
    return new Excerpt(
        line,
        tail(text.substring(lines.start(line), start)),
        head(text.substring(start, end)),
        end - start > WIDTH ? "" : head(text.substring(end, lines.end(line))));
  }

  /** That line, between up to {@code context} others on either side. */
  static List<Excerpt> around(Source source, Place place, int context) {
    Lines lines = source.lines();
    Excerpt middle = of(source, place);
    int last = Math.max(middle.line, lines.lineOf(source.text().length() - 1));
    return IntStream.rangeClosed(
            Math.max(1, middle.line - context), Math.min(last, middle.line + context))
        .mapToObj(
            line ->
                line == middle.line ? middle : new Excerpt(line, head(lines.line(line)), "", ""))
        .toList();
  }

  private static String head(String text) {
    return text.codePointCount(0, text.length()) <= WIDTH
        ? shown(text)
        : shown(text.substring(0, text.offsetByCodePoints(0, WIDTH))) + CUT;
  }

  private static String tail(String text) {
    return text.codePointCount(0, text.length()) <= WIDTH
        ? shown(text)
        : CUT + shown(text.substring(text.offsetByCodePoints(text.length(), -WIDTH)));
  }

  static String shown(String code) {
    return Printable.line(code).replace("\t", "    ");
  }
}
