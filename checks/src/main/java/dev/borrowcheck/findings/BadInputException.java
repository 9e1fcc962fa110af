package dev.borrowcheck.findings;

/** Something the user supplied is wrong. The message names the cause and is shown as it is. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
