package dev.borrowcheck.module.aliases;

/**
 * How a value stands to the object that is followed. For {@code rows}, that of {@code rows.get(0)}
 * is (0, 1), that of {@code List.of(rows)} is (1, 0), and that of {@code new ArrayList<>(rows)} is
 * (1, 1). A view stands as what it shows, and a function as a container of its results.
 *
 * @param around how many containers of other code's making lie around it
 * @param within how many levels of elements inside the object it lies
 */
record Relation(int around, int within) {
  static final Relation SAME = new Relation(0, 0);

  /** Whether the value is the object or a part of it, and no mere container of that. */
  boolean isAlias() {
    return around == 0;
  }

  Relation element() {
    return isAlias() ? new Relation(0, within + 1) : new Relation(around - 1, within);
  }

  Relation container() {
    return new Relation(around + 1, within);
  }
}
