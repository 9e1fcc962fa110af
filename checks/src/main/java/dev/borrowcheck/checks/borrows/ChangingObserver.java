package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.Observers;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ReadOnlyMutation in which {@code toString}, {@code equals} or {@code hashCode} works
 * out its answer in the object's own data.
 */
public final class ChangingObserver extends Check {
  private final Observers observers = new Observers(program);

  public ChangingObserver(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return calls(routine, Ability.REWRITES)
        && observers.isObserver(routine.symbol())
        && routine.outline().fields().stream().anyMatch(field -> types.isMutableData(field.type));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : observers.lastingChanges(flow)) {
      report(
              flow,
              change,
              names.subject(change.target(), flow),
              Names.of(flow.routine())
                  + " changes "
                  + names.of(change.target(), flow)
                  + " itself, so the next call gives another answer")
          .contradictory()
          .needs(flow, change)
          .causedBy(change.target());
    }
  }
}
