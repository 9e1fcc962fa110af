package dev.borrowcheck.project;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.findings.BadInputException;
import java.nio.charset.Charset;

/** Looks up encodings that users name. */
public final class Encodings {
  private Encodings() {}

  /** What builds read sources in when they name no encoding. ASCII is a sign of no locale. */
  static Charset ofPlatform() {
    Charset charset = Charset.defaultCharset();
    return charset.equals(US_ASCII) ? UTF_8 : charset;
  }

  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("unknown encoding '" + name + "'; try UTF-8 or windows-1252", e);
    }
  }
}
