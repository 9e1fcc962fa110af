package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import org.jspecify.annotations.Nullable;

/**
 * Decides a test as far as the kind of an object does: a new one is not null, and has its class.
 */
final class Comparisons {
  private final TypeFacts types;

  Comparisons(TypeFacts types) {
    this.types = types;
  }

  Term compare(Value left, Fact.Relation relation, Value right) {
    if (relation == Fact.Relation.EQUALS
        && (isNewTo(left, right) || isNewTo(/* one= */ right, /* other= */ left))) {
      return Constant.FALSE;
    }
    if (relation == Fact.Relation.SPELLS) {
      return isText(left) || isText(right)
          ? Fact.compare(left.term(), Fact.Relation.EQUALS, right.term())
          : Constant.ANY;
    } else if (relation == Fact.Relation.CONTAINS) {
      return left.term() instanceof Path container && right.term() instanceof Path key
          ? new Fact(container, relation, key, true)
          : Constant.ANY;
    }
    return Fact.compare(left.term(), relation, right.term());
  }

  private static boolean isText(Value value) {
    return value.term() instanceof Constant constant && constant.isText();
  }

  /**
   * Whether one value is a new object, and the other null or another one. A library may return null
   * for a resource.
   */
  private boolean isNewTo(Value one, Value other) {
    return one.term() instanceof Path made
        && made.isFresh()
        && (made.root().kind() == Root.Kind.NEW
            || !made.root().traits().isEmpty()
            || types.is(made, Trait.DATA))
        && (other.term().equals(Constant.NULL)
            || (made.root().kind() == Root.Kind.NEW
                && other.all(
                    path -> path.root().isInput() || (path.isFresh() && !path.equals(made)))));
  }

  Term isInstance(Value value, @Nullable ClassSymbol type) {
    if (value.term().equals(Constant.NULL)) {
      return Constant.FALSE;
    }
    if (type == null || !(value.term() instanceof Path subject)) {
      return Constant.ANY;
    }
    if (subject.isRoot()
        && subject.root().kind() == Root.Kind.NEW
        && subject.root().code() == null) {
      ClassSymbol exact = types.classOf(subject.root().type());
      return exact == null ? Constant.ANY : Constant.of(types.extend(exact, type));
    }
    boolean isOtherKind =
        subject.madeAs(Trait.READ_ONLY)
            && (type.flags() & Flags.ABSTRACT) == 0
            && types.isMutableData(type.type);
    return isOtherKind ? Constant.FALSE : new Fact(subject, Fact.Relation.INSTANCE_OF, type, true);
  }
}
