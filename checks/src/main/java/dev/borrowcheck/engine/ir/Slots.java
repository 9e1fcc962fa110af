package dev.borrowcheck.engine.ir;

/**
 * How instructions name values. A positive slot is a variable, which may be assigned many times. A
 * negative slot is a constant, or a temporary that is assigned by one instruction before every use.
 */
public final class Slots {
  /** Reads as a constant of no interest; what is written to it is dropped. */
  public static final int NONE = 0;

  /** The object whose fields are all static fields. */
  public static final int STATICS = 1;

  /** The receiver. In a lambda it is the closure, whose fields are what it captured. */
  public static final int THIS = 2;

  /** Holds the result between a return and the exit. */
  public static final int RESULT = 3;

  private Slots() {}

  public static int parameter(int index) {
    return RESULT + 1 + index;
  }
}
