package dev.borrowcheck.checks;

import dev.borrowcheck.checks.borrows.AliasedArguments;
import dev.borrowcheck.checks.borrows.CachedValueMutation;
import dev.borrowcheck.checks.borrows.KeptRefilledElement;
import dev.borrowcheck.checks.borrows.MutatedKey;
import dev.borrowcheck.checks.borrows.MutationWhileBorrowed;
import dev.borrowcheck.checks.borrows.MutatorTakenForCopy;
import dev.borrowcheck.checks.borrows.ReadOnlyMutation;
import dev.borrowcheck.checks.borrows.RefilledYield;
import dev.borrowcheck.checks.borrows.RepeatedAlias;
import dev.borrowcheck.checks.borrows.RepeatedFill;
import dev.borrowcheck.checks.borrows.UnmodifiableMutation;
import dev.borrowcheck.checks.borrows.UnmodifiableResult;
import dev.borrowcheck.checks.borrows.UnmodifiableSupply;
import dev.borrowcheck.checks.copies.IncompleteCopy;
import dev.borrowcheck.checks.copies.LostUpdate;
import dev.borrowcheck.checks.copies.RedundantCopy;
import dev.borrowcheck.checks.copies.ShallowArrayCopy;
import dev.borrowcheck.checks.copies.ShallowBeanCopy;
import dev.borrowcheck.checks.copies.ShallowCopy;
import dev.borrowcheck.checks.copies.ShallowRebuild;
import dev.borrowcheck.checks.copies.SharedResourceCopy;
import dev.borrowcheck.checks.copies.SlicedCopy;
import dev.borrowcheck.checks.copies.UncheckedSelfCast;
import dev.borrowcheck.checks.exposure.ExposedMutableState;
import dev.borrowcheck.checks.exposure.RetainedMutableArgument;
import dev.borrowcheck.checks.guards.GuardedStateEscape;
import dev.borrowcheck.checks.guards.GuardedStateLateUse;
import dev.borrowcheck.checks.handles.ForeignHandle;
import dev.borrowcheck.checks.moves.BorrowEscape;
import dev.borrowcheck.checks.moves.DrainedBuffer;
import dev.borrowcheck.checks.moves.ResourceEscape;
import dev.borrowcheck.checks.moves.UseAfterMove;
import dev.borrowcheck.checks.threads.UnsafeMapValue;
import dev.borrowcheck.checks.threads.UnsafeSingleton;
import dev.borrowcheck.checks.threads.UnsafeThreadShare;
import java.util.List;

/** The classes that make up each check. */
final class Checks {
  private Checks() {}

  static List<Check> of(Check.Setup setup) {
    return switch (setup.rule()) {
      case GUARDED_STATE_ESCAPE ->
          List.of(new GuardedStateEscape(setup), new GuardedStateLateUse(setup));
      case SHARED_RESOURCE_COPY -> List.of(new SharedResourceCopy(setup));
      case SHALLOW_COPY ->
          List.of(
              new ShallowCopy(setup),
              new ShallowArrayCopy(setup),
              new ShallowBeanCopy(setup),
              new ShallowRebuild(setup));
      case FOREIGN_HANDLE -> List.of(new ForeignHandle(setup));
      case REPEATED_ALIAS ->
          List.of(
              new RepeatedAlias(setup),
              new RepeatedFill(setup),
              new MutatorTakenForCopy(setup),
              new KeptRefilledElement(setup),
              new RefilledYield(setup));
      case READ_ONLY_MUTATION ->
          List.of(
              new ReadOnlyMutation(setup),
              new UnmodifiableMutation(setup),
              new UnmodifiableSupply(setup),
              new UnmodifiableResult(setup),
              new CachedValueMutation(setup));
      case MUTATION_WHILE_BORROWED -> List.of(new MutationWhileBorrowed(setup));
      case MUTATED_KEY -> List.of(new MutatedKey(setup));
      case BORROW_ESCAPE -> List.of(new BorrowEscape(setup), new ResourceEscape(setup));
      case USE_AFTER_MOVE -> List.of(new UseAfterMove(setup), new DrainedBuffer(setup));
      case UNSAFE_THREAD_SHARE ->
          List.of(
              new UnsafeThreadShare(setup), new UnsafeSingleton(setup), new UnsafeMapValue(setup));
      case EXPOSED_MUTABLE_STATE -> List.of(new ExposedMutableState(setup));
      case RETAINED_MUTABLE_ARGUMENT -> List.of(new RetainedMutableArgument(setup));
      case SLICED_COPY -> List.of(new SlicedCopy(setup));
      case INCOMPLETE_COPY -> List.of(new IncompleteCopy(setup));
      case ALIASED_ARGUMENTS -> List.of(new AliasedArguments(setup));
      case LOST_UPDATE -> List.of(new LostUpdate(setup));
      case REDUNDANT_COPY -> List.of(new RedundantCopy(setup));
      case UNCHECKED_SELF_CAST -> List.of(new UncheckedSelfCast(setup));
    };
  }
}
