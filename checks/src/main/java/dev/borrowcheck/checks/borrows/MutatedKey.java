package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.borrows.KeyedCollections;
import dev.borrowcheck.module.index.Ability;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * An object changes in what its hash code or order depends on, while a collection has it filed
 * under that.
 */
public final class MutatedKey extends Check {
  public MutatedKey(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    KeyedCollections keyed = new KeyedCollections(program);
    return can(routine, Ability.MUTATES)
        && (routine.outline().iterates()
            || routine.outline().calls().stream()
                .anyMatch(
                    callee ->
                        keyed.mayBeKeyed(callee.owner.type)
                            || callee.owner.name.contentEquals("Collection")
                            || callee.owner.name.contentEquals("Iterable")));
  }

  @Override
  protected void check(Flow flow) {
    KeyedCollections keyed = new KeyedCollections(program);
    for (Effect filing : flow.effects()) {
      Path collection = filing.target();
      boolean adds = filing.action() == Action.ADD || filing.action() == Action.PUT;
      if ((adds || filing.action() == Action.READ)
          && filing.where().isDirect()
          && filing.isNow()
          && filing.object().size() == 1
          && keyed.mayBeKeyed(types.typeOf(collection))) {
        Value key =
            filing.action() == Action.PUT
                ? filing.key()
                : adds ? filing.value() : flow.resultAt(filing.at());
        if (key.only() != null
            && !types.isInert(key.get(0))
            && (adds
                || filing
                    .heap()
                    .read(filing.object(), keyed.keysOf(collection))
                    .contains(key.get(0)))) {
          check(flow, filing, key, keyed);
        }
      }
    }
  }

  /** Takes the effect by which a key goes into a collection, or is found there. */
  private void check(Flow flow, Effect filing, Value key, KeyedCollections keyed) {
    Path collection = filing.target();
    Path object = key.get(0);
    IntPredicate leaves =
        Routes.renewing(key)
            .or(Routes.renewing(filing.object()))
            .or(
                at ->
                    flow.firstAt(
                            at,
                            effect ->
                                effect.target().equals(collection)
                                    && (effect.action() == Action.REMOVE
                                        || effect.action() == Action.CLEAR))
                        != null);
    Predicate<Effect> changesKey =
        change ->
            change.action().mutates()
                && change.isNow()
                && change.target().startsWith(object)
                && isDoneTo(change, key)
                && keyed.dependence(collection, filing.heap(), object, change) != null;
    Effect change = flow.routes().next(filing, changesKey, leaves);
    // A collection that is emptied or only walked from now on never looks the key up.
    Effect lookup =
        change == null
            ? null
            : flow.routes()
                .next(
                    change,
                    effect -> effect.target().equals(collection) && dependsOnFiling(effect),
                    at ->
                        flow.firstAt(
                                at,
                                effect ->
                                    effect.target().equals(collection)
                                        && effect.action() == Action.CLEAR)
                            != null);
    boolean outlives =
        change != null
            && collection.root().isInput()
            && flow.routes()
                .exits(
                    change.at(),
                    at -> flow.firstAt(at, effect -> forgets(effect, collection)) != null);
    if (change != null && (lookup != null || outlives)) {
      String what = names.of(collection, flow);
      report(
              flow,
              change,
              names.subject(collection, flow),
              "a key of "
                  + what
                  + " is changed while "
                  + what
                  + " has it filed under its old value")
          .because(
              filing.action() == Action.READ ? "it is taken from there" : "it is put there",
              filing.where().origin())
          .because(keyed.dependence(collection, filing.heap(), object, change))
          .inCallee("the change is made", change)
          .because(
              lookup == null
                  ? null
                  : new Evidence(what + " is used again", lookup.where().origin()))
          .witnessed()
          .needs(flow, change)
          .doubt(Doubt.CALLER, lookup == null)
          .doubt(Doubt.CLASS, !program.pointsTo().isClassKnown(collection, filing.heap()))
          .remedy(new Remedy.Refile(flow, filing, change, object));
    }
  }

  /**
   * Elements have one path for all, so it takes the value's name to tell that this one is meant.
   */
  private static boolean isDoneTo(Effect change, Value key) {
    return change.object().isSameAs(key)
        || (key.name() != null
            && change.object().name() != null
            && Objects.requireNonNull(change.object().name())
                .startsWith(Objects.requireNonNull(key.name())));
  }

  private static boolean dependsOnFiling(Effect effect) {
    return effect.views().isEmpty()
        && (effect.action().resizes() || (effect.action().reads() && !effect.operands().isEmpty()))
        && effect.action() != Action.CLEAR;
  }

  private static boolean forgets(Effect effect, Path collection) {
    return effect.action() == Action.CLEAR
        ? effect.target().equals(collection)
        : !collection.isRoot() && collection.step().equals(effect.field());
  }
}
