package dev.borrowcheck.findings;

/** Code that was not analysed, and so may hide findings. */
public record Gap(Cause cause, Place place, String message) {
  /** Why the code was not analysed. */
  public enum Cause {
    /** The method is past the size budget. */
    OVER_BUDGET,
    /** The method needs a class that is not on the class path. */
    MISSING_CLASS,
    /** BorrowCheck itself failed. */
    INTERNAL_FAILURE
  }
}
