package dev.borrowcheck.engine.domain;

/** When an effect happens, relative to the call that causes it. */
public enum Timing {
  /** During the call, on its thread. */
  NOW,
  /** Whenever a closure that was stored or returned is called. */
  LATER,
  /** Whenever code that is not in sight calls a closure, which may be at once. */
  SOMETIME,
  /** During the call, in code that is meant to throw, as a test of that failure is. */
  EXPECTED,
  /** On another thread. */
  CONCURRENT,
  /** When a future completes, on whichever thread completes it. */
  STAGE,
  /** During the call, on several threads at once. */
  PARALLEL;

  /** Whether nothing says that the effect happens at all. */
  public boolean isHypothetical() {
    return this == LATER || this == SOMETIME || this == EXPECTED;
  }

  public boolean isOffThread() {
    return this == CONCURRENT || this == STAGE || this == PARALLEL;
  }
}
