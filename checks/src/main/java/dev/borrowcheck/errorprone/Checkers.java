package dev.borrowcheck.errorprone;

import static com.google.errorprone.BugPattern.LinkType.NONE;
import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.errorprone.BugPattern;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.findings.Rule.Summaries;

/**
 * A checker for each rule, named like it. Error Prone has no way for a plugin's check to be off by
 * default; those that are stay silent until a flag or the configuration names them.
 */
@SuppressWarnings("serial") // Error Prone's checkers are Serializable, and never serialised.
public final class Checkers {
  private Checkers() {}

  @BugPattern(summary = Summaries.GUARDED_STATE_ESCAPE, severity = ERROR, linkType = NONE)
  public static final class GuardedStateEscape extends RuleChecker {}

  @BugPattern(summary = Summaries.SHARED_RESOURCE_COPY, severity = ERROR, linkType = NONE)
  public static final class SharedResourceCopy extends RuleChecker {}

  @BugPattern(summary = Summaries.SHALLOW_COPY, severity = ERROR, linkType = NONE)
  public static final class ShallowCopy extends RuleChecker {}

  @BugPattern(summary = Summaries.FOREIGN_HANDLE, severity = ERROR, linkType = NONE)
  public static final class ForeignHandle extends RuleChecker {}

  @BugPattern(summary = Summaries.REPEATED_ALIAS, severity = ERROR, linkType = NONE)
  public static final class RepeatedAlias extends RuleChecker {}

  @BugPattern(summary = Summaries.READ_ONLY_MUTATION, severity = ERROR, linkType = NONE)
  public static final class ReadOnlyMutation extends RuleChecker {}

  @BugPattern(summary = Summaries.MUTATION_WHILE_BORROWED, severity = ERROR, linkType = NONE)
  public static final class MutationWhileBorrowed extends RuleChecker {}

  @BugPattern(summary = Summaries.MUTATED_KEY, severity = ERROR, linkType = NONE)
  public static final class MutatedKey extends RuleChecker {}

  @BugPattern(summary = Summaries.BORROW_ESCAPE, severity = ERROR, linkType = NONE)
  public static final class BorrowEscape extends RuleChecker {}

  @BugPattern(summary = Summaries.USE_AFTER_MOVE, severity = ERROR, linkType = NONE)
  public static final class UseAfterMove extends RuleChecker {}

  @BugPattern(summary = Summaries.UNSAFE_THREAD_SHARE, severity = WARNING, linkType = NONE)
  public static final class UnsafeThreadShare extends RuleChecker {}

  @BugPattern(summary = Summaries.EXPOSED_MUTABLE_STATE, severity = WARNING, linkType = NONE)
  public static final class ExposedMutableState extends RuleChecker {}

  @BugPattern(summary = Summaries.RETAINED_MUTABLE_ARGUMENT, severity = WARNING, linkType = NONE)
  public static final class RetainedMutableArgument extends RuleChecker {}

  @BugPattern(summary = Summaries.SLICED_COPY, severity = WARNING, linkType = NONE)
  public static final class SlicedCopy extends RuleChecker {}

  @BugPattern(summary = Summaries.INCOMPLETE_COPY, severity = WARNING, linkType = NONE)
  public static final class IncompleteCopy extends RuleChecker {}

  @BugPattern(summary = Summaries.ALIASED_ARGUMENTS, severity = WARNING, linkType = NONE)
  public static final class AliasedArguments extends RuleChecker {}

  @BugPattern(summary = Summaries.LOST_UPDATE, severity = WARNING, linkType = NONE)
  public static final class LostUpdate extends RuleChecker {}

  @BugPattern(summary = Summaries.REDUNDANT_COPY, severity = WARNING, linkType = NONE)
  public static final class RedundantCopy extends RuleChecker {}

  @BugPattern(summary = Summaries.UNCHECKED_SELF_CAST, severity = WARNING, linkType = NONE)
  public static final class UncheckedSelfCast extends RuleChecker {}

  static RuleChecker of(Rule rule) {
    try {
      return Class.forName(Checkers.class.getName() + "$" + rule.id())
          .asSubclass(RuleChecker.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no checker for " + rule.id(), e);
    }
  }
}
