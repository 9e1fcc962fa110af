package dev.borrowcheck.leads;

/** Something that a call may do or give, as far as can be told without analysing it. */
public enum Lead {
  MUTATES,
  /** Changes the contents of an array, collection or other data, rather than a field. */
  REWRITES,
  RESIZES,
  CLEARS,
  INSERTS,
  /** Puts an operand in a field or container. What it acts on is the operand that is put. */
  KEEPS,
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
  GIVES_SYNCHRONIZED,
  /** Makes a map that reading reorders. */
  GIVES_REORDERING;

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  int bit() {
    return 1 << ordinal();
  }
}
