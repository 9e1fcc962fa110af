package dev.borrowcheck.fixes.editing;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Abandons a fix that cannot be written safely. */
public final class NoFix extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_STEPS = 100;

  public NoFix() {
    super(null, null, false, false);
  }

  public static void unless(boolean condition) {
    if (!condition) {
      throw new NoFix();
    }
  }

  /** Gives up on a chain of variables or views that is too long to follow. */
  public static void ifTooMany(int steps) {
    unless(steps <= MAX_STEPS);
  }

  public static <T> T ifNull(@Nullable T value) {
    if (value == null) {
      throw new NoFix();
    }
    return value;
  }

  /** The result of some work, unless it is abandoned. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (NoFix abandoned) {
      return Optional.empty();
    }
  }
}
