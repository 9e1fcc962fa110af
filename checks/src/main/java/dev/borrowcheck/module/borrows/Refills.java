package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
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
    /** Whether one callee does both, to state of its own, and so answers for that itself. */
    public boolean isCalleesOwn() {
      return !insertion.where().isDirect()
          && !payload.object().isRoot()
          && Objects.equals(insertion.where().origin().callee(), change.where().origin().callee());
    }
  }

  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public Refills(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  public List<Refill> all() {
    List<Refill> found = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      for (Effect insertion :
          effect.action() == Action.RUN && passesRefilled(effect)
              ? program.calls().effectsOf(flow, effect, Ability.INSERTS)
              : List.of(effect)) {
        boolean inserts =
            insertion.action().inserts()
                && insertion.field() == null
                && insertion.isNow()
                && !(insertion.action() == Action.FILL && insertion.where().isDirect());
        Refill refill = inserts ? of(insertion, effect) : null;
        if (refill != null) {
          found.add(refill);
        }
      }
    }
    return found;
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

  /** Whether unknown code is given an object that the loop around the call fills anew. */
  private boolean passesRefilled(Effect run) {
    return run.isNow()
        && run.operands().stream()
            .anyMatch(
                operand ->
                    operand.only() != null
                        && operand.get(0).isFresh()
                        && flow.firstOn(
                                operand.get(0),
                                change -> change.action().mutates() && change.where().isDirect())
                            != null
                        && flow.routes().leads(run.at(), run.at(), Routes.renewing(operand)));
  }

  /**
   * Takes the effect of the flow that stands for the insertion, which may be a call through an
   * interface.
   */
  private @Nullable Refill of(Effect insertion, Effect shown) {
    for (Reach reach : Reach.from(insertion.value(), insertion.heap())) {
      Path object = reach.object();
      boolean isOne =
          object.equals(reach.value().name())
              || (reach.value().only() != null && reach.holder() != null)
              || isOneOfResults(reach);
      Refill refill =
          isOne
                  && canChange(object, types)
                  && !object.equals(insertion.target())
                  && isPayload(reach)
                  && (reach.holder() == null || insertion.value().only() != null)
              ? of(insertion, shown, reach)
              : null;
      if (refill != null) {
        return refill;
      }
    }
    return null;
  }

  /** As {@code toArray(row)} gives either its argument or a new array. */
  private boolean isOneOfResults(Reach reach) {
    Path name = reach.value().name();
    return reach.holder() == null
        && name != null
        && name.root().isLocal()
        && reach.value().size() == 2
        && reach.object().root().index() != name.root().index()
        && reach
            .value()
            .any(
                other ->
                    other.isFresh()
                        && other.root().index() == name.root().index()
                        && flow.callAt(name.root().index()) != null)
        && flow.firstAt(
                name.root().index(),
                write ->
                    write.target().equals(reach.object())
                        && write.action() == Action.WRITE
                        && write.where().isDirect())
            != null;
  }

  /**
   * Data, an object that the routine makes, or one that a getter fills as it returns it; not
   * something deep inside what is added.
   */
  private boolean isPayload(Reach reach) {
    Path object = reach.object();
    boolean isData =
        types.isMutableData(types.typeOf(object))
            || (reach.isViewed() && !object.isRoot() && object.step().equals(Step.PART));
    Trace made = object.root().made();
    if (reach.holder() == null) {
      return isData
          || object.isFresh()
          || flow.firstOn(
                  object,
                  store ->
                      store.field() != null
                          && flow.resultAt(store.at()).contains(object)
                          && !object.isThis())
              != null;
    }
    boolean isNamed =
        object.isRoot()
            ? made == null || made.isDirect()
            : object.parent().isThis() || (reach.isBare() && object.root().isInput());
    return isData
        && isNamed
        && !reach.isPast(step -> step.kind() == Step.Kind.OUTER)
        && !reach.isCaptured();
  }

  private @Nullable Refill of(Effect insertion, Effect shown, Reach reach) {
    Path object = reach.object();
    Path container = insertion.target();
    Predicate<Effect> changes =
        effect ->
            effect.target().equals(object)
                && effect.isExact()
                && effect.isNow()
                && effect.at() != object.root().index()
                && overwrites(effect, reach)
                && (insertion.action() != Action.PUT || effect.action() != Action.ADD);
    IntPredicate replaced =
        at -> flow.firstAt(at, store -> replaces(store, object, insertion)) != null;
    if (flow.firstOn(object, changes) == null
        || replaced.test(insertion.at())
        || isOneMember(container, object)
        || belongsToCommonParent(insertion, reach)
        || types.is(object, Trait.THREAD_SAFE)
        || (object.field() != null
            && program.pointsTo().isUnchangeable(object, insertion.heap()))) {
      return null;
    }
    IntPredicate renewed =
        Routes.renewing(Value.of(object))
            .or(replaced)
            .or(Routes.renewing(insertion.object()))
            .or(
                at ->
                    flow.firstAt(
                            at,
                            effect ->
                                effect.target().equals(container)
                                    && (effect.action() == Action.CLEAR
                                        || effect.action() == Action.REMOVE))
                        != null);
    boolean isInCallback =
        insertion.holds().stream().anyMatch(hold -> !hold.isLock())
            && object.root().index() != insertion.at();
    Effect change =
        isInCallback
            ? flow.firstAt(insertion.at(), changes)
            : flow.routes().next(insertion, changes, renewed);
    if (change == null || fillsNextPart(change, reach)) {
      return null;
    }
    // One search from the insertion, so that a flag which it sets rules out the next.
    Predicate<Effect> again =
        effect ->
            shown.action() == Action.RUN
                ? effect.at() == shown.at()
                : insertsAgain(effect, insertion, reach);
    boolean isAddedAgain =
        isInCallback
            || (flow.routes().next(change, again, renewed) != null
                && flow.routes().next(insertion, again, renewed) != null);
    return isAddedAgain || change.action() == Action.CLEAR
        ? new Refill(insertion, reach, change, isAddedAgain)
        : null;
  }

  /** As in {@code in.read(all, at, n); parts.add(wrap(all, at, n)); at += n}. */
  private boolean fillsNextPart(Effect change, Reach payload) {
    Reach view = payload.isViewed() ? payload.holder() : null;
    int offset = view == null ? Slots.NONE : offsetInto(payload.object(), change.at());
    return view != null
        && offset > Slots.RESULT
        && offset == offsetInto(payload.object(), view.object().root().index())
        && !flow.routes()
            .leads(
                view.object().root().index(),
                change.at(),
                at -> flow.body().instruction(at).assigns(offset));
  }

  /** The slot of the argument that follows an array in a call, where an offset goes. */
  private int offsetInto(Path array, int at) {
    Instruction.Call call = flow.callAt(at);
    Effect made = flow.firstAt(at, effect -> effect.action() == Action.CALL);
    for (int i = 1; call != null && made != null && i < call.arguments().size(); i++) {
      if (made.operand(i - 1).contains(array)) {
        return call.arguments().get(i);
      }
    }
    return Slots.NONE;
  }

  /** Whether a store gives another value to the field that the object was inserted from. */
  private static boolean replaces(Effect store, Path object, Effect insertion) {
    Step field = store.field();
    return field != null
        && (object.field() != null
            ? object.step().equals(field)
            : store.target().isThis()
                && !store.value().contains(object)
                && insertion.heap().read(store.target(), field).contains(object));
  }

  /** Entries that link to one parent, as in {@code add(new Leaf(branch))}, expect it to grow. */
  private boolean belongsToCommonParent(Effect insertion, Reach payload) {
    Reach parent = payload.holder();
    return parent != null
        && parent.holder() != null
        && !payload.isBare()
        && !parent.isBare()
        && parent.object().root().index() != insertion.at()
        && flow.routes()
            .leads(insertion.at(), insertion.at(), Routes.renewing(Value.of(parent.object())));
  }

  /** A set holds an object that is equal only to itself once, however often it is added. */
  private boolean isOneMember(Path container, Path object) {
    ClassSymbol type = types.classOf(types.typeOf(object));
    boolean definesEquality =
        type != null
            && types.lineage(type).stream()
                    .filter(
                        ancestor ->
                            ancestor.members().findFirst(type.name.table.names.equals) != null)
                    .count()
                > 1;
    return types.extend(types.typeOf(container), "java.util.Set") && !definesEquality;
  }

  /** What the entries merely share, such as a list that they all add to, is not refilled. */
  private static boolean overwrites(Effect effect, Reach reach) {
    Action action = effect.action();
    return reach.holder() == null
        ? action.mutates() && !effect.movesCursor()
        : action == Action.CLEAR || action == Action.WRITE;
  }

  private static boolean insertsAgain(Effect effect, Effect first, Reach payload) {
    if (effect.action() != first.action()
        || !effect.target().equals(first.target())
        || !effect.isNow()) {
      return false;
    }
    boolean sameSlot =
        effect.action() != Action.ADD
            && (effect.key().contains(effect.target())
                || (effect.at() == first.at()
                    ? isLoopInvariant(effect.key())
                    : effect.key().isSameAs(first.key())));
    return !sameSlot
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

  public static boolean isLoopInvariant(Value key) {
    Path name = key.name();
    return name == null ? key.isEmpty() : name.root().isInput();
  }
}
