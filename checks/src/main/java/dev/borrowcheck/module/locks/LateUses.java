package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the uses of guarded state that come after the unlock, in a later task, or under another
 * lock.
 */
public final class LateUses {
  /**
   * One such use.
   *
   * @param change a change under the guard that can come meanwhile
   * @param hold the lock under which the state was read; or the other one, if the use is locked
   */
  public record LateUse(Effect use, GuardedState guarding, FieldUse change, Hold hold) {
    public boolean isTask() {
      return isInTask(use);
    }
  }

  private final Program program;
  private final TypeFacts types;

  public LateUses(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public List<LateUse> in(Flow flow) {
    List<LateUse> found = new ArrayList<>();
    Leaks leaks = new Leaks(program, flow);
    for (Effect use :
        Routines.constructs(flow.routine()) || Routines.isLambda(flow.routine())
            ? List.<Effect>of()
            : flow.effects()) {
      LateUse late = of(flow, leaks, use);
      if (late != null) {
        found.add(late);
      }
    }
    return found;
  }

  private @Nullable LateUse of(Flow flow, Leaks leaks, Effect use) {
    boolean isTask = isInTask(use);
    List<Hold> taken =
        isTask && use.object().takenUnder().isEmpty()
            ? locksAround(flow, use)
            : use.object().takenUnder();
    boolean isReleased =
        !use.holds().containsAll(taken)
            && !asksSize(flow, use)
            && (use.action().accesses() || use.action() == Action.ESCAPE);
    boolean mayBeUnguarded =
        use.isLocked()
            ? walks(use)
                || resizes(use)
                || (isReleased && use.action().reads() && use.where().isDirect())
            : isReleased;
    GuardedState guarding =
        mayBeUnguarded && types.isMutableData(types.typeOf(use.target()))
            ? leaks.guarding(use, use.target())
            : null;
    boolean goesThrough = isReleased && !isTask && goesThroughAfterOwnLock(flow, use, taken);
    if (guarding == null && goesThrough) {
      guarding = program.locksets().claimedBy(flow.routine(), taken, use.target());
    }
    FieldUse change = guarding == null ? null : guarding.changeAfter(flow, use, program);
    if (guarding == null
        || change == null
        || !(guarding.isCertain()
            || locksView(use)
            || takesOtherLock(flow, use, guarding)
            || goesThrough
            || (!isTask && isWalkAfterOwnLock(flow, use, taken)))
        || leaks.isHeld(guarding, use.holds())
        || (!isTask && new CallerLocks(program).areHeldThroughout(flow.routine(), guarding))) {
      return null;
    } else if (use.isLocked()) {
      return walks(use) || resizes(use) || leaks.isHeld(guarding, taken)
          ? new LateUse(use, guarding, change, use.holds().get(0))
          : null;
    }
    boolean isTaskSafe =
        isTask
            && (new Tasks(flow, use.at()).waitsAt(use.at()) || isHandedOver(flow, use, guarding));
    for (Hold lock : isTaskSafe || isLeftToItsClass(flow, use) ? List.<Hold>of() : taken) {
      if (leaks.isHeld(guarding, List.of(lock))) {
        return new LateUse(use, guarding, change, lock);
      }
    }
    return null;
  }

  /**
   * A routine that itself locks to get at a collection knows of the guard, whatever other writers
   * do.
   */
  private static boolean isWalkAfterOwnLock(Flow flow, Effect use, List<Hold> taken) {
    return walks(use) && isAfterOwnLock(flow, use, taken);
  }

  /** By a view, or by one index after another, while the collection stays in its field. */
  private static boolean goesThroughAfterOwnLock(Flow flow, Effect use, List<Hold> taken) {
    return use.action() == Action.READ
        && use.where().isDirect()
        && isAfterOwnLock(flow, use, taken)
        && (walks(use) || isByIndexInLoop(flow, use))
        && !Detachment.mayBeReplaced(flow, use.target());
  }

  private static boolean isByIndexInLoop(Flow flow, Effect read) {
    MethodSymbol getter = read.where().origin().callee();
    return getter != null
        && getter.type.getParameterTypes().stream().anyMatch(Type::isPrimitive)
        && flow.routes().leads(read.at(), read.at(), Routes.renewing(read.object()));
  }

  private static boolean isAfterOwnLock(Flow flow, Effect use, List<Hold> taken) {
    return !use.isLocked()
        && taken.stream()
            .map(Hold::taken)
            .anyMatch(at -> at != null && at.routine().equals(flow.routine()));
  }

  /** As in {@code taken = queue; if (!queue.isEmpty()) queue = new ArrayList<>();} */
  public boolean isSwappedUnlessEmpty(Flow flow, Effect use) {
    Path state = use.target();
    return !state.isRoot()
        && flow.storesTo(state.step()).stream()
            .anyMatch(store -> Conditions.tests(store.condition(), state));
  }

  /** A view has a monitor of its own: {@code synchronized (keys)} does not lock the map. */
  private static boolean locksView(Effect use) {
    return use.holds().stream().anyMatch(hold -> use.views().contains(hold.path()));
  }

  /** Whether the change holds no lock but the guard, so that the use can share none with it. */
  public boolean hasOnlyGuard(LateUse late) {
    FieldUse change = late.change();
    return change.effect().holds().stream()
        .map(hold -> program.lockNames().held(List.of(hold), change.holder(), change.routine()))
        .allMatch(names -> names.contains(late.guarding().guard()));
  }

  /** A size is out of date once the lock is released, wherever it is read. */
  private boolean asksSize(Flow flow, Effect use) {
    Instruction.Call call = flow.callAt(use.at());
    Summary model = call == null ? null : program.library().binding(call.shape());
    Term answer = model == null || model.result() == null ? Constant.ANY : model.result().term();
    return (answer instanceof Fact test ? test.subject() : answer) instanceof Path asked
        && asked.has(Step.SIZE);
  }

  private static boolean isInTask(Effect use) {
    return use.timing() == Timing.LATER
        || use.timing() == Timing.CONCURRENT
        || use.timing() == Timing.STAGE;
  }

  /**
   * An accessor that takes the lock and lets the state out gets the finding, for all its callers.
   */
  public boolean isHandedOutBy(@Nullable Origin locking, Flow flow) {
    MethodSymbol accessor = locking == null ? null : locking.routine();
    return accessor != null
        && !accessor.equals(flow.routine())
        && !Routines.isLambda(accessor)
        && !types.isInert(accessor.getReturnType())
        && program.index().contains(accessor.enclClass())
        && Visibility.isOutward(accessor, program);
  }

  /** Whether the routine itself goes through a collection, by way of a view. */
  private static boolean walks(Effect use) {
    return use.action() == Action.READ
        && use.isNow()
        && !use.views().isEmpty()
        && use.where().isDirect()
        && use.holds().stream().allMatch(hold -> !hold.path().isUnknown());
  }

  private static boolean resizes(Effect use) {
    return use.action().resizes()
        && use.isNow()
        && use.where().isDirect()
        && use.holds().stream().allMatch(hold -> !hold.path().isUnknown());
  }

  /**
   * A routine that takes a lock for a collection means to guard it, but the rest of the class takes
   * another.
   */
  private boolean takesOtherLock(Flow flow, Effect use, GuardedState guarding) {
    boolean isOwn =
        use.isLocked()
            && use.holds().stream()
                .map(Hold::taken)
                .allMatch(at -> at != null && at.routine().equals(flow.routine()));
    return isOwn
        && guarding.holder().equals(use.target())
        && (guarding.basis() == GuardedState.Basis.WRAPPER
            ? walks(use)
                && guarding.changes().stream()
                    .anyMatch(
                        change ->
                            change.effect().action() == Action.REMOVE
                                && !change.effect().isLocked())
            : resizes(use)
                && program.facts(guarding.field()).isFixed()
                && new Discipline(program, guarding).isBrokenBy(flow.routine()));
  }

  /** As in {@code submit(batch); batch = new Batch();}, which leaves the task the only owner. */
  private static boolean isHandedOver(Flow flow, Effect task, GuardedState guarding) {
    return flow.storesTo(Step.field(guarding.field())).stream()
        .anyMatch(
            store ->
                store.at() >= task.at() && store.isLocked() && store.value().all(Path::isFresh));
  }

  /** A part that takes a lock of its own answers for what it does with its fields. */
  private boolean isLeftToItsClass(Flow flow, Effect use) {
    VarSymbol field = use.target().field();
    MethodSymbol user = use.where().leaf().routine();
    return field != null
        && user.owner.equals(field.owner)
        && !user.owner.equals(flow.routine().owner)
        && !use.target().parent().isThis()
        && program.members(user).usesLocks();
  }

  /** Whether every caller holds another lock, which the writers' callers may hold as well. */
  public boolean isLockedByCallers(Flow flow, LateUse late) {
    return !late.isTask() && new CallerLocks(program).areHeldThroughout(flow.routine());
  }

  /** The locks held by the instruction that hands a task on. */
  private static List<Hold> locksAround(Flow flow, Effect task) {
    Effect handOver = flow.firstAt(task.at(), Effect::isNow);
    return handOver == null ? List.of() : handOver.holds();
  }
}
