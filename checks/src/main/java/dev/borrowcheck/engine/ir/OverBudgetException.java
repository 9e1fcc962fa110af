package dev.borrowcheck.engine.ir;

/** A body is too large or too tangled to analyse quickly. */
public final class OverBudgetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OverBudgetException(String reason) {
    super(reason, null, false, false);
  }
}
