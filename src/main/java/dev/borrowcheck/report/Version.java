package dev.borrowcheck.report;

import java.util.Objects;

/** The version of BorrowCheck. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "development");
  }
}
