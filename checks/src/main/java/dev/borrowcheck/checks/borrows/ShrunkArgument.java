package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;
import java.util.function.Predicate;

/**
 * The part of ReadOnlyMutation in which a query removes entries from its argument, or from a field,
 * through a view.
 */
public final class ShrunkArgument extends Check {
  public ShrunkArgument(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.RESIZES) && can(routine, Ability.GIVES_READ_ONLY);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : flow.effects(Action.REMOVE)) {
      if (!change.timing().isHypothetical() && shrinksArgumentForResult(flow, change)) {
        String what = names.of(change.target(), flow);
        report(
                flow,
                change,
                names.subject(change.target(), flow),
                "this removes entries from "
                    + what
                    + " itself, to compute a result from a live view of it")
            .contradictory();
      }
    }
  }

  /**
   * As in {@code keys = map.keySet(); keys.retainAll(other); return keys;}, which takes the view
   * for a copy.
   */
  private static boolean shrinksArgumentForResult(Flow flow, Effect change) {
    Path view = change.views().isEmpty() ? null : change.views().get(0);
    if (view == null
        || !(change.target().isParameter() || change.target().field() != null)
        || !change.where().isDirect()
        || !view.madeAs(Trait.CLOSED_TO_ADDITIONS)) {
      return false;
    }
    // A routine that is there to prune the map goes on with the map, or answers nothing.
    Predicate<Effect> readsMap =
        read -> read.action().reads() && read.target().equals(change.target());
    return flow.result().contains(view)
        || (change.key().isEmpty()
            && !flow.routine().getReturnType().hasTag(TypeTag.VOID)
            && flow.routes()
                    .next(
                        change,
                        readsMap.and(read -> read.views().contains(view)),
                        at -> at == view.root().index())
                != null
            && flow.firstOn(
                    change.target(), other -> other.action().mutates() && other.views().isEmpty())
                == null);
  }
}
