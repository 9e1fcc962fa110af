package dev.borrowcheck.driver;

import com.sun.tools.javac.parser.JavaTokenizer;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Token;
import java.util.Arrays;

/** Reads a file as if its methods were empty and it had no block comments, at the same offsets. */
final class Skimmer extends JavaTokenizer {
  private final String text;
  private final int[] braces;

  private Skimmer(ScannerFactory factory, String text, int[] braces) {
    super(factory, text.toCharArray(), text.length());
    this.text = text;
    this.braces = braces;
  }

  /** The braces are those of {@link Skimming#bracesIn}. */
  static Scanner scanner(ScannerFactory factory, String text, int[] braces) {
    return new Scanner(factory, new Skimmer(factory, text, braces)) {};
  }

  @Override
  public Token readToken() {
    int brace = Arrays.binarySearch(braces, position() - 1);
    boolean isInBody = brace >= 0 && brace % 2 == 0;
    int next = isInBody ? braces[brace + 1] : pastComment(position());
    if (next != position()) {
      reset(next);
    }
    return super.readToken();
  }

  /** Javac must see a comment that deprecates, or in which a Unicode escape may stand for that. */
  private int pastComment(int from) {
    int start = from;
    while (start < text.length() && " \t\r\n".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    if (!text.startsWith("/*", start)) {
      return from;
    }
    String comment = text.substring(start, text.indexOf("*/", start + 2) + 2);
    return comment.contains("@deprecated") || comment.contains("\\u")
        ? from
        : start + comment.length();
  }
}
