package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Null, an int, a string or an enum constant. A boolean is 0 or 1, as in a class file. */
public final class Constant implements Term {
  /** Any value at all. */
  public static final Constant ANY = new Constant(Special.ANY);

  /** Any value that is neither null nor zero; a positive one, if it is a number. */
  public static final Constant SOME = new Constant(Special.SOME);

  public static final Constant NULL = new Constant(Special.NULL);
  public static final Constant FALSE = new Constant(0);
  public static final Constant TRUE = new Constant(1);

  private enum Special {
    ANY,
    SOME,
    NULL
  }

  private final Object value;

  private Constant(Object value) {
    this.value = value;
  }

  public static Constant of(int number) {
    return number == 0 ? FALSE : number == 1 ? TRUE : new Constant(number);
  }

  public static Constant of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static Constant of(String text) {
    return new Constant(text);
  }

  public static Constant ofEnum(VarSymbol constant) {
    return new Constant(constant);
  }

  public @Nullable Integer number() {
    return value instanceof Integer number ? number : null;
  }

  public boolean isText() {
    return value instanceof String;
  }

  public boolean isEnum() {
    return value instanceof VarSymbol;
  }

  /** Whether this stands for one value. */
  public boolean isExact() {
    return !equals(ANY) && !equals(SOME);
  }

  /** Whether the relation holds of this constant: true, false or any. */
  Constant is(Fact.Relation relation, Constant other) {
    boolean asksForZero = other.equals(FALSE) || other.equals(NULL);
    if (equals(SOME) && asksForZero) {
      return of(relation == Fact.Relation.GREATER);
    } else if (!isExact() || !other.isExact()) {
      return ANY;
    } else if (relation == Fact.Relation.EQUALS) {
      return of(equals(other));
    }
    return value instanceof Integer left && other.value instanceof Integer right
        ? of(left > right)
        : ANY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Constant constant && value.equals(constant.value));
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value instanceof Special special
        ? special.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }
}
