package dev.borrowcheck.checks;

import dev.borrowcheck.checks.borrows.AliasTakenForSnapshot;
import dev.borrowcheck.checks.borrows.AliasedArguments;
import dev.borrowcheck.checks.borrows.CachedValueMutation;
import dev.borrowcheck.checks.borrows.ChangingObserver;
import dev.borrowcheck.checks.borrows.ChangingQuery;
import dev.borrowcheck.checks.borrows.CompletingWalk;
import dev.borrowcheck.checks.borrows.EmptiedKeepsake;
import dev.borrowcheck.checks.borrows.FluentChangeOfShared;
import dev.borrowcheck.checks.borrows.KeptCallbackArgument;
import dev.borrowcheck.checks.borrows.KeptHandlerBuffer;
import dev.borrowcheck.checks.borrows.KeptIterator;
import dev.borrowcheck.checks.borrows.KeptRefilledElement;
import dev.borrowcheck.checks.borrows.MutatedKey;
import dev.borrowcheck.checks.borrows.MutatedLentKey;
import dev.borrowcheck.checks.borrows.MutatedSecondKey;
import dev.borrowcheck.checks.borrows.MutationWhileBorrowed;
import dev.borrowcheck.checks.borrows.MutatorTakenForCopy;
import dev.borrowcheck.checks.borrows.ReadOnlyMutation;
import dev.borrowcheck.checks.borrows.ReadOnlyUnwrap;
import dev.borrowcheck.checks.borrows.RefilledStage;
import dev.borrowcheck.checks.borrows.RefilledYield;
import dev.borrowcheck.checks.borrows.RepeatedAlias;
import dev.borrowcheck.checks.borrows.RepeatedFill;
import dev.borrowcheck.checks.borrows.SharedCheckpoint;
import dev.borrowcheck.checks.borrows.ShiftedItems;
import dev.borrowcheck.checks.borrows.ShrunkArgument;
import dev.borrowcheck.checks.borrows.UnmodifiableMutation;
import dev.borrowcheck.checks.borrows.UnmodifiableResult;
import dev.borrowcheck.checks.borrows.UnmodifiableSupply;
import dev.borrowcheck.checks.borrows.WipedResult;
import dev.borrowcheck.checks.copies.DroppedDefault;
import dev.borrowcheck.checks.copies.IncompleteCopy;
import dev.borrowcheck.checks.copies.LostUpdate;
import dev.borrowcheck.checks.copies.RedundantCopy;
import dev.borrowcheck.checks.copies.ShallowArrayCopy;
import dev.borrowcheck.checks.copies.ShallowBeanCopy;
import dev.borrowcheck.checks.copies.ShallowCopy;
import dev.borrowcheck.checks.copies.ShallowMerge;
import dev.borrowcheck.checks.copies.ShallowRebuild;
import dev.borrowcheck.checks.copies.SharedResourceCopy;
import dev.borrowcheck.checks.copies.SlicedCopy;
import dev.borrowcheck.checks.copies.SlicingConstructor;
import dev.borrowcheck.checks.copies.UncheckedSelfCast;
import dev.borrowcheck.checks.exposure.ExposedMutableState;
import dev.borrowcheck.checks.exposure.RetainedMutableArgument;
import dev.borrowcheck.checks.exposure.SharedDefault;
import dev.borrowcheck.checks.guards.GuardedStateEscape;
import dev.borrowcheck.checks.guards.GuardedStateLateUse;
import dev.borrowcheck.checks.guards.UnlockedWalk;
import dev.borrowcheck.checks.handles.DroppedImport;
import dev.borrowcheck.checks.handles.ForeignHandle;
import dev.borrowcheck.checks.moves.BorrowEscape;
import dev.borrowcheck.checks.moves.ConsumingObserver;
import dev.borrowcheck.checks.moves.DrainedBuffer;
import dev.borrowcheck.checks.moves.ExhaustedSource;
import dev.borrowcheck.checks.moves.GuardEscape;
import dev.borrowcheck.checks.moves.LateTask;
import dev.borrowcheck.checks.moves.ResourceEscape;
import dev.borrowcheck.checks.moves.SecondWalk;
import dev.borrowcheck.checks.moves.UseAfterMove;
import dev.borrowcheck.checks.moves.UseAfterReturn;
import dev.borrowcheck.checks.moves.UseOfSpent;
import dev.borrowcheck.checks.threads.ChangedAfterHandOver;
import dev.borrowcheck.checks.threads.InstanceLockedStatic;
import dev.borrowcheck.checks.threads.ReadLockedChange;
import dev.borrowcheck.checks.threads.SharedThreadLocal;
import dev.borrowcheck.checks.threads.UnsafeMapValue;
import dev.borrowcheck.checks.threads.UnsafeSingleton;
import dev.borrowcheck.checks.threads.UnsafeThreadShare;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The one list of checks, most specific first: of two findings for one hazard, the first wins.
 * Every host reads it, and the build writes Error Prone's checkers from it.
 */
public enum Rule {
  GUARDED_STATE_ESCAPE(
      "GuardedStateEscape",
      Severity.ERROR,
      "Mutable state, or a live view of it, leaves the lock that guards it",
      List.of(GuardedStateEscape.class, GuardedStateLateUse.class, UnlockedWalk.class)),
  SHARED_RESOURCE_COPY(
      "SharedResourceCopy",
      Severity.ERROR,
      "A copy shares a resource that both sides will close",
      List.of(SharedResourceCopy.class)),
  SHALLOW_COPY(
      "ShallowCopy",
      Severity.ERROR,
      "A copy shares mutable state with its source",
      List.of(
          ShallowCopy.class,
          ShallowArrayCopy.class,
          ShallowBeanCopy.class,
          ShallowRebuild.class,
          ShallowMerge.class)),
  FOREIGN_HANDLE(
      "ForeignHandle",
      Severity.ERROR,
      "A handle from one storage is used with another",
      List.of(ForeignHandle.class, DroppedImport.class)),
  REPEATED_ALIAS(
      "RepeatedAlias",
      Severity.ERROR,
      "One mutable object fills many slots and is then changed",
      List.of(
          RepeatedAlias.class,
          RepeatedFill.class,
          KeptCallbackArgument.class,
          MutatorTakenForCopy.class,
          AliasTakenForSnapshot.class,
          SharedCheckpoint.class,
          KeptRefilledElement.class,
          KeptHandlerBuffer.class,
          RefilledStage.class,
          RefilledYield.class)),
  READ_ONLY_MUTATION(
      "ReadOnlyMutation",
      Severity.ERROR,
      "Something read-only or unmodifiable is changed",
      List.of(
          ReadOnlyMutation.class,
          ShrunkArgument.class,
          UnmodifiableMutation.class,
          ReadOnlyUnwrap.class,
          UnmodifiableSupply.class,
          UnmodifiableResult.class,
          CachedValueMutation.class,
          ChangingQuery.class,
          ChangingObserver.class,
          FluentChangeOfShared.class)),
  MUTATION_WHILE_BORROWED(
      "MutationWhileBorrowed",
      Severity.ERROR,
      "A collection changes while a loop, iterator, stream or view depends on it",
      List.of(
          MutationWhileBorrowed.class,
          EmptiedKeepsake.class,
          WipedResult.class,
          ShiftedItems.class,
          CompletingWalk.class,
          KeptIterator.class)),
  MUTATED_KEY(
      "MutatedKey",
      Severity.ERROR,
      "An object is changed while it is a key in a hashed or sorted collection",
      List.of(MutatedKey.class, MutatedSecondKey.class, MutatedLentKey.class)),
  BORROW_ESCAPE(
      "BorrowEscape",
      Severity.ERROR,
      "A value outlives the resource, guard or call that lent it",
      List.of(GuardEscape.class, BorrowEscape.class, ResourceEscape.class, LateTask.class)),
  USE_AFTER_MOVE(
      "UseAfterMove",
      Severity.ERROR,
      "An object is used after it was consumed, closed, released or handed over",
      List.of(
          UseAfterMove.class,
          SecondWalk.class,
          DrainedBuffer.class,
          ExhaustedSource.class,
          UseAfterReturn.class,
          UseOfSpent.class,
          ConsumingObserver.class)),
  UNSAFE_THREAD_SHARE(
      "UnsafeThreadShare",
      Severity.WARNING,
      "Several threads reach mutable state that no lock guards",
      List.of(
          UnsafeThreadShare.class,
          UnsafeSingleton.class,
          UnsafeMapValue.class,
          ReadLockedChange.class,
          InstanceLockedStatic.class,
          SharedThreadLocal.class,
          ChangedAfterHandOver.class)),
  EXPOSED_MUTABLE_STATE(
      "ExposedMutableState",
      Severity.WARNING,
      "A method hands out state that its class protects",
      List.of(ExposedMutableState.class, SharedDefault.class)),
  RETAINED_MUTABLE_ARGUMENT(
      "RetainedMutableArgument",
      Severity.WARNING,
      "A class keeps a caller's object that it needs to own",
      List.of(RetainedMutableArgument.class)),
  SLICED_COPY(
      "SlicedCopy",
      Severity.WARNING,
      "A copy loses the subclass or its state",
      List.of(SlicedCopy.class, SlicingConstructor.class)),
  INCOMPLETE_COPY(
      "IncompleteCopy", Severity.WARNING, "A copy forgets a field", List.of(IncompleteCopy.class)),
  ALIASED_ARGUMENTS(
      "AliasedArguments",
      Severity.WARNING,
      "One object is passed twice to a call that changes one and reads the other",
      List.of(AliasedArguments.class)),
  LOST_UPDATE(
      "LostUpdate",
      Severity.WARNING,
      "A change is made to a defensive copy that is then dropped",
      List.of(LostUpdate.class, DroppedDefault.class)),
  REDUNDANT_COPY(
      "RedundantCopy",
      Severity.OFF,
      "A value that has one owner and no later use is copied",
      List.of(RedundantCopy.class)),
  UNCHECKED_SELF_CAST(
      "UncheckedSelfCast",
      Severity.OFF,
      "An override casts its parameter to its own class without a check",
      List.of(UncheckedSelfCast.class));

  private final String id;
  private final Severity defaultSeverity;
  private final String summary;

  /** Classes, since a lambda for each would slow the start of every compile. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<Class<? extends Check>> parts;

  Rule(String id, Severity defaultSeverity, String summary, List<Class<? extends Check>> parts) {
    this.id = id;
    this.defaultSeverity = defaultSeverity;
    this.summary = summary;
    this.parts = parts;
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

  List<Check> checks(Program program, Settings settings, Consumer<Hazard> sink) {
    Check.Setup setup = new Check.Setup(this, program, settings, sink);
    List<Check> checks = new ArrayList<>(parts.size());
    for (Class<? extends Check> part : parts) {
      try {
        checks.add(part.getConstructor(Check.Setup.class).newInstance(setup));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot make a " + part.getSimpleName(), e);
      }
    }
    return checks;
  }
}
