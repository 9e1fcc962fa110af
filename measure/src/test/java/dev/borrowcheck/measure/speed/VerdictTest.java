package dev.borrowcheck.measure.speed;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.measure.run.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final String SUBJECT =
      """
      class Subject {
        void sound() {}
        void planted() {}
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FOUND       | 0 | /a/Subject.java:3: warning: [GuardedStateEscape] escapes
          FALSE_ALARM | 0 | /a/Subject.java:2: warning: [GuardedStateEscape] escapes
          FALSE_ALARM | 0 | /a/Store1.java:3: warning: [ShallowCopy] shares
          OVER_BUDGET | 0 | /a/Subject.java:3: Note: [BorrowCheck] planted() is too large
          MISSED      | 0 | /a/Subject.java:2: Note: [BorrowCheck] sound() is too large
          MISSED      | 0 | ''
          CRASHED     | 0 | /a/Subject.java:3: warning: [BorrowCheck] failed in planted()
          CRASHED     | 3 | java.lang.OutOfMemoryError
          """)
  void judgesJavacOutput(Verdict expected, int status, String output) {
    assertThat(Verdict.of(new Outcome(status, output), SUBJECT)).isEqualTo(expected);
  }
}
