package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.fields.Refusals;

/** The part of ReadOnlyMutation in which a read-only buffer is asked for its array. */
public final class ReadOnlyUnwrap extends Check {
  public ReadOnlyUnwrap(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return calls(routine, Action.UNWRAP);
  }

  @Override
  protected void check(Flow flow) {
    flow.effects(Action.UNWRAP).forEach(unwrap -> check(flow, unwrap));
  }

  /** A read-only buffer keeps its array to itself, since that could be written. */
  private void check(Flow flow, Effect unwrap) {
    PointsTo pointsTo = program.pointsTo();
    if (unwrap.where().isDirect()
        && !pointsTo.any(
            unwrap.target(),
            unwrap.heap(),
            held -> held.layers().stream().noneMatch(layer -> layer.madeAs(Trait.READ_ONLY)))
        && !unwrap.timing().isHypothetical()
        && !isExpected(flow, unwrap)
        && !Refusals.isExamined(flow, unwrap)
        && !Failures.isCaught(
            positions.path(unwrap.where().origin()), "java.nio.ReadOnlyBufferException")) {

      report(
              flow,
              unwrap,
              names.subject(unwrap.target(), flow),
              names.of(unwrap.target(), flow) + " is read-only, so asking for its array throws")
          .comesFrom(pointsTo.of(unwrap.target(), unwrap.heap()).get(0).object())
          .witnessed()
          .needs(flow, unwrap)
          .doubt(Doubt.OBJECT, unwrap.object().size() > 1);
    }
  }
}
