package dev.borrowcheck.text;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Keeps users' text from steering a terminal or reordering what is shown around it. */
public final class Printable {
  private Printable() {}

  /** The text with its control characters, other than tab, written as Unicode escapes. */
  public static String line(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (steers(c)) {
        shown.append(String.format("\\u%04x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Like {@link #line}, but line feeds stay. */
  public static String lines(String text) {
    return Arrays.stream(text.split("\r?\n", -1))
        .map(Printable::line)
        .collect(Collectors.joining("\n"));
  }

  private static boolean steers(char c) {
    boolean separatorOrBidi = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return separatorOrBidi || (c != '\t' && Character.isISOControl(c));
  }
}
