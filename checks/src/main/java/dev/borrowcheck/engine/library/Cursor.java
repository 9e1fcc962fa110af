package dev.borrowcheck.engine.library;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Place;

/** Reads the words and signs of one line of a model file. */
final class Cursor {
  private final String text;
  private final ModelText file;
  private final int offset;
  private int position;

  /** Takes the line's text, and where it starts for messages. */
  Cursor(String text, ModelText file, int offset) {
    this.text = text;
    this.file = file;
    this.offset = offset;
  }

  boolean atEnd() {
    skipSpace();
    return position == text.length();
  }

  boolean sees(String sign) {
    skipSpace();
    return text.startsWith(sign, position);
  }

  boolean takes(String sign) {
    boolean seen = sees(sign);
    position += seen ? sign.length() : 0;
    return seen;
  }

  void expect(String sign) {
    if (!takes(sign)) {
      throw error("expected '" + sign + "' " + here());
    }
  }

  /** The next word without taking it; empty if none follows. */
  String peekWord(String alsoAllowed) {
    skipSpace();
    int end = position;
    while (end < text.length() && isInWord(text.charAt(end), alsoAllowed)) {
      end++;
    }
    return text.substring(position, end);
  }

  private static boolean isInWord(char c, String alsoAllowed) {
    return (c >= 'a' && c <= 'z')
        || alsoAllowed.indexOf(c) >= 0
        || Character.isJavaIdentifierPart(c);
  }

  /** Takes a word of identifier characters and any of {@code alsoAllowed}. */
  String word(String expected, String alsoAllowed) {
    String word = peekWord(alsoAllowed);
    if (word.isEmpty()) {
      throw error("expected " + expected + " " + here());
    }
    position += word.length();
    return word;
  }

  void expectEnd() {
    if (!atEnd()) {
      throw error("unexpected text " + here());
    }
  }

  /** A cursor on the rest of the line. */
  Cursor rest() {
    return new Cursor(text.substring(position), file, offset);
  }

  Place place() {
    return file.place(offset);
  }

  BadInputException error(String problem) {
    return file.error(offset, problem);
  }

  private String here() {
    return atEnd() ? "at the end of the line" : "at '" + text.substring(position) + "'";
  }

  private void skipSpace() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
  }

  /** Includes the no-break spaces that come with text pasted from a web page. */
  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
