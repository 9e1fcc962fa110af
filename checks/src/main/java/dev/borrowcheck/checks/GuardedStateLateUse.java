package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.module.Guarding;
import dev.borrowcheck.module.Guarding.Basis;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The half of GuardedStateEscape in which state is used after the unlock, or by a later task. */
final class GuardedStateLateUse extends GuardCheck {
  GuardedStateLateUse(Setup setup) {
    super(setup);
  }

  @Override
  boolean mayLetOut(Routine routine) {
    if ((routine.symbol().flags() & Flags.SYNCHRONIZED) != 0) {
      return sketches.of(routine).hasClosures() || leads.in(routine, Lead.SPAWNS);
    }
    return program.lockLeads().mayLock(routine.symbol())
        || routine.outline().calls().stream().anyMatch(this::returnsUnderLock);
  }

  private boolean returnsUnderLock(MethodSymbol callee) {
    return types.is(callee.getReturnType(), Trait.DATA)
        && !program.library().describes(callee.enclClass())
        && program.lockLeads().mayLock(callee);
  }

  @Override
  void check(Flow flow) {
    Set<List<Object>> reported = new HashSet<>();
    for (Effect effect : flow.effects()) {
      if (effect.action().accesses() || effect.action() == Action.ESCAPE) {
        checkLateUse(flow, effect, reported);
      }
    }
  }

  private void checkLateUse(Flow flow, Effect effect, Set<List<Object>> reported) {
    Path state = effect.target();
    boolean isTask =
        effect.timing() != Timing.NOW
            && effect.timing() != Timing.PARALLEL
            && effect.timing() != Timing.SOMETIME;
    List<Hold> taken =
        isTask && effect.object().takenUnder().isEmpty()
            ? locksAround(flow, effect)
            : effect.object().takenUnder();
    if (taken.isEmpty()
        || effect.isLocked()
        || (isTask && new Tasks(flow, effect.at()).waitsAt(effect.at()))
        || !isOwnState(state)
        || !types.isMutableData(types.typeOf(state))) {
      return;
    }
    Guarding guarding = guarding(flow, effect, state);
    if (guarding == null
        || guarding.basis() == Basis.WRAPPER
        || guarding.basis() == Basis.SOME_WRITERS
        || guarding.basis() == Basis.MOST_WRITERS
        || !isHeld(guarding, taken, flow)
        || isLeftToItsClass(flow, effect)
        || isHeld(guarding, List.of(), flow)
        || (!isTask
            && program.members(flow.routine()).isHelper(flow.routine())
            && callersLock(flow, guarding))
        || !reported.add(
            List.of(
                state,
                taken.get(0).path(),
                effect.object().name() == null ? state : effect.object().name()))) {
      return;
    }
    String what = names.of(state, flow);
    String message =
        isTask
            ? "a task that runs later uses " + what + " without the lock"
            : what + " is used after its lock is released";
    explain(report(flow, effect, guarding.field().name.toString(), message), guarding, what)
        .because("it was read under the lock taken", taken.get(0).taken())
        .certainIf(effect.action() != Action.ESCAPE)
        .remedy(new Remedy.CopyUnderLock(flow, effect, guarding));
  }

  /** A part that takes a lock of its own answers for what it does with its fields. */
  private boolean isLeftToItsClass(Flow flow, Effect use) {
    VarSymbol field = use.target().field();
    MethodSymbol user = use.where().leaf().routine();
    return field != null
        && user.owner.equals(field.owner)
        && !user.owner.equals(flow.routine().owner)
        && !use.target().parent().isThis()
        && program.lockLeads().mayLock(user);
  }

  private boolean callersLock(Flow helper, Guarding guarding) {
    return program.facts(guarding.field()).uses().stream()
        .filter(
            use ->
                use.effect().action().accesses()
                    && use.effect().where().passesThrough(helper.routine()))
        .allMatch(use -> use.effect().isLocked());
  }

  /** The locks held by the instruction that hands a task on. */
  private static List<Hold> locksAround(Flow flow, Effect task) {
    Effect handOver = flow.firstAt(task.at(), Effect::isNow);
    return handOver == null ? List.of() : handOver.holds();
  }
}
