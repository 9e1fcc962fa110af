package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Endings;
import dev.borrowcheck.module.threads.DirectExecutors;
import java.util.List;

/** The part of BorrowEscape in which a task outlives the resource that it reads from. */
public final class LateTask extends Check {
  public LateTask(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.ENDS)
        && (!routine.symbol().getReturnType().isPrimitiveOrVoid()
            || can(routine, Ability.KEEPS)
            || can(routine, Ability.SPAWNS));
  }

  @Override
  protected void check(Flow flow) {
    Endings endings = new Endings(program, flow);
    for (Effect effect :
        flow.effects(Action.CLOSE).isEmpty() ? List.<Effect>of() : flow.effects()) {
      if (effect.timing() == Timing.CONCURRENT
          || effect.timing() == Timing.STAGE
          || effect.timing() == Timing.LATER
          || endings.isInResult(effect)) {
        checkTask(flow, endings, effect);
      }
    }
  }

  private void checkTask(Flow flow, Endings endings, Effect use) {
    Path resource = use.target();
    boolean needsIt =
        use.action() == Action.USE
            || (types.is(resource, Trait.RESOURCE)
                && (use.action().reads() || use.action() == Action.ESCAPE));
    Effect close =
        !needsIt || !resource.isRoot()
            ? null
            : flow.routes()
                .next(
                    use.at(),
                    effect ->
                        effect.action() == Action.CLOSE
                            && effect.isNow()
                            && effect.target().equals(resource),
                    endings::joins);
    if (close != null
        && !endings.isAwaited(use)
        && !DirectExecutors.mayRun(new Tasks(flow, use.at()), program)
        && endings.isAlwaysClosedAfter(use, resource)
        && !program.pointsTo().mayBe(resource, use.heap(), Trait.REUSABLE)) {
      String what = names.of(resource, flow);
      report(
              flow.body().node(use.at()).origin(),
              names.subject(resource, flow),
              "a task that runs later uses " + what + ", which may be closed by then")
          .because(what + " is closed", close.where().origin())
          .witnessed()
          .needs(flow, use)
          .doubt(
              Doubt.UNKNOWN_CODE,
              use.action() == Action.ESCAPE
                  || (isStartedInCallee(flow, use)
                      && positions.within(flow, use.where()).routine().equals(flow.routine())))
          .doubt(Doubt.CALLER, isStartedInCallee(flow, use));
    }
  }

  /**
   * A callee that starts a task of its own mostly waits for it or cancels it, in ways that no model
   * shows.
   */
  private boolean isStartedInCallee(Flow flow, Effect use) {
    return use.timing() != Timing.LATER
        && use.timing() != Timing.SOMETIME
        && !new Tasks(flow, use.at()).areOwn(types);
  }
}
