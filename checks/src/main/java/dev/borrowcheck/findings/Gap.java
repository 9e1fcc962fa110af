package dev.borrowcheck.findings;

/**
 * Code that was not analysed, or not as the user asked, and so may hide findings.
 *
 * @param wholeFile whether nothing in the file was checked
 */
public record Gap(Cause cause, Place place, String message, boolean wholeFile) {
  /** A gap of one declaration. */
  public Gap(Cause cause, Place place, String message) {
    this(cause, place, message, false);
  }

  /** Whether someone should act on it, rather than only know of it. */
  public boolean isWarning() {
    return cause == Cause.INTERNAL_FAILURE || cause == Cause.UNMATCHED_MODEL;
  }

  /** Why the code was not analysed. */
  public enum Cause {
    /** The method is past the size budget. */
    OVER_BUDGET,
    /** The method needs a class that is not on the class path. */
    MISSING_CLASS,
    /** BorrowCheck itself failed. */
    INTERNAL_FAILURE,
    /** A line of the user's model file matches no method. The place is that line. */
    UNMATCHED_MODEL
  }

  /** A failure and where it arose, which is past any helper of the JDK that threw it. */
  public static String describe(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.")) {
        return failure + " at " + frame;
      }
    }
    return failure.toString();
  }
}
