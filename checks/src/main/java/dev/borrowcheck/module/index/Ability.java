package dev.borrowcheck.module.index;

/** Something that a call may do or give, as far as can be told without analysing it. */
public enum Ability {
  MUTATES,
  /** Changes the contents of an array, collection or other data, rather than a field. */
  REWRITES,
  /** Writes, fills or empties data, so that what it held is gone. */
  OVERWRITES,
  RESIZES,
  CLEARS,
  INSERTS,
  /** Puts an operand in a field or container. */
  KEEPS,
  /** Puts one object in many slots. */
  REPEATS,
  /** Closes, releases or moves an object. */
  ENDS,
  CONSUMES,
  SPAWNS,
  REDEEMS,
  DRAINS,
  /** Calls an abstract method, and so code that only the whole module can name. */
  RUNS,
  /** Names a queue or a future by which threads hand objects over. */
  HANDS_OVER,
  /** Takes a lock. */
  LOCKS,
  /** Runs a callback while it iterates. */
  VISITS,
  GIVES_ITERATOR,
  GIVES_COPY,
  /** Returns data that it reads from a field. */
  GIVES_FIELD,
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
