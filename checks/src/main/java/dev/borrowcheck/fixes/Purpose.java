package dev.borrowcheck.fixes;

/** What a copy is for. */
enum Purpose {
  /** To be read: it needs the contents, their order and the way to look them up. */
  SNAPSHOT,
  /** To take the original's place in a field: it needs the class and its thread safety too. */
  REPLACEMENT
}
