package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.function.Predicate;

/**
 * What one branch finds out, such as {@code this.closed != 0}. A path names a value and not a
 * place, so a fact stays true when a field is assigned.
 *
 * @param operand a {@link Term}; a class for {@code INSTANCE_OF}; for {@code OTHER}, whatever tells
 *     one test from another
 */
public record Fact(Path subject, Relation relation, Object operand, boolean holds) implements Term {
  /** Stands for conditions that can no longer be stated, and so are never decided. */
  public static final Fact UNDECIDED = new Fact(Path.UNKNOWN, Relation.OTHER, "", true);

  /** Stands for a call's running this code, and no other that it may run. */
  public static final Fact DISPATCHED = new Fact(Path.UNKNOWN, Relation.OTHER, "dispatched", true);

  /** How a subject is tested. */
  public enum Relation {
    EQUALS,
    GREATER,
    INSTANCE_OF,
    /** The subject, a set or map, has the operand as a key. Only this one ends with a change. */
    CONTAINS,
    /**
     * Two strings are equal. A model says so, and a call makes it {@code EQUALS} if one is a
     * literal.
     */
    SPELLS,
    /** Any test that is computed from the subject. */
    OTHER
  }

  /** The truth of {@code left == right} or {@code left > right}, worked out as far as it can be. */
  public static Term compare(Term left, Relation relation, Term right) {
    if (left.equals(Constant.ANY) || right.equals(Constant.ANY)) {
      return Constant.ANY;
    } else if (left instanceof Fact truth) {
      return right instanceof Constant constant ? truth.compare(relation, constant) : Constant.ANY;
    } else if (left instanceof Path subject) {
      return compare(subject, relation, right);
    } else if (right instanceof Constant constant) {
      return ((Constant) left).is(relation, constant);
    } else if (relation == Relation.EQUALS) {
      return compare(/* left= */ right, relation, /* right= */ left);
    }
    Integer bound = ((Constant) left).number();
    return bound == null ? Constant.ANY : not(compare(right, relation, Constant.of(bound - 1)));
  }

  private static Term compare(Path subject, Relation relation, Term right) {
    if (subject.equals(right)) {
      return Constant.of(relation == Relation.EQUALS);
    } else if (right instanceof Fact || right.equals(Constant.SOME)) {
      return Constant.ANY;
    } else if (right.equals(Constant.FALSE)
        && !subject.isRoot()
        && subject.step().equals(Step.SIZE)) {
      return new Fact(subject, Relation.GREATER, right, relation == Relation.GREATER);
    }
    return new Fact(subject, relation, right, true);
  }

  private Term compare(Relation test, Constant other) {
    Constant ifTrue = Constant.TRUE.is(test, other);
    Constant ifFalse = Constant.FALSE.is(test, other);
    return ifTrue.equals(ifFalse) ? Constant.ANY : ifTrue.equals(Constant.TRUE) ? this : negated();
  }

  public static Term not(Term truth) {
    return truth instanceof Fact fact
        ? fact.negated()
        : compare(truth, Relation.EQUALS, Constant.FALSE);
  }

  public Fact negated() {
    return new Fact(subject, relation, operand, !holds);
  }

  public boolean isNullTest() {
    return relation == Relation.EQUALS && operand.equals(Constant.NULL);
  }

  /**
   * Whether this is a condition that a program may have arranged: a flag, a mode or a state test.
   * Null checks and tests of passing data are taken to go either way.
   */
  public boolean isAboutState() {
    if (relation == Relation.OTHER || (relation == Relation.GREATER && subject.isRoot())) {
      VarSymbol field =
          (!subject.isRoot() && subject.step().isContent() ? subject.parent() : subject).field();
      Type type = field == null ? Type.noType : field.type;
      return subject.isUnknown()
          || (type instanceof Type.ArrayType array
              ? array.elemtype.hasTag(TypeTag.BOOLEAN)
              : type.isPrimitive());
    }
    return isNullTest()
        ? holds && !subject.isRoot()
        : operand instanceof Constant || relation == Relation.INSTANCE_OF;
  }

  /** Whether the subject and the operand both pass a test. */
  public boolean isAbout(Predicate<Path> test) {
    return test.test(subject) && (!(operand instanceof Path other) || test.test(other));
  }

  /** What this fact says of another: true, false or any. */
  Constant decides(Fact other) {
    if (!subject.equals(other.subject)
        || relation == Relation.OTHER
        || other.relation == Relation.OTHER) {
      return Constant.ANY;
    }
    Constant tested =
        relation == other.relation && operand.equals(other.operand)
            ? Constant.of(holds)
            : outcomeOf(other);
    return other.holds ? tested : (Constant) not(tested);
  }

  /** The outcome of another fact's test, such as {@code n > 0} given {@code n == 2}. */
  private Constant outcomeOf(Fact other) {
    if (!(operand instanceof Constant known && other.operand instanceof Constant asked)
        || relation == Relation.CONTAINS
        || other.relation == Relation.CONTAINS) {
      return Constant.ANY;
    } else if (relation == Relation.EQUALS) {
      return holds ? known.is(other.relation, asked) : Constant.ANY;
    }
    Integer bound = known.number();
    Integer number = asked.number();
    if (bound == null || number == null) {
      return Constant.ANY;
    }
    boolean isSettled = holds ? number <= bound : number > bound;
    return isSettled ? Constant.of(holds && other.relation == Relation.GREATER) : Constant.ANY;
  }

  // Written out, since a record's own methods are slow to start.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Fact fact
            && subject.equals(fact.subject)
            && holds == fact.holds
            && relation == fact.relation
            && operand.equals(fact.operand));
  }

  @Override
  public int hashCode() {
    return subject.hashCode() * 31 + operand.hashCode();
  }

  @Override
  public String toString() {
    return subject + (holds ? " " : " not ") + relation + " " + operand;
  }
}
