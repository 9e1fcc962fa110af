package dev.borrowcheck.findings;

/**
 * How many fixes of a finding to work out. A proof reads the callers, so none is made for nothing.
 */
public enum FixDemand {
  NONE,
  /** The first that is proved, or else the first suggestion. */
  BEST,
  /** The alternatives too, views among them. */
  ALL
}
