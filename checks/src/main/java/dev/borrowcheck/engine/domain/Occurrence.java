package dev.borrowcheck.engine.domain;

/**
 * Under which conditions an effect happens.
 *
 * @param when what the body's own branches have found out on every route to it
 * @param undecided the conditions in callees that this body could not decide
 * @param must whether those are all: given them, the instruction always has the effect. It is
 *     worked out only for effects that end an object
 * @param outcome what the call returns if the effect happens, as {@code remove(x)} returns true
 */
public record Occurrence(Condition when, Condition undecided, boolean must, Constant outcome) {
  public static final Occurrence ALWAYS =
      new Occurrence(Condition.ALWAYS, Condition.ALWAYS, true, Constant.ANY);

  public static Occurrence of(Condition when) {
    return when.isAlways() ? ALWAYS : new Occurrence(when, Condition.ALWAYS, true, Constant.ANY);
  }

  public Condition condition() {
    return when.and(undecided);
  }

  public Occurrence onlyIf(Condition more) {
    return more.isAlways() ? this : new Occurrence(when.and(more), undecided, must, outcome);
  }

  /** The same, for code that may not run at all. */
  public Occurrence perhaps() {
    return new Occurrence(when, undecided, false, Constant.ANY);
  }
}
