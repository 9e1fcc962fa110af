package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Drains;
import dev.borrowcheck.module.lifetimes.Endings;
import dev.borrowcheck.module.lifetimes.UnseenCloses;
import java.util.Set;

/** An object is used after it was consumed, closed, released or handed over. */
public final class UseAfterMove extends Check {
  public UseAfterMove(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.ENDS)
        || can(routine, Ability.CONSUMES)
        || can(routine, Ability.DRAINS)
        || routine.outline().calls().stream().anyMatch(callee -> UnseenCloses.mayBe(callee, types))
        || program.library().callback(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow own) {
    Flow flow = UnseenCloses.dispatched(program, own);
    Endings endings = new Endings(program, flow);
    Set<Path> releasedByCaller = endings.endedByCaller(Action.RELEASE);
    for (Effect end : flow.effects()) {
      Effect use =
          end.action() == Action.DRAIN
              ? new Drains(program, flow).useAfter(end)
              : endings.isRepeatedInCallback(end) ? end : endings.useAfterFinal(end);
      if (use != null && !isExpected(flow, use)) {
        boolean isLinked = endings.areLinked(end, use);
        // A class that no model names may well define what a use after close() gives.
        boolean isDocumented =
            end.action() != Action.CLOSE
                || program.library().describes(types.typeOf(end.target()))
                || use.action() == Action.VALIDATE;

        report(flow, end, use)
            .needs(flow, use)
            .doubt(
                Doubt.ROUTE,
                end.condition().contains(Fact.DISPATCHED)
                    || !isLinked
                    || endings.needsFailure(end, use))
            .doubt(Doubt.TESTED, !isLinked && !endings.areOnlyLoopsBetween(end, use))
            .doubt(
                Doubt.CLASS,
                !isDocumented && flow.routes().leads(Routes.ENTRY, use.at(), at -> at == end.at()));
      } else if (end.action() == Action.RELEASE
          && end.isNow()
          && releasedByCaller.contains(end.target())) {
        report(
                flow,
                end,
                names.subject(end.target(), flow),
                names.of(end.target(), flow)
                    + " is released here, and again by the framework once "
                    + Names.of(flow.routine())
                    + " returns")
            .inCallee("that happens", end)
            .witnessed()
            .needs(flow, end);
      } else if (end.action() == Action.CONSUME && endings.isFinal(end)) {
        checkWholeReturned(flow, end, endings);
      }
    }
  }

  /** As when an interceptor reads a response's body, and passes the response on. */
  private void checkWholeReturned(Flow flow, Effect end, Endings endings) {
    Path part = end.target();
    Effect exit =
        part.isRoot() || !part.step().equals(Step.PART)
            ? null
            : flow.routes()
                .next(
                    end,
                    effect ->
                        effect.action() == Action.RETURN && effect.target().equals(part.parent()),
                    endings.revival(end));
    if (exit != null) {
      report(
              flow,
              exit,
              names.subject(part, flow),
              names.of(part, flow) + " is returned after its content was consumed")
          .because("it is consumed", end.where().origin())
          .witnessed()
          .doubt(Doubt.CALLER, true)
          .doubt(Doubt.ROUTE, !endings.areLinked(end, exit));
    }
  }

  private Hazard report(Flow flow, Effect end, Effect use) {
    Path object = end.target();
    String past =
        switch (end.action()) {
          case CLOSE -> "closed";
          case RELEASE -> "released";
          case CONSUME -> "consumed";
          case DRAIN -> "sent to its end";
          default -> "handed over";
        };
    return report(
            flow,
            use,
            names.subject(object, flow),
            names.of(object, flow) + " is used after it was " + past)
        .because(
            "it is " + past + (end.at() == use.at() ? " in the loop's previous round" : ""),
            end.where().origin())
        .inCallee("that happens", end)
        .witnessed();
  }
}
