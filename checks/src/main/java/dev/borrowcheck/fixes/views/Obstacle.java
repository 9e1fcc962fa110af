package dev.borrowcheck.fixes.views;

/** Abandons a view, with a sentence that says what prevents it. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  Obstacle(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new Obstacle(reason);
    }
  }
}
