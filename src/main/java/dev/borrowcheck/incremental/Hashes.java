package dev.borrowcheck.incremental;

import dev.borrowcheck.engine.domain.Question;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Hashes that are the same in every run, and the keys of questions that are made of them. */
public final class Hashes {
  private static final Question[] QUESTIONS = Question.values();
  private static final int QUESTION_BITS = 5;
  private static final int QUESTION_MASK = (1 << QUESTION_BITS) - 1;

  private Hashes() {}

  /** Depends on the order of its operands. The constants are those of SplitMix64. */
  static long mix(long first, long second) {
    long mixed = (Long.rotateLeft(first, 23) + 1) * 0x9E3779B97F4A7C15L + second;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  public static long of(String text) {
    // UTF-8 turns every lone surrogate into '?'; the string's own hash tells them apart.
    return mix(of(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8))), text.hashCode());
  }

  /**
   * Of the remaining bytes. Checksums run at the speed of memory in a JVM that has just started.
   */
  public static long of(ByteBuffer bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes.duplicate());
    second.update(bytes.duplicate());
    return first.getValue() << 32 | second.getValue();
  }

  @SuppressWarnings("EnumOrdinal") // No other build of BorrowCheck reads these keys.
  static long key(Question question, long subject) {
    return (subject & ~QUESTION_MASK) | question.ordinal();
  }

  /** A key from which the class and the name can be had again. */
  static long key(Question question, long type, long name) {
    return key(question, (long) shortened(type) << 32 | Integer.toUnsignedLong(shortened(name)));
  }

  static int shortened(long hash) {
    return (int) hash & ~QUESTION_MASK;
  }

  static int classIn(long key) {
    return (int) (key >>> 32);
  }

  static int nameIn(long key) {
    return shortened(key);
  }

  static Question questionIn(long key) {
    return QUESTIONS[(int) key & QUESTION_MASK];
  }

  static long[] sorted(Collection<Long> keys) {
    long[] sorted = new long[keys.size()];
    int count = 0;
    for (long key : keys) {
      sorted[count++] = key;
    }
    Arrays.sort(sorted);
    return sorted;
  }

  /** Whether two sorted arrays have a key in common. */
  static boolean meet(long[] some, long[] others) {
    long[] fewer = some.length < others.length ? some : others;
    long[] more = some.length < others.length ? others : some;
    for (long key : fewer) {
      if (Arrays.binarySearch(more, key) >= 0) {
        return true;
      }
    }
    return false;
  }
}
