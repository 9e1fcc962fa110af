package dev.borrowcheck.classes;

/** Something that a call may do or give, as far as can be told without analysing it. */
public enum Lead {
  MUTATES,
  RESIZES,
  INSERTS,
  /** Puts one object in many slots. */
  REPEATS,
  /** Closes, releases or moves an object. */
  ENDS,
  CONSUMES,
  SPAWNS,
  REDEEMS,
  /** Runs a callback while it iterates. */
  VISITS,
  GIVES_ITERATOR,
  GIVES_COPY,
  GIVES_READ_ONLY,
  GIVES_HANDLE,
  GIVES_GUARD,
  /** Makes a map that reading reorders. */
  GIVES_REORDERING;

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  int bit() {
    return 1 << ordinal();
  }
}
