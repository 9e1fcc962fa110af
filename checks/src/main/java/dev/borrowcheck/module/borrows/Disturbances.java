package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Lookup;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.InterfaceResults;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the changes that break an iterator, a loop, a callback or a sublist of one routine. */
public final class Disturbances {
  /**
   * A change during a borrow.
   *
   * @param collection what is borrowed; the change may reach it by another path
   * @param start where the borrow starts
   * @param use the next use of the iterator or sublist; none if a callback is running
   */
  public record Disturbance(
      Effect change,
      Path collection,
      Origin start,
      @Nullable Borrow borrow,
      @Nullable Effect use) {}

  private final Program program;
  private final Flow flow;
  private final List<Disturbance> found = new ArrayList<>();

  public Disturbances(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Disturbance> all() {
    for (Borrow borrow : Borrow.in(flow)) {
      Trace made = borrow.view().root().made();
      if (made != null && !borrow.lent().isEmpty()) {
        addDuring(borrow, made.origin());
        addThroughInterface(borrow, made.origin());
      }
    }
    for (Borrow borrow : Borrow.fromUnknownCode(flow, program.types())) {
      addThroughInterface(borrow, Objects.requireNonNull(borrow.view().root().made()).origin());
    }
    for (Effect effect : flow.effects()) {
      for (Hold hold : effect.holds()) {
        Origin taken = hold.taken();
        if (!hold.isLock() && taken != null && !hold.object().isEmpty()) {
          for (Effect change : withCallbacks(effect, hold.object())) {
            if (disturbs(change, hold.object())) {
              found.add(new Disturbance(change, hold.object().get(0), taken, null, null));
            }
          }
        }
      }
    }
    return found;
  }

  private void addDuring(Borrow borrow, Origin start) {
    for (Effect effect : flow.effects()) {
      boolean mayMatter =
          isStructural(effect) ? mayBe(effect, borrow.lent()) : isCallback(effect, borrow.lent());
      Effect use =
          mayMatter && !effect.views().contains(borrow.view()) ? borrow.useAfter(effect) : null;
      for (Effect change : use == null ? List.<Effect>of() : withCallbacks(effect, borrow.lent())) {
        // What a callback returns after its change may end the loop.
        if (use != null
            && disturbs(change, borrow.lent())
            && !isUnderOtherKey(change, use)
            && (change.equals(effect) || borrow.useAfter(change) != null)) {
          found.add(new Disturbance(change, walked(change, borrow.lent()), start, borrow, use));
        }
      }
    }
  }

  private static Path walked(Effect change, Value collection) {
    return collection.contains(change.target()) ? change.target() : collection.get(0);
  }

  /** As in {@code for (String label : node.labels()) node.removeLabel(label);} */
  private void addThroughInterface(Borrow borrow, Origin start) {
    Path lent = borrow.lent().only();
    Effect getter = lent == null ? null : InterfaceResults.callGiving(flow, lent);
    if (getter == null) {
      return;
    }
    for (Effect run : flow.effectsOn(getter.target())) {
      Effect use =
          run.action() == Action.RUN && run.isNow() && run.object().isSameAs(getter.object())
              ? borrow.useAfter(run)
              : null;
      for (Effect change :
          use == null ? List.<Effect>of() : program.calls().effectsOf(flow, run, Ability.RESIZES)) {
        if (change.isNow()
            && change.action().resizes()
            && InterfaceResults.mayShow(program, getter, change.target())) {
          found.add(new Disturbance(change, change.target(), start, borrow, use));
        }
      }
    }
  }

  private List<Effect> withCallbacks(Effect effect, Value collection) {
    return isCallback(effect, collection)
        ? program.calls().effectsOf(flow, effect, Ability.RESIZES)
        : List.of(effect);
  }

  /**
   * A call of unknown code on an element of a field, or on or with the object that has the field.
   */
  private boolean isCallback(Effect run, Value collection) {
    Path walked = collection.only();
    VarSymbol field = walked == null ? null : walked.field();
    return walked != null
        && field != null
        && run.isNow()
        && (run.action() == Action.RUN
            || run.action() == Action.CALL
            || run.action() == Action.ESCAPE)
        && ((run.target().depth() > walked.depth() && run.target().startsWith(walked))
            || run.target().equals(walked.parent())
            || run.isGiven(walked.parent()))
        && field.owner instanceof ClassSymbol
        && program.calls().isDispatched(flow, run)
        && !program.pointsTo().mayBe(walked, run.heap(), Trait.TOLERANT);
  }

  private static boolean isStructural(Effect change) {
    Action action = change.action();
    return change.isNow()
        && (action.resizes()
            || action == Action.TOUCH
            || action == Action.REPLACE
            || action == Action.SORT);
  }

  /** Whether a change is to the collection, or to one like it that an element points at. */
  private boolean mayBe(Effect change, Value collection) {
    Path walked = collection.only();
    Path target = change.target();
    return isOn(change, collection)
        ? target.equals(collection.get(0)) || !change.object().contains(collection.get(0))
        : walked != null
            && walked.field() != null
            && (walked.field().equals(target.field())
                || (!target.isRoot()
                    && (target.step().isVariable() || target.step().equals(Step.RECEIVER))))
            && target.depth() > walked.depth() + (walked.field().equals(target.field()) ? 2 : 1)
            && target.startsWith(walked);
  }

  /** By the same name, or by the same lookup: {@code for (x : map.get(k)) map.get(k).remove(x)}. */
  private boolean isOn(Effect change, Value collection) {
    if (change.object().isSameAs(collection)) {
      return true;
    }
    Lookup lookup = collection.contains(change.target()) ? Lookup.of(flow, collection) : null;
    return lookup != null && (lookup.isRepeatedFor(change) || lookup.mayBeRepeatedByCallee(change));
  }

  private boolean disturbs(Effect change, Value collection) {
    if (!isStructural(change)
        || !mayBe(change, collection)
        || !(isOn(change, collection) || comesBack(change, collection.get(0)))) {
      return false;
    }
    Action action = change.action();
    boolean keepsEntries =
        action == Action.TOUCH
            || action == Action.REPLACE
            || (action == Action.PUT && new Keys(program, flow).exists(change))
            || (addsToSet(change)
                && change.value().all(change.target().then(Step.ELEMENT)::equals));
    return !keepsEntries
        || (!change.views().stream().anyMatch(view -> view.madeAs(Trait.KEYED))
            && program.pointsTo().mayBe(change.target(), change.heap(), Trait.ACCESS_ORDERED));
  }

  /** Whether a change is none if the key or the element is there already. */
  public boolean mayBeIdle(Effect change) {
    return change.action() == Action.PUT || addsToSet(change);
  }

  /**
   * To give a callee the set to add to, or to ask whether an element was new, is to expect one that
   * is.
   */
  public boolean expectsAddition(Effect change) {
    Origin leaf = change.where().leaf();
    Flow adder = program.flow(leaf.routine());
    Instruction.Call add = adder == null ? null : adder.callAt(leaf);
    return addsToSet(change)
        && (program.positions().isOwnDoing(flow, change, change.target())
            || (adder != null
                && add != null
                && IntStream.range(0, adder.body().size())
                    .mapToObj(adder.body()::instruction)
                    .anyMatch(
                        test -> test instanceof Instruction.Assume && test.reads(add.result()))));
  }

  private boolean addsToSet(Effect change) {
    return change.action() == Action.ADD
        && program.types().extend(program.types().typeOf(change.target()), "java.util.Set");
  }

  /**
   * Whether an element's way to the change leads back to the object that is walking it, and is not
   * cut first.
   */
  private boolean comesBack(Effect change, Path collection) {
    Path owner = change.target().parent();
    VarSymbol field = Objects.requireNonNull(collection.field());
    // What the loop has just taken out is not there for the element to take out again.
    boolean isGone =
        change.action() == Action.REMOVE
            && change
                .occurrence()
                .when()
                .any(
                    fact ->
                        fact.relation() == Fact.Relation.CONTAINS
                            && !fact.holds()
                            && fact.subject().equals(collection));
    return !isGone
        && change.heap().read(collection.parent(), collection.step()).contains(collection)
        && flow.storesTo(owner.step()).stream()
            .allMatch(store -> store.at() == change.at() || !store.target().startsWith(collection))
        && ((field.equals(change.target().field())
                && program.pointsTo().leadsBackTo(owner, field.enclClass(), change.heap()))
            || new BackReferences(program)
                .exist(field, change.target().stepsAfter(collection.depth() + 1), change.where()));
  }

  /** The values under one key of a multimap are a collection of their own. */
  private static boolean isUnderOtherKey(Effect change, Effect use) {
    Value walked = keyOfView(use);
    Value changed = keyOfView(change);
    if (walked == null) {
      return changed != null && change.action() != Action.REMOVE && change.action() != Action.CLEAR;
    }
    return change.action() != Action.CLEAR
        && !(walked.term() instanceof Path key
            && key.equals((changed != null ? changed : change.key()).term()));
  }

  private static @Nullable Value keyOfView(Effect effect) {
    for (Path view : effect.views()) {
      if (view.madeAs(Trait.KEYED)) {
        return effect.heap().linked(view, Step.PART);
      }
    }
    return null;
  }

  /** What is in doubt about the collection's class; null if it tolerates the change. */
  public @Nullable Set<Doubt> doubtsOnClass(Disturbance disturbance) {
    PointsTo pointsTo = program.pointsTo();
    Heap heap = disturbance.change().heap();
    Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    for (Path collection :
        disturbance.change().object().contains(disturbance.collection())
            ? disturbance.change().object()
            : Value.of(disturbance.collection())) {
      if (disturbance.borrow() == null
          && isComputing(disturbance)
          && pointsTo.mustBe(collection, heap, Trait.NOT_REENTRANT)) {
        continue;
      }
      if (pointsTo.mayBe(collection, heap, Trait.TOLERANT)) {
        if ((!collection.isParameter() && !isChosenBySubclass(collection))
            || pointsTo.of(collection, heap).stream()
                .noneMatch(
                    held ->
                        held.object().isFresh()
                            && !pointsTo.mayBe(held.object(), held.heap(), Trait.TOLERANT))) {
          return null;
        }
        doubts.add(Doubt.CLASS);
      } else if (!pointsTo.isClassKnown(collection, heap)) {
        doubts.add(Doubt.CLASS);
        if (pointsTo.mayBeHomeMade(collection)) {
          doubts.add(Doubt.UNKNOWN_CODE);
        }
      }
    }
    return doubts;
  }

  /** Whether a class never assigns its field, and so leaves each subclass to pick the object. */
  private boolean isChosenBySubclass(Path collection) {
    VarSymbol field = collection.field();
    return field != null
        && field.owner instanceof ClassSymbol
        && program.facts(field).assignments().stream()
            .noneMatch(store -> store.origin().routine().owner.equals(field.owner));
  }

  /** Whether the callback's result is what the call that runs it puts into the map. */
  private boolean isComputing(Disturbance disturbance) {
    MethodSymbol runner = disturbance.start().callee();
    return runner != null
        && program.library().possible(runner).stream()
            .anyMatch(
                model ->
                    model.effects().stream().anyMatch(effect -> effect.action() == Action.PUT));
  }
}
