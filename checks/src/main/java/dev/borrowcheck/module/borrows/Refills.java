package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Rounds;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the objects that a routine puts in a container, changes, and puts there again. */
public final class Refills {
  /**
   * An object that changes while a container holds it.
   *
   * @param payload the object, and the way to it from what is inserted
   * @param isAddedAgain whether it is; if not, the change empties it
   */
  public record Refill(Effect insertion, Reach payload, Effect change, boolean isAddedAgain) {
    /** Whether keys may be meant to have one group in common, which grows. */
    public boolean mayBeGroup() {
      return insertion.action() == Action.PUT && Payloads.grows(change);
    }

    /** Whether one callee does both, to state of its own, and so answers for that itself. */
    public boolean isCalleesOwn() {
      return !insertion.where().isDirect()
          && !payload.object().isRoot()
          && Objects.equals(insertion.where().origin().callee(), change.where().origin().callee());
    }
  }

  private final Program program;
  private final Flow flow;
  private final Payloads payloads;
  private final CommonObjects common;

  public Refills(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
    this.payloads = new Payloads(program, flow);
    this.common = new CommonObjects(program, flow, payloads);
  }

  public List<Refill> all() {
    boolean empties = !flow.effects(Action.CLEAR).isEmpty();
    List<Refill> found = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      for (Effect insertion :
          effect.action() == Action.RUN
                  && (passesRefilled(effect) || (empties && passesEmptied(effect)))
              ? program.calls().effectsOf(flow, effect, Ability.INSERTS)
              : List.of(effect)) {
        boolean inserts =
            insertion.action().inserts()
                && insertion.field() == null
                && insertion.isNow()
                && !(insertion.action() == Action.FILL && insertion.where().isDirect())
                && (empties || mayComeAgain(insertion) || effect.action() == Action.RUN);
        Refill refill = inserts ? of(insertion, effect) : null;
        if (refill != null) {
          found.add(refill);
        }
      }
    }
    return found;
  }

  /** Whether an insertion is in a loop or a callback, or another like it is in the body. */
  private boolean mayComeAgain(Effect insertion) {
    return flow.body().mayRepeat(insertion.at())
        || insertion.isInCallback()
        || flow.firstOn(
                insertion.target(),
                other -> other.action() == insertion.action() && other.at() != insertion.at())
            != null;
  }

  /** The insertions that leave an object, or a view of it, in a container for the next round. */
  public List<Effect> keeping(Path reused) {
    List<Effect> found = new ArrayList<>();
    for (Effect insertion : flow.effects()) {
      Value kept =
          switch (insertion.action()) {
            case PUT -> insertion.key().or(insertion.value());
            case ADD -> insertion.value();
            default -> Value.NONE;
          };
      if ((kept.contains(reused) || Views.shown(kept, insertion.heap()).contains(reused))
          && insertion.isNow()
          && (!reused.isDefinite()
              || (insertion.target().root().isInput() && !isEmptiedAfter(insertion)))) {
        found.add(insertion);
      }
    }
    return found;
  }

  /** Whether the routine goes on to empty the container, or to wait for whoever does. */
  private boolean isEmptiedAfter(Effect insertion) {
    Predicate<Effect> empties =
        effect ->
            effect.action() == Action.JOIN
                || (effect.target().equals(insertion.target())
                    && (effect.action() == Action.CLEAR || effect.action() == Action.REMOVE));
    return flow.routes().next(insertion, empties, at -> false) != null;
  }

  /** Whether unknown code is given an object that is filled anew, in a loop or on each call. */
  private boolean passesRefilled(Effect run) {
    return run.isNow()
        && run.operands().stream()
            .map(operand -> Views.shown(operand, run.heap()).only())
            .anyMatch(given -> given != null && isRefilledFor(run, given));
  }

  private boolean isRefilledFor(Effect run, Path given) {
    return given.isFresh()
        ? flow.firstOn(
                    given,
                    change ->
                        change.action().mutates()
                            && (change.where().isDirect() || payloads.isSetting(change)))
                != null
            && flow.routes().leads(run.at(), run.at(), Routes.renewing(Value.of(given)))
        : refillOnEachCall(run, given) != null;
  }

  /** As in {@code sample[0] = x; listener.accept(sample);}, where the field keeps its array. */
  private @Nullable Effect refillOnEachCall(Effect keeping, Path object) {
    VarSymbol field = object.depth() == 1 && object.parent().isThis() ? object.field() : null;
    Effect write =
        field == null || !field.type.hasTag(TypeTag.ARRAY) || Routines.constructs(flow.routine())
            ? null
            : flow.firstOn(
                object,
                change ->
                    change.action() == Action.WRITE
                        && change.where().isDirect()
                        && change.value().any(value -> value.start().isParameter())
                        && !flow.routes()
                            .leads(Routes.ENTRY, keeping.at(), at -> at == change.at()));
    return field != null
            && write != null
            && field.owner instanceof ClassSymbol
            && program.facts(field).isFixed()
        ? write
        : null;
  }

  /** As in {@code sink.accept(batch); batch.clear();} */
  private boolean passesEmptied(Effect run) {
    return run.isNow()
        && flow.routes()
                .next(
                    run,
                    clear ->
                        clear.action() == Action.CLEAR
                            && clear.where().isDirect()
                            && clear.isExact()
                            && run.isGiven(clear.target()),
                    at -> false)
            != null;
  }

  /**
   * Takes the effect of the flow that stands for the insertion, which may be a call through an
   * interface.
   */
  private @Nullable Refill of(Effect insertion, Effect shown) {
    for (Reach payload : payloads.of(insertion)) {
      Refill refill = of(insertion, shown, payload);
      if (refill != null) {
        return refill;
      }
    }
    return null;
  }

  private @Nullable Refill of(Effect insertion, Effect shown, Reach reach) {
    Path object = reach.object();
    Path container = insertion.target();
    Predicate<Effect> changes = effect -> payloads.overwrites(effect, insertion, reach);
    IntPredicate replaced =
        at -> flow.firstAt(at, store -> replaces(store, object, insertion)) != null;
    if (flow.first(changes) == null
        || replaced.test(insertion.at())
        || common.isShareable(insertion, reach)) {
      return null;
    }
    IntPredicate renewed =
        Routes.renewing(Value.of(object))
            .or(replaced)
            .or(isKept(container) ? at -> false : Routes.renewing(insertion.object()))
            .or(
                at ->
                    flow.firstAt(
                            at,
                            effect ->
                                effect.target().equals(container)
                                    && (effect.action() == Action.CLEAR
                                        || effect.action() == Action.REMOVE))
                        != null);
    boolean isInCallback = insertion.isInCallback() && object.root().index() != insertion.at();
    Effect change =
        isInCallback
            ? flow.firstAt(insertion.at(), changes)
            : flow.routes().next(insertion, changes, renewed);
    if (change == null) {
      boolean stays =
          shown.action() == Action.RUN
              && insertion.action() == Action.ADD
              && container.root().isInput()
              && flow.routes().exits(insertion.at(), renewed);
      Effect nextCall =
          stays && reach.holder() == null ? refillOnEachCall(insertion, object) : null;
      return nextCall == null ? null : new Refill(insertion, reach, nextCall, true);
    } else if (common.spares(change, insertion, reach)) {
      return null;
    }
    // One search from the insertion, so that a flag which it sets rules out the next.
    Predicate<Effect> again =
        effect ->
            shown.action() == Action.RUN
                ? effect.at() == shown.at()
                : insertsAgain(effect, insertion, reach, new Rounds(flow, insertion.at(), renewed));
    boolean isAddedAgain =
        isInCallback
            || (flow.routes().next(change, again, renewed) != null
                && flow.routes().next(insertion, again, renewed) != null);
    return isAddedAgain || change.action() == Action.CLEAR
        ? new Refill(insertion, reach, change, isAddedAgain)
        : null;
  }

  /** A container that another holds outlasts the round in which it is looked up or made. */
  private boolean isKept(Path container) {
    return container.root().isInput()
        || flow.first(keeping -> keeping.action().inserts() && keeping.value().contains(container))
            != null;
  }

  /** Whether a store gives another value to the field that the object was inserted from. */
  private static boolean replaces(Effect store, Path object, Effect insertion) {
    Step field = store.field();
    return field != null
        && (object.field() != null
            ? object.step().equals(field) && !store.value().contains(object)
            : store.target().isThis()
                && !store.value().contains(object)
                && insertion.heap().read(store.target(), field).contains(object));
  }

  private static boolean insertsAgain(Effect effect, Effect first, Reach payload, Rounds rounds) {
    if (effect.action() != first.action()
        || !effect.target().equals(first.target())
        || !effect.isNow()) {
      return false;
    }
    boolean sameSlot =
        effect.action() != Action.ADD
            && (effect.key().contains(effect.target())
                || (effect.at() == first.at()
                    ? !rounds.vary(effect.key())
                    : effect.key().isSameAs(first.key())
                        || (first.key().term() instanceof Constant key
                            && key.isExact()
                            && key.equals(effect.key().term()))));
    // As in: if (!all.contains(item)) all.add(item);
    boolean isOnlyIfMissing =
        effect.at() != first.at()
            && effect
                .condition()
                .any(
                    fact ->
                        fact.relation() == Fact.Relation.CONTAINS
                            && !fact.holds()
                            && fact.operand().equals(effect.value().term()));
    return !sameSlot
        && !isOnlyIfMissing
        && (effect.at() == first.at() || effect.value().only() != null)
        && Reach.from(effect.value(), effect.heap()).stream()
            // An entry that a later one links to is still added only once.
            .anyMatch(
                reach ->
                    reach.object().equals(payload.object())
                        && (reach.holder() == null) == (payload.holder() == null));
  }

  public static boolean canChange(Path object, TypeFacts types) {
    return object.isDefinite()
        && !types.isInert(object)
        && !object.madeAs(Trait.EMPTY)
        && !types.is(object, Trait.READ_ONLY);
  }
}
