package dev.borrowcheck.fixes.copying;

/** What a copy is for. */
public enum Purpose {
  /** To be read: it needs the contents, their order and the way to look them up. */
  SNAPSHOT,
  /** To take the original's place in a field: it needs the class and its thread safety too. */
  REPLACEMENT
}
