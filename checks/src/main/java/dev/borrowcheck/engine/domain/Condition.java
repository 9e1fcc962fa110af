package dev.borrowcheck.engine.domain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Facts that all hold. Where two routes meet, the facts that they have in common remain, so the top
 * of the lattice is {@link #ALWAYS}. Immutable.
 */
public final class Condition {
  public static final Condition ALWAYS = new Condition(new Fact[0]);

  /** Past this the oldest facts, which come from the outermost branches, are forgotten. */
  private static final int MAX_FACTS = 12;

  private final Fact[] facts;

  private Condition(Fact[] facts) {
    this.facts = facts;
  }

  public boolean isAlways() {
    return facts.length == 0;
  }

  public int size() {
    return facts.length;
  }

  public Fact get(int index) {
    return facts[index];
  }

  public List<Fact> facts() {
    return List.of(facts);
  }

  public boolean contains(Fact fact) {
    for (Fact known : facts) {
      if (known.equals(fact)) {
        return true;
      }
    }
    return false;
  }

  public boolean any(Predicate<Fact> test) {
    for (Fact fact : facts) {
      if (test.test(fact)) {
        return true;
      }
    }
    return false;
  }

  public Condition and(Fact fact) {
    if (contains(fact)) {
      return this;
    }
    int kept = Math.min(facts.length, MAX_FACTS - 1);
    Fact[] more = new Fact[kept + 1];
    System.arraycopy(facts, facts.length - kept, more, 0, kept);
    more[kept] = fact;
    return new Condition(more);
  }

  public Condition and(Condition other) {
    Condition added = isAlways() ? other : other.without(this);
    if (isAlways() || added.isAlways()) {
      return isAlways() ? other : this;
    }
    int kept = Math.min(facts.length, MAX_FACTS - added.facts.length);
    Fact[] both = new Fact[kept + added.facts.length];
    System.arraycopy(facts, facts.length - kept, both, 0, kept);
    System.arraycopy(added.facts, 0, both, kept, added.facts.length);
    return new Condition(both);
  }

  /** What holds if either does. Returns this very condition if the other implies it. */
  public Condition or(Condition other) {
    return equals(other) ? this : select(other, true);
  }

  public Condition without(Condition other) {
    return other.isAlways() ? this : select(other, false);
  }

  private Condition select(Condition other, boolean shared) {
    int chosen = 0;
    for (int i = 0; i < facts.length; i++) {
      chosen |= other.contains(facts[i]) == shared ? 1 << i : 0;
    }
    return subset(chosen);
  }

  public Condition filter(Predicate<Fact> test) {
    int chosen = 0;
    for (int i = 0; i < facts.length; i++) {
      chosen |= test.test(facts[i]) ? 1 << i : 0;
    }
    return subset(chosen);
  }

  private Condition subset(int chosen) {
    int count = Integer.bitCount(chosen);
    if (count == facts.length || count == 0) {
      return count == 0 ? ALWAYS : this;
    }
    Fact[] kept = new Fact[count];
    for (int i = 0, end = 0; end < count; i++) {
      if ((chosen & (1 << i)) != 0) {
        kept[end++] = facts[i];
      }
    }
    return new Condition(kept);
  }

  /** Whether every fact of another condition is among these. */
  public boolean includes(Condition other) {
    for (Fact fact : other.facts) {
      if (!contains(fact)) {
        return false;
      }
    }
    return true;
  }

  /** The constant that a term is known to be, or else the term. */
  public Term evaluate(Term term) {
    for (int i = 0; i < facts.length && !(term instanceof Constant); i++) {
      Fact known = facts[i];
      if (term instanceof Fact asked) {
        Constant outcome = known.decides(asked);
        if (outcome.isExact()) {
          return outcome;
        }
      } else if (known.subject().equals(term)
          && known.relation() == Fact.Relation.EQUALS
          && known.holds()
          && known.operand() instanceof Constant constant) {
        return constant;
      }
    }
    return term;
  }

  public boolean implies(Term truth) {
    return evaluate(truth).equals(Constant.TRUE);
  }

  public boolean rulesOut(Term truth) {
    return evaluate(truth).equals(Constant.FALSE);
  }

  public boolean contradicts(Condition other) {
    for (int i = 0; !isAlways() && i < other.facts.length; i++) {
      if (rulesOut(other.facts[i])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Condition condition
            && facts.length == condition.facts.length
            && includes(condition));
  }

  @Override
  public int hashCode() {
    return facts.length;
  }

  @Override
  public String toString() {
    return Arrays.toString(facts);
  }
}
