package dev.borrowcheck.module.fields;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.calls.Conditions;

/** Which changes an unmodifiable object refuses. */
public final class Refusals {
  private Refusals() {}

  public static boolean refuses(Path object, Effect change, TypeFacts types) {
    Action action = change.action();
    if (action == Action.STORE || (object.madeAs(Trait.SORTABLE) && action == Action.SORT)) {
      return false;
    }
    // An empty collection has nothing to remove or sort, and is passed where nothing will be added.
    // A single element has no other to change places with.
    boolean rearranges = action == Action.WRITE && change.value().isUnset();
    boolean isHarmless =
        (object.madeAs(Trait.EMPTY) && action != Action.ADD && action != Action.PUT)
            || (object.madeAs(Trait.SINGLE) && rearranges);
    return (action.isRefusedBy(object) || types.is(object, Trait.READ_ONLY))
        && !object.madeAs(Trait.FROZEN)
        && !isHarmless;
  }

  /**
   * Whether a new object refuses changes though that is not what it is made for. A wrapper is there
   * to refuse; what {@code asList} or {@code singletonList} gives does so by the way.
   */
  public static boolean refusesByTheWay(Path object, Heap heap) {
    return object.madeAs(Trait.FIXED_SIZE)
        || (object.madeAs(Trait.READ_ONLY) && heap.linked(object, Step.BACKING).isEmpty());
  }

  /** How an object refuses, in a sentence about it. */
  public static String describe(Path object, boolean isCertain) {
    return object.madeAs(Trait.FIXED_SIZE)
        ? " has a fixed size"
        : object.madeAs(Trait.CLOSED_TO_ADDITIONS) && !object.madeAs(Trait.READ_ONLY)
            ? " is a view that takes no additions"
            : isCertain ? " is unmodifiable" : " may be unmodifiable";
  }

  /**
   * Whether the routine reads an object before it changes it, and so may have made sure that it
   * can.
   */
  public static boolean isExamined(Flow flow, Effect change) {
    return Conditions.testsObject(change)
        || isAskedBeforeSwap(flow, change)
        || isPerElementOfEmpty(flow, change)
        || flow.firstOn(
                change.target(),
                effect -> effect.at() < change.at() && effect.action() == Action.TEST)
            != null;
  }

  /**
   * Whether the object is a view or a copy of any size, so that only a test of its kind could spare
   * it.
   */
  public static boolean isOfAnySize(Flow flow, Effect change) {
    Heap heap = change.heap();
    return (heap.written(change.target(), Step.BACKING) != null
            || heap.written(change.target(), Step.SOURCE) != null)
        && (change.action() == Action.WRITE || change.action() == Action.SORT)
        && !flow.has(Action.TEST, change.target());
  }

  /**
   * Whether the object comes out of a container, or from a getter that the routine asks more than
   * once. Then another answer may have led it to put a modifiable one there.
   */
  public static boolean mayBeSwapped(Flow flow, Effect change) {
    Path name = change.object().name();
    Instruction.Call source =
        name == null || !name.root().isLocal() ? null : flow.callAt(name.root().index());
    return name != null
        && source != null
        && (flow.firstAt(
                    name.root().index(),
                    lookup -> lookup.action().reads() && lookup.where().isDirect())
                != null
            || flow.first(
                    call ->
                        call.action() == Action.CALL
                            && call.at() < name.root().index()
                            && source.method().equals(call.where().origin().callee()))
                != null);
  }

  /**
   * Whether the routine names the object as what a library is to give if there is no other, and
   * then changes whatever it gets: {@code index.getOrDefault(key, List.of()).add(value)}.
   */
  public static boolean isFallback(Flow flow, Effect change) {
    Path name = change.object().name();
    return name != null
        && name.root().isLocal()
        && change.occurrence().when().isAlways()
        && flow.firstAt(
                name.root().index(),
                call ->
                    call.action() == Action.CALL
                        && !call.operands().isEmpty()
                        && call.operand(call.operands().size() - 1).contains(change.target()))
            != null;
  }

  /** As in {@code if (map.isEmpty()) map = new HashMap<>();} */
  private static boolean isAskedBeforeSwap(Flow flow, Effect change) {
    Effect question = flow.firstOn(change.target(), effect -> effect.action() == Action.CALL);
    return question != null
        && change.object().any(other -> other.isFresh() && other.root().index() > question.at());
  }

  /** A loop over what is read from an empty collection does not run. */
  private static boolean isPerElementOfEmpty(Flow flow, Effect change) {
    return change.target().madeAs(Trait.EMPTY)
        && flow.firstOn(
                change.target(),
                read ->
                    read.action() == Action.READ && read.at() < change.at() && read.key().isUnset())
            != null
        && flow.routes().leads(change.at(), change.at(), Routes.renewing(change.object()));
  }
}
