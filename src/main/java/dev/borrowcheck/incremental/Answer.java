package dev.borrowcheck.incremental;

import java.util.stream.LongStream;

/** How a question was answered. */
final class Answer {
  /** The keys of the questions that were asked on the way, sorted. */
  final long[] asked;

  /** The answer itself, if it is a number, or else {@code Dependencies.UNKNOWN}. */
  final int value;

  Answer(long[] asked, int value) {
    this.asked = asked;
    this.value = value;
  }

  /** For a question of which each run answers a part. */
  Answer and(Answer other) {
    LongStream both = LongStream.concat(LongStream.of(asked), LongStream.of(other.asked));
    return new Answer(both.sorted().distinct().toArray(), other.value);
  }
}
