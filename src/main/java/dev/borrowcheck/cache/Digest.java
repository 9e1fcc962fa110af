package dev.borrowcheck.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of a sequence of values, in which ("ab", "c") differs from ("a", "bc"). */
final class Digest {
  private final MessageDigest sha;

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  Digest add(Object value) {
    String text = value.toString();
    byte[] bytes = text.getBytes(UTF_8);
    // UTF-8 turns every lone surrogate into '?'; the string's own hash tells them apart.
    sha.update(ByteBuffer.allocate(8).putInt(bytes.length).putInt(text.hashCode()).array());
    sha.update(bytes);
    return this;
  }

  String finish() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
