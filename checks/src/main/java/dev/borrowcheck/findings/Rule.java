package dev.borrowcheck.findings;

import java.util.Arrays;
import java.util.Optional;

/** The catalogue of checks, most specific first: of two findings for one hazard, the first wins. */
public enum Rule {
  GUARDED_STATE_ESCAPE("GuardedStateEscape", Severity.ERROR, Summaries.GUARDED_STATE_ESCAPE),
  SHARED_RESOURCE_COPY("SharedResourceCopy", Severity.ERROR, Summaries.SHARED_RESOURCE_COPY),
  SHALLOW_COPY("ShallowCopy", Severity.ERROR, Summaries.SHALLOW_COPY),
  FOREIGN_HANDLE("ForeignHandle", Severity.ERROR, Summaries.FOREIGN_HANDLE),
  REPEATED_ALIAS("RepeatedAlias", Severity.ERROR, Summaries.REPEATED_ALIAS),
  READ_ONLY_MUTATION("ReadOnlyMutation", Severity.ERROR, Summaries.READ_ONLY_MUTATION),
  MUTATION_WHILE_BORROWED(
      "MutationWhileBorrowed", Severity.ERROR, Summaries.MUTATION_WHILE_BORROWED),
  MUTATED_KEY("MutatedKey", Severity.ERROR, Summaries.MUTATED_KEY),
  BORROW_ESCAPE("BorrowEscape", Severity.ERROR, Summaries.BORROW_ESCAPE),
  USE_AFTER_MOVE("UseAfterMove", Severity.ERROR, Summaries.USE_AFTER_MOVE),
  UNSAFE_THREAD_SHARE("UnsafeThreadShare", Severity.WARNING, Summaries.UNSAFE_THREAD_SHARE),
  EXPOSED_MUTABLE_STATE("ExposedMutableState", Severity.WARNING, Summaries.EXPOSED_MUTABLE_STATE),
  RETAINED_MUTABLE_ARGUMENT(
      "RetainedMutableArgument", Severity.WARNING, Summaries.RETAINED_MUTABLE_ARGUMENT),
  SLICED_COPY("SlicedCopy", Severity.WARNING, Summaries.SLICED_COPY),
  INCOMPLETE_COPY("IncompleteCopy", Severity.WARNING, Summaries.INCOMPLETE_COPY),
  ALIASED_ARGUMENTS("AliasedArguments", Severity.WARNING, Summaries.ALIASED_ARGUMENTS),
  LOST_UPDATE("LostUpdate", Severity.WARNING, Summaries.LOST_UPDATE),
  REDUNDANT_COPY("RedundantCopy", Severity.OFF, Summaries.REDUNDANT_COPY),
  UNCHECKED_SELF_CAST("UncheckedSelfCast", Severity.OFF, Summaries.UNCHECKED_SELF_CAST);

  private final String id;
  private final Severity defaultSeverity;
  private final String summary;

  Rule(String id, Severity defaultSeverity, String summary) {
    this.id = id;
    this.defaultSeverity = defaultSeverity;
    this.summary = summary;
  }

  /** The name that users see and write. */
  public String id() {
    return id;
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  public String summary() {
    return summary;
  }

  public static Optional<Rule> named(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id.equals(id)).findFirst();
  }

  /** Constants, so that each check's {@code @BugPattern} can use its own. */
  public static final class Summaries {
    public static final String GUARDED_STATE_ESCAPE =
        "Mutable state, or a live view of it, leaves the lock that guards it";
    public static final String SHARED_RESOURCE_COPY =
        "A copy shares a resource that both sides will close";
    public static final String SHALLOW_COPY = "A copy shares mutable state with its source";
    public static final String FOREIGN_HANDLE = "A handle from one storage is used with another";
    public static final String REPEATED_ALIAS =
        "One mutable object fills many slots and is then changed";
    public static final String READ_ONLY_MUTATION =
        "Something read-only or unmodifiable is changed";
    public static final String MUTATION_WHILE_BORROWED =
        "A collection changes while a loop, iterator, stream or view depends on it";
    public static final String MUTATED_KEY =
        "An object is changed while it is a key in a hashed or sorted collection";
    public static final String BORROW_ESCAPE =
        "A value outlives the resource, guard or call that lent it";
    public static final String USE_AFTER_MOVE =
        "An object is used after it was consumed, closed, released or handed over";
    public static final String UNSAFE_THREAD_SHARE =
        "Several threads reach mutable state that no lock guards";
    public static final String EXPOSED_MUTABLE_STATE =
        "A method hands out state that its class protects";
    public static final String RETAINED_MUTABLE_ARGUMENT =
        "A class keeps a caller's object that it needs to own";
    public static final String SLICED_COPY = "A copy loses the subclass or its state";
    public static final String INCOMPLETE_COPY = "A copy forgets a field";
    public static final String ALIASED_ARGUMENTS =
        "One object is passed twice to a call that changes one and reads the other";
    public static final String LOST_UPDATE =
        "A change is made to a defensive copy that is then dropped";
    public static final String REDUNDANT_COPY =
        "A value that has one owner and no later use is copied";
    public static final String UNCHECKED_SELF_CAST =
        "An override casts its parameter to its own class without a check";

    private Summaries() {}
  }
}
