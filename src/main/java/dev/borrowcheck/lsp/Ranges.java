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

  /** The text with a range replaced. */
  String replace(Range range, String replacement) {
    int start = offset(range.getStart());
    return text.substring(0, start)
        + replacement
        + text.substring(Math.max(start, offset(range.getEnd())));
  }

  private Position at(int offset) {
    int inText = Math.min(offset, text.length());
    int line = lines.lineOf(inText);
    return new Position(line - 1, Math.max(inText - start(line), 0));
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  private int offset(Position position) {
    if (position.getLine() >= lines.lineOf(text.length())) {
      return text.length();
    }
    int line = position.getLine() + 1;
    return start(line) + Math.min(position.getCharacter(), lines.end(line) - start(line));
  }

  /** To the protocol, a byte-order mark in the text is a character like any other. */
  private int start(int line) {
    return line == 1 ? 0 : lines.start(line);
  }
}
