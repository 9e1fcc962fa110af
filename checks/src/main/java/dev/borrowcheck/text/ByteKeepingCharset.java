package dev.borrowcheck.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Another charset, made lossless: a byte that is not valid in it becomes a lone surrogate, which no
 * valid text has, and encodes back to that byte. In UTF-8, Latin-1's 0xE9 becomes U+DCE9.
 */
final class ByteKeepingCharset extends Charset {
  private static final char KEPT = '\uDC00';
  private static final Pattern KEPT_BYTE = Pattern.compile("[\\x{DC00}-\\x{DCFF}]");

  private final Charset declared;

  ByteKeepingCharset(Charset declared) {
    super("x-lossless-" + declared.name(), null);
    this.declared = declared;
  }

  Charset declared() {
    return declared;
  }

  static int firstKeptIn(String text) {
    Matcher kept = KEPT_BYTE.matcher(text);
    return kept.find() ? kept.start() : text.length();
  }

  /** The text with the replacement character for each kept byte. */
  static String shown(String text) {
    return KEPT_BYTE.matcher(text).replaceAll("\uFFFD");
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other) || declared.contains(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    CharsetDecoder valid = declared.newDecoder();
    return new CharsetDecoder(this, 1, Math.max(1, valid.maxCharsPerByte())) {
      /** Given whole files, so a sequence that is cut short is at the end of the input. */
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
          CoderResult result = valid.decode(in, out, true);
          if (!result.isError()) {
            return result;
          } else if (!out.hasRemaining()) {
            return CoderResult.OVERFLOW;
          }
          out.put((char) (KEPT | (in.get() & 0xFF)));
        }
      }

      @Override
      protected void implReset() {
        valid.reset();
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    CharsetEncoder valid = declared.newEncoder();
    return new CharsetEncoder(
        this, valid.averageBytesPerChar(), valid.maxBytesPerChar(), valid.replacement()) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (true) {
          CoderResult result = valid.encode(in, out, false);
          if (!result.isError() || (in.charAt(0) & 0xFF00) != KEPT) {
            return result;
          } else if (!out.hasRemaining()) {
            return CoderResult.OVERFLOW;
          }
          out.put((byte) in.get());
        }
      }

      @Override
      protected void implReset() {
        valid.reset();
      }
    };
  }
}
