package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.Observers;
import dev.borrowcheck.module.lifetimes.Cursors;

/**
 * The part of UseAfterMove in which {@code toString}, {@code equals} or {@code hashCode} reads its
 * object's buffer by the cursor, and so uses it up.
 */
public final class ConsumingObserver extends Check {
  private final Observers observers = new Observers(program);

  public ConsumingObserver(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return observers.isObserver(routine.symbol())
        && types.instanceFields(routine.symbol().enclClass()).stream()
            .anyMatch(field -> types.extend(field.type, "java.nio.Buffer"));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect move : flow.effects(Action.STORE)) {
      Path buffer = move.target();
      if (buffer.field() != null
          && buffer.parent().isThis()
          && buffer.field().owner.equals(flow.routine().owner)
          && observers.isObserver(flow.routine())
          && Cursors.staysMoved(program, flow, move, Routes.ENTRY)) {
        report(
                flow,
                move,
                names.subject(buffer, flow),
                Names.of(flow.routine())
                    + " moves the cursor of "
                    + names.of(buffer, flow)
                    + ", so what it reads is gone for the next reader")
            .inCallee("that happens", move)
            .contradictory()
            .needs(flow, move)
            .causedBy(buffer.field());
      }
    }
  }
}
