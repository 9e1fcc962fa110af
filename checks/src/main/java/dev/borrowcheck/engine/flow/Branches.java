package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds what a branch finds out to the state, or finds that the branch is never taken. */
final class Branches {
  private static final int MAX_SOURCES = 2;

  /** The fact that each branch states, by instruction. */
  final @Nullable Fact[] stated;

  /**
   * For the result of a lookup, the fact that the key is there, which holds if the result is not
   * null.
   */
  private final Map<Term, Fact> presence = new HashMap<>(0);

  /** The temporaries that no unseen code can have made stale. */
  private final Set<Integer> firm = new HashSet<>(0);

  private final Body body;
  private final Comparisons comparisons;

  Branches(Body body, Comparisons comparisons) {
    this.body = body;
    this.comparisons = comparisons;
    this.stated = new Fact[body.size()];
  }

  void noteLookup(Value result, Value map, Value key) {
    if (result.term() instanceof Path
        && comparisons.compare(map, Fact.Relation.CONTAINS, key) instanceof Fact fact) {
      presence.put(result.term(), fact);
    }
  }

  /** Tells whether the branch can be taken. */
  boolean assume(int at, Instruction.Assume test, Value left, Value right, State state) {
    Term truth = comparisons.compare(left, test.relation(), right);
    truth = test.holds() ? truth : Fact.not(truth);
    stated[at] = truth instanceof Fact fact ? fact : null;
    Term outcome = state.facts.evaluate(truth);
    if (outcome.equals(Constant.FALSE)) {
      // Code hardly has dead branches, so a field that seems to rule one out was changed unseen.
      stated[at] = null;
      return state.isDisturbed && !(isFirm(test.left()) && isFirm(test.right()));
    } else if (outcome.equals(Constant.TRUE)) {
      return true;
    }
    if (!body.isNull(test.right())
        && !(outcome instanceof Fact fact && fact.isAbout(Branches::isNameable))) {
      addSources(left.or(right), at, test.holds(), state);
    }
    if (outcome instanceof Fact fact) {
      state.facts = state.facts.and(fact);
      Fact contains = fact.isNullTest() && !fact.holds() ? presence.get(fact.subject()) : null;
      state.facts = contains == null ? state.facts : state.facts.and(contains);
    }
    return true;
  }

  /** Notes a call whose result tests nothing but its operands and their final fields. */
  void noteAnswer(Instruction.Call call, @Nullable Value result) {
    if (result != null
        && result.term() instanceof Fact test
        && test.relation() == Fact.Relation.EQUALS
        && test.isAbout(Branches::isFinal)
        && call.operands().stream().allMatch(this::isFirm)) {
      firm.add(call.result());
    }
  }

  private static boolean isFinal(Path path) {
    VarSymbol field = path.field();
    return path.isRoot()
        || (field != null && (field.flags() & Flags.FINAL) != 0 && isFinal(path.parent()));
  }

  private boolean isFirm(int slot) {
    return slot >= 0 || firm.contains(slot) || body.constants().containsValue(slot);
  }

  private static boolean isNameable(Path path) {
    return path.root().kind() != Root.Kind.OPAQUE;
  }

  /**
   * Notes what an opaque test is computed from, such as {@code list} in {@code if
   * (isFrozen(list))}.
   */
  private static void addSources(Value tested, int at, boolean holds, State state) {
    for (int i = 0; i < Math.min(tested.size(), MAX_SOURCES); i++) {
      Path source = tested.get(i).underived();
      if (!source.isUnknown() && !source.isThis()) {
        state.facts = state.facts.and(new Fact(source, Fact.Relation.OTHER, at, holds));
      }
    }
  }
}
