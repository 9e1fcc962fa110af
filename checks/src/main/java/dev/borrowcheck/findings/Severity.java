package dev.borrowcheck.findings;

/** How much a finding matters, least first. */
public enum Severity {
  OFF,
  /** An alias that nothing in sight abuses. It never fails a build. */
  HINT,
  WARNING,
  ERROR
}
