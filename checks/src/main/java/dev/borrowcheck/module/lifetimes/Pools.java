package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the objects that a routine takes from another object's store, gives back to it, and goes on
 * to use.
 */
public final class Pools {
  /** The insertion that gives the object back, and the next use. */
  public record Return(Effect giving, Path object, Effect use) {}

  private Pools() {}

  public static List<Return> in(Flow flow) {
    List<Return> found = new ArrayList<>();
    for (Effect giving : flow.effects(Action.ADD)) {
      Value object = giving.value();
      Path name = object.name();
      if (name == null
          || !name.isRoot()
          || !name.root().isLocal()
          || !object.any(Path::isFresh)
          || name.root().index() == giving.at()
          || !isByPool(flow, giving)
          || flow.firstAt(
                  name.root().index(),
                  taking ->
                      taking.action() == Action.REMOVE
                          && taking.target().equals(giving.target())
                          && isByPool(flow, taking))
              == null) {
        continue;
      }
      Effect use =
          flow.routes()
              .next(
                  giving,
                  next ->
                      next.isNow()
                          && (next.action().accesses()
                              || next.action() == Action.RETURN
                              || next.action() == Action.CALL)
                          && next.object().isSameAs(object),
                  Routes.renewing(object));
      use =
          use != null
              ? use
              : flow.first(
                  exit ->
                      exit.action() == Action.RETURN
                          && Views.shown(exit.object(), exit.heap()).hasSamePaths(object)
                          && flow.routes().leads(exit.at(), giving.at()));
      if (use != null) {
        found.add(new Return(giving, use.target(), use));
      }
    }
    return found;
  }

  /** A class may well put an element back in its own queue, and work with it. */
  private static boolean isByPool(Flow flow, Effect effect) {
    VarSymbol store = effect.target().field();
    return store != null
        && effect.isNow()
        && !effect.where().isDirect()
        && !store.owner.equals(flow.routine().owner)
        && effect.where().leaf().routine().owner.equals(store.owner);
  }
}
