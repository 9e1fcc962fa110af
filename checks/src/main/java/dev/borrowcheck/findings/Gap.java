package dev.borrowcheck.findings;

/** Code that was not analysed, and so may hide findings. */
public record Gap(Cause cause, Place place, String message) {
  /** Why the code was not analysed. */
  public enum Cause {
    /** The method is past the size budget. */
    OVER_BUDGET,
    /** BorrowCheck itself failed. */
    INTERNAL_FAILURE
  }
}
