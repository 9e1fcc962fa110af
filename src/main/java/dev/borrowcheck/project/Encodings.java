package dev.borrowcheck.project;

import dev.borrowcheck.findings.BadInputException;
import java.nio.charset.Charset;

/** Looks up encodings that users name. */
public final class Encodings {
  private Encodings() {}

  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("unknown encoding '" + name + "'; try UTF-8 or windows-1252", e);
    }
  }
}
