package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Widens the state where routes meet to cover one more of them. What differs keeps the facts of its
 * route as a guard, so after {@code x = copy ? a.clone() : a} it is known when {@code x} is {@code
 * a}.
 */
final class Meeting implements Heap.Join {
  private final State state;
  private final State other;
  private final Roots roots;
  private final int at;
  private final boolean isLoopHead;
  private final Condition common;
  private final Condition onlyMine;
  private final Condition onlyTheirs;

  Meeting(State state, State other, Roots roots, int at, boolean isLoopHead) {
    this.state = state;
    this.other = other;
    this.roots = roots;
    this.at = at;
    this.isLoopHead = isLoopHead;
    this.common = state.facts.or(other.facts);
    this.onlyMine = state.facts.without(common);
    this.onlyTheirs = other.facts.without(common);
  }

  /** Changes the state, and tells whether that added anything. */
  boolean join() {
    boolean changed = !onlyMine.isAlways();
    for (int slot = 0; slot < state.variables.length; slot++) {
      Value mine = state.variables[slot];
      if (!mine.equals(other.variables[slot])) {
        Value joined = join(mine, other.variables[slot], new Cell(slot, null, null));
        if (joined.name() == null) {
          joined = joined.named(roots.name(at, slot));
        }
        changed |= !joined.equals(mine);
        state.variables[slot] = joined;
      }
    }
    Heap heap = state.heap.or(other.heap, this);
    changed |= !heap.equals(state.heap) || (other.isDisturbed && !state.isDisturbed);
    state.heap = heap;
    state.facts = common;
    state.isDisturbed |= other.isDisturbed;
    if (state.lastSlot != null && !isSameSlot(state.lastSlot, other.lastSlot)) {
      state.lastSlot = null;
      changed = true;
    }
    if (!state.locks.isEmpty() && !other.locks.containsAll(state.locks)) {
      state.locks = state.locks.stream().filter(other.locks::contains).toList();
      changed = true;
    }
    // After 'if (writes) w.lock(); else r.lock();' a change may well be under the write lock.
    for (Hold lock : other.locks) {
      int mine = state.locks.lastIndexOf(lock);
      if (mine >= 0 && state.locks.get(mine).isShared() && !lock.isShared()) {
        state.locks = new ArrayList<>(state.locks);
        state.locks.set(mine, lock);
        changed = true;
      }
    }
    return changed;
  }

  @SuppressWarnings("ReferenceEquality") // The same store, not a like one.
  private static boolean isSameSlot(State.Slot mine, State.@Nullable Slot theirs) {
    return mine == theirs;
  }

  @Override
  public Value of(Path object, Step step, Value mine, Value theirs) {
    if (mine.equals(theirs)) {
      return mine;
    }
    Value joined =
        step.isContent() || step.isLink()
            ? mine.or(lasting(theirs))
            : join(mine, theirs, new Cell(0, object, step));
    // A number that has lost its name takes no other, or two ways round would rename it for ever.
    if (isLoopHead && joined.isEmpty() && !mine.isUnset() && mine.name() == null) {
      joined = joined.named(null);
    }
    return joined.equals(mine) ? mine : joined;
  }

  private Value join(Value mine, Value theirs, Cell cell) {
    if (mine.isUnset() || theirs.isUnset()) {
      return mine.or(lasting(theirs));
    }
    // A loop's head only ever widens, or the rounds would not end.
    if (isLoopHead
        && cell.equals(
            mine.term() instanceof Path name && name.root().index() == at
                ? roots.cellOf(name)
                : null)) {
      return mine.onlyIf(onlyMine)
          .or(lasting(theirs.given(other.facts).onlyIf(onlyTheirs)))
          .withTerm(mine.term());
    }
    Value one = mine.given(state.facts);
    Value another = theirs.given(other.facts);
    if (!one.hasSamePaths(another)) {
      one = one.onlyIf(onlyMine);
      another = another.onlyIf(onlyTheirs);
    }
    Value joined = one.or(lasting(another));
    if (isTruth(mine) && isTruth(theirs) && !mine.term().equals(theirs.term())) {
      joined = joined.or(tested(onlyMine)).or(tested(onlyTheirs));
    }
    return joined.withTerm(term(mine, theirs, cell));
  }

  /** A fact about a name that the loop defines means something else in the next round. */
  private Value lasting(Value value) {
    return isLoopHead
        ? value.keeping(
            fact -> fact.isAbout(path -> !path.root().isLocal() || path.root().index() < at))
        : value;
  }

  private static boolean isTruth(Value value) {
    return value.term().equals(Constant.TRUE) || value.term().equals(Constant.FALSE);
  }

  /** A boolean that branches choose is computed from what they test. */
  private Value tested(Condition facts) {
    Value sources = Value.NONE;
    for (int i = 0; i < facts.size(); i++) {
      Fact fact = facts.get(i);
      if (!fact.isNullTest()) {
        sources =
            sources
                .or(derivedFrom(fact.subject()))
                .or(fact.operand() instanceof Path other ? derivedFrom(other) : Value.NONE);
      }
    }
    return sources;
  }

  private Value derivedFrom(Path tested) {
    return tested.root().isInput()
        ? state.heap.read(
            !tested.isRoot() && tested.step().isState() ? tested.parent() : tested, Step.DERIVED)
        : Value.NONE;
  }

  private Term term(Value mine, Value theirs, Cell cell) {
    Term first = state.facts.evaluate(mine.term());
    Term second = other.facts.evaluate(theirs.term());
    if (mine.term().equals(theirs.term()) || isKnownAs(mine.term(), second, other.facts)) {
      return mine.term();
    } else if (isKnownAs(theirs.term(), first, state.facts) && !isLoopHead) {
      return theirs.term();
    }
    Term firstTruth = truthOf(mine, state.facts);
    Term secondTruth = truthOf(theirs, other.facts);
    if (firstTruth.equals(Constant.TRUE)
        && secondTruth.equals(Constant.TRUE)
        && !(first instanceof Constant && first.equals(second))) {
      return Constant.SOME;
    } else if (first instanceof Constant && first.equals(second)) {
      return first;
    }
    Fact choice = isLoopHead || !isTruth(mine) || !isTruth(theirs) ? null : choice();
    return choice == null
        ? roots.merged(at, cell)
        : first.equals(Constant.TRUE) ? choice : choice.negated();
  }

  private static boolean isKnownAs(Term term, Term constant, Condition facts) {
    return constant instanceof Constant && facts.evaluate(term).equals(constant);
  }

  /** Whether a value is known to be an object, or true. */
  private static Term truthOf(Value value, Condition facts) {
    Term term = value.term();
    boolean isSome =
        term.equals(Constant.SOME)
            || term.equals(Constant.TRUE)
            || (term instanceof Path path
                && ((path.isFresh() && path.root().kind() == Root.Kind.NEW)
                    || facts.rulesOut(Fact.compare(path, Fact.Relation.EQUALS, Constant.NULL))
                    || facts.rulesOut(Fact.compare(path, Fact.Relation.EQUALS, Constant.FALSE))));
    return isSome ? Constant.TRUE : Constant.ANY;
  }

  /** The one fact that tells this route from the other, if there is one. */
  private @Nullable Fact choice() {
    Condition mine = onlyMine.filter(fact -> fact.relation() != Fact.Relation.OTHER);
    Condition theirs = onlyTheirs.filter(fact -> fact.relation() != Fact.Relation.OTHER);
    return mine.size() == 1 && theirs.size() == 1 && theirs.contains(mine.get(0).negated())
        ? mine.get(0)
        : null;
  }
}
