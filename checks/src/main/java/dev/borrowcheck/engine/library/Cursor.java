package dev.borrowcheck.engine.library;

import dev.borrowcheck.findings.BadInputException;

/** Reads the words and signs of one line of a model file. */
final class Cursor {
  private final String text;
  private final String place;
  private int position;

  /** Takes the line's text, and its file and number for error messages. */
  Cursor(String text, String place) {
    this.text = text;
    this.place = place;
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
    while (end < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(end))
            || alsoAllowed.indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return text.substring(position, end);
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
    return new Cursor(text.substring(position), place);
  }

  BadInputException error(String problem) {
    return new BadInputException(place + ": " + problem);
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
