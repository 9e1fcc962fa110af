package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a body does to one object, itself or through its callees.
 *
 * @param target the object
 * @param object the value that {@code target} is one alternative of
 * @param field the field that a {@code STORE} assigns
 * @param result where a {@code RUN} leaves what the called code returns
 * @param views the live views that the effect went through, outermost first
 * @param atomic whether it is done in a way that threads may share
 * @param at the instruction of the body that causes it
 * @param trace where it happens; none in a model
 * @param heap the objects as they were just then
 */
public record Effect(
    Action action,
    Path target,
    Value object,
    List<Value> operands,
    @Nullable Step field,
    @Nullable Path result,
    List<Path> views,
    List<Hold> holds,
    Timing timing,
    boolean atomic,
    Occurrence occurrence,
    int at,
    @Nullable Trace trace,
    Heap heap) {

  /** An effect as a model or an annotation declares it. */
  public static Effect declared(
      Action action,
      Path target,
      List<Value> operands,
      @Nullable Path result,
      List<Hold> holds,
      Timing timing) {
    return new Effect(
        action,
        target,
        Value.of(target),
        operands,
        null,
        result,
        List.of(),
        holds,
        timing,
        false,
        Occurrence.ALWAYS,
        -1,
        null,
        Heap.EMPTY);
  }

  /** This effect as callers see it. */
  public Effect summarised(
      List<Value> shownOperands, List<Hold> shownHolds, Timing when, Occurrence shown) {
    return new Effect(
        action,
        target,
        object,
        shownOperands,
        field,
        result,
        List.of(),
        shownHolds,
        when,
        atomic,
        shown,
        -1,
        trace,
        Heap.EMPTY);
  }

  public Effect with(List<Value> newOperands, Occurrence newOccurrence) {
    return new Effect(
        action,
        target,
        object,
        newOperands,
        field,
        result,
        views,
        holds,
        timing,
        atomic,
        newOccurrence,
        at,
        trace,
        heap);
  }

  /** The same call, made on another object. */
  public Effect on(Path receiver, List<Value> arguments) {
    return new Effect(
        action,
        receiver,
        Value.of(receiver),
        arguments,
        field,
        result,
        views,
        holds,
        timing,
        atomic,
        occurrence,
        at,
        trace,
        heap);
  }

  public Value key() {
    return operand(0);
  }

  public Value value() {
    return operand(1);
  }

  public Value operand(int index) {
    return index < operands.size() ? operands.get(index) : Value.NONE;
  }

  /** Whether the object may be one of the operands. */
  public boolean isGiven(Path operand) {
    return operands.stream().anyMatch(value -> value.contains(operand));
  }

  public @Nullable VarSymbol storedField() {
    return field == null ? null : field.field();
  }

  /** Whether it only moves a position, of which each view of a buffer has its own. */
  public boolean movesCursor() {
    return action == Action.STORE && field == null;
  }

  /** Whether {@code target} is the object affected, rather than one candidate. */
  public boolean isExact() {
    return target.equals(object.name());
  }

  /** Whether the instruction always has this effect on an object that is not null. */
  public boolean isCertain() {
    return occurrence.must() && !occurrence.undecided().any(Effect::mayAvoid);
  }

  /** A test that cannot be stated plays no part in what a callee must do. */
  private static boolean mayAvoid(Fact fact) {
    return fact.relation() == Fact.Relation.OTHER
        ? fact.equals(Fact.UNDECIDED)
        : fact.holds() || !fact.isNullTest();
  }

  /** All that must hold for the effect to happen. */
  public Condition condition() {
    return occurrence.condition();
  }

  /**
   * Whether a call ends what it made when it last ran, as a statement closes its earlier result
   * set.
   */
  public boolean endsPrevious() {
    return target.root().isLocal() && target.root().index() == at && where().isDirect();
  }

  public boolean isNow() {
    return timing == Timing.NOW;
  }

  public boolean isLocked() {
    for (Hold hold : holds) {
      if (hold.isLock()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it happens in a function that a collection runs, as in that of {@code forEach}. */
  public boolean isInCallback() {
    return holds.stream().anyMatch(hold -> !hold.isLock());
  }

  public boolean isInCallbackOf(Path collection) {
    return holds.stream().anyMatch(hold -> !hold.isLock() && hold.object().contains(collection));
  }

  /** Where the effect happens; not for one of a model. */
  public Trace where() {
    return Objects.requireNonNull(trace);
  }

  @Override
  public String toString() {
    return at
        + " "
        + action
        + " "
        + target
        + (field == null ? "" : " ." + field)
        + " "
        + operands
        + (views.isEmpty() ? "" : " through " + views)
        + (holds.isEmpty() ? "" : " holding " + holds.stream().map(Hold::path).toList())
        + (isNow() ? "" : " " + timing)
        + (condition().isAlways() ? "" : " if " + condition());
  }
}
