package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.lifetimes.Endings;
import java.util.function.Predicate;

/**
 * The part of UseAfterMove in which an override walks twice over what its framework gives out once.
 */
public final class SecondWalk extends Check {
  public SecondWalk(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.library().callback(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow flow) {
    new Endings(program, flow)
        .endedByCaller(Action.CONSUME)
        .forEach(once -> checkWalkedOnce(flow, once));
  }

  private void checkWalkedOnce(Flow flow, Path iterable) {
    Predicate<Effect> walks =
        effect ->
            effect.action() == Action.READ
                && effect.target().equals(iterable)
                && !effect.views().isEmpty();
    Effect first = flow.first(walks);
    Effect again =
        first == null
            ? null
            : flow.routes()
                .next(
                    first, walks.and(effect -> !effect.views().equals(first.views())), at -> false);
    if (first != null && again != null) {
      report(
              flow,
              again,
              names.subject(iterable, flow),
              names.of(iterable, flow) + " can be walked only once")
          .because("it is first walked", first.where().origin())
          .witnessed();
    }
  }
}
