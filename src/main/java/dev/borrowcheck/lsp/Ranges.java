package dev.borrowcheck.lsp;

import dev.borrowcheck.text.Lines;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Turns offsets in a text into the protocol's positions; both count UTF-16 units. */
final class Ranges {
  private final String text;
  private final Lines lines;

  Ranges(String text) {
    this.text = text;
    this.lines = new Lines(text);
  }

  Range of(int start, int end) {
    return new Range(at(start), at(end));
  }

  /** The first line of a stretch, which keeps a whole method from being underlined. */
  Range firstLineOf(int start, int end) {
    int lineEnd = lines.end(lines.lineOf(start));
    return of(start, Math.max(start, end > start ? Math.min(end, lineEnd) : lineEnd));
  }

  private Position at(int offset) {
    int inText = Math.min(offset, text.length());
    return new Position(lines.lineOf(inText) - 1, lines.columnOf(inText) - 1);
  }
}
