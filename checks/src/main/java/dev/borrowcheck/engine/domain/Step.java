package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import org.jspecify.annotations.Nullable;

/** One way from an object to another: a field, its elements, or a link that the analysis keeps. */
public final class Step {
  /** The elements of an array or collection, the values of a map, the content of a wrapper. */
  public static final Step ELEMENT = new Step(Kind.CONTENT, "[]", null);

  /** The keys of a map. */
  public static final Step KEY = new Step(Kind.CONTENT, "{}", null);

  /** From a live view to what it shows. */
  public static final Step BACKING = link("backing");

  /** From a shallow copy to what it was copied from. */
  public static final Step SOURCE = link("source");

  /** From a wrapper to the resource that it uses and closes. */
  public static final Step RESOURCE = link("resource");

  /** From a value to the resource that must stay open for it. */
  public static final Step LENDER = link("lender");

  /** From a handle to the storage that issued it. */
  public static final Step ISSUER = link("issuer");

  /** From a future to the one that completes before it starts. */
  public static final Step AFTER = link("after");

  /** From an object to the one part that it gives out each time, as a response does its body. */
  public static final Step PART = link("part");

  /** From an object to the last thing that it opened, as from a statement to its result set. */
  public static final Step CURSOR = link("cursor");

  /** From a sorted collection or a comparator to the function that orders it. */
  public static final Step ORDER = link("order");

  /** From a read-write lock to the half that many threads can hold at once. */
  public static final Step READERS = link("readers");

  /** From a bound method reference to its receiver. */
  public static final Step RECEIVER = link("receiver");

  /** From an object to a number, string or flag computed from it. */
  public static final Step DERIVED = link("derived");

  /** How many elements a collection has, for the tests that models declare. */
  public static final Step SIZE = new Step(Kind.STATE, "size", null);

  /** Whether an object has been closed, released or consumed, likewise. */
  public static final Step ENDED = new Step(Kind.STATE, "ended", null);

  /** From an iterator to the name of the element that it gave last. */
  public static final Step CURRENT = new Step(Kind.STATE, "current", null);

  /** What kind of way a step is. */
  public enum Kind {
    FIELD,
    OUTER,
    CLASS_LITERAL,
    CONTENT,
    LINK,
    /** Leads to a number or truth, and to no object. */
    STATE
  }

  private final Kind kind;
  private final String name;
  private final @Nullable Symbol symbol;

  private Step(Kind kind, String name, @Nullable Symbol symbol) {
    this.kind = kind;
    this.name = name;
    this.symbol = symbol;
  }

  private static Step link(String name) {
    return new Step(Kind.LINK, name, null);
  }

  /** A field, or a local variable that a closure captured. */
  public static Step field(VarSymbol field) {
    return new Step(Kind.FIELD, "", field.baseSymbol());
  }

  /** From an inner object or a lambda to its enclosing instance of {@code outer}. */
  public static Step outer(ClassSymbol outer) {
    return new Step(Kind.OUTER, ".this", outer);
  }

  public static Step classLiteral(ClassSymbol type) {
    return new Step(Kind.CLASS_LITERAL, ".class", type);
  }

  public Kind kind() {
    return kind;
  }

  /** Whether this reads a captured local variable. */
  public boolean isVariable() {
    return kind == Kind.FIELD && symbol != null && !(symbol.owner instanceof ClassSymbol);
  }

  public @Nullable Symbol symbol() {
    return symbol;
  }

  public @Nullable VarSymbol field() {
    return symbol instanceof VarSymbol field ? field : null;
  }

  public boolean isContent() {
    return kind == Kind.CONTENT;
  }

  public boolean isState() {
    return kind == Kind.STATE;
  }

  public boolean isLink() {
    return kind == Kind.LINK;
  }

  @SuppressWarnings("ReferenceEquality") // There is one such step.
  boolean isDerived() {
    return this == DERIVED;
  }

  /** Equality without the cast, for inner loops. */
  @SuppressWarnings("ReferenceEquality") // Steps without a symbol are constants.
  boolean is(@Nullable Step other) {
    return this == other
        || (symbol != null && other != null && symbol == other.symbol && kind == other.kind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step && is(step);
  }

  @Override
  public int hashCode() {
    return symbol == null ? name.hashCode() : symbol.hashCode();
  }

  @Override
  public String toString() {
    return symbol == null ? name : symbol.name + name;
  }
}
