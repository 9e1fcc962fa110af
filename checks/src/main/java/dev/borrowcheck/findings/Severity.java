package dev.borrowcheck.findings;

/** How much a finding matters, least first. */
public enum Severity {
  OFF,
  WARNING,
  ERROR
}
