package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;

/** The part of ReadOnlyMutation in which a routine changes data that a cache gives to everyone. */
public final class CachedValueMutation extends Check {
  public CachedValueMutation(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (isCached(callee) || types.is(callee.owner.type, Trait.CACHE)) {
        return can(routine, Ability.REWRITES);
      }
    }
    return false;
  }

  private boolean isCached(MethodSymbol method) {
    for (Attribute.Compound annotation : method.getRawAttributes()) {
      if (program.library().traitsOf(annotation).contains(Trait.CACHE)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : flow.effects()) {
      Path name = change.object().name();
      int fetch =
          name == null || !name.isRoot() || !name.root().isLocal() ? -1 : name.root().index();
      Instruction.Call call = fetch < 0 || fetch == change.at() ? null : flow.callAt(fetch);
      if (call == null
          || !change.action().mutates()
          || change.action() == Action.STORE
          || !change.isNow()
          || change.isLocked()
          || !types.isMutableData(call.resultType())
          || program.pointsTo().mayBeThreadSafe(change.target(), change.heap())) {
        continue;
      }
      // A call on 'this' passes by the proxy that does the caching.
      boolean isProxied =
          isCached(call.method())
              && flow.firstAt(fetch, made -> made.action() == Action.CALL && made.target().isThis())
                  == null;
      if (isProxied
          || (types.is(call.method().owner.type, Trait.CACHE) && isValue(change, flow, fetch))) {
        String source = Names.ofCall(flow.body().node(fetch).origin());
        report(
                flow,
                change,
                call.method().name.toString(),
                "this changes the cached result of " + source + ", which all callers share")
            .because("it is obtained", flow.body().node(fetch).origin())
            .inCallee("the change is made", change)
            .contradictory()
            .doubt(Doubt.INTENT, !isProxied && mayBeGathering(flow, change, fetch));
      }
    }
  }

  /** Not a view of the cache, a value that is put back, or one that was made to gather things. */
  private static boolean isValue(Effect change, Flow flow, int fetch) {
    Effect load = flow.firstAt(fetch, put -> put.action() == Action.PUT);
    return change.views().stream().noneMatch(view -> view.root().index() == fetch)
        && flow.first(
                put ->
                    put.action() == Action.PUT
                        && put.at() != fetch
                        && put.value().contains(change.target()))
            == null
        && (load == null || !load.value().all(made -> isEmpty(flow, made, fetch)));
  }

  private static boolean isEmpty(Flow flow, Path made, int fetch) {
    return made.isFresh()
        && flow.firstAt(fetch, fill -> fill.action().inserts() && fill.target().equals(made))
            == null
        && flow.heap().linked(made, Step.SOURCE).isEmpty();
  }

  /**
   * A routine that answers from the value and rearranges it, or adds to what a loader in sight has
   * computed, means the change for its own answer.
   */
  private static boolean mayBeGathering(Flow flow, Effect change, int fetch) {
    boolean isLoadedHere = flow.firstAt(fetch, put -> put.action() == Action.PUT) != null;
    boolean filters = change.action() == Action.REMOVE && change.key().isEmpty();
    boolean answers =
        !flow.routine().getReturnType().isPrimitiveOrVoid()
            && flow.routes()
                    .next(
                        change.at(),
                        use ->
                            use.target().equals(change.target())
                                && (use.action() == Action.RETURN || use.action().reads()),
                        at -> false)
                != null;
    return !answers || !(isLoadedHere || filters || change.action() == Action.SORT);
  }
}
