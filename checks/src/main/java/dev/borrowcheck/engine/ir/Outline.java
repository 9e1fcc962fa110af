package dev.borrowcheck.engine.ir;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a routine mentions, its lambdas included. It costs far less than a body, and tells which
 * bodies cannot matter to a question.
 */
public final class Outline {
  private final MethodSymbol routine;
  private final List<VarSymbol> fields = new ArrayList<>(0);
  private final List<VarSymbol> assigned = new ArrayList<>(0);
  private final List<MethodSymbol> calls = new ArrayList<>(0);
  private @Nullable ClassSymbol function;
  private boolean synchronizes;
  private boolean writesElements;
  private boolean iterates;
  private boolean clonesArray;
  private boolean asserts;

  public Outline(MethodSymbol routine) {
    this.routine = routine;
    this.synchronizes = (routine.flags() & Flags.SYNCHRONIZED) != 0;
  }

  /**
   * The members of arrays and the {@code class} of a literal belong to no class that can be read.
   */
  public static boolean isBuiltIn(Symbol member) {
    return member.name.equals(member.name.table.names._class)
        || (member.owner instanceof ClassSymbol && member.owner.owner.kind == Kinds.Kind.NIL);
  }

  public MethodSymbol routine() {
    return routine;
  }

  /** The fields read or assigned. */
  public List<VarSymbol> fields() {
    return fields;
  }

  public List<VarSymbol> assigned() {
    return Collections.unmodifiableList(assigned);
  }

  /** The methods and constructors called or referred to. */
  public List<MethodSymbol> calls() {
    return calls;
  }

  /** Whether the routine is or holds a {@code synchronized} block. */
  public boolean synchronizes() {
    return synchronizes;
  }

  /** Whether it assigns to an element of an array. */
  public boolean writesElements() {
    return writesElements;
  }

  /** The interface that a lambda or method reference implements. */
  public @Nullable ClassSymbol function() {
    return function;
  }

  public void implement(@Nullable ClassSymbol type) {
    function = type;
  }

  public void mention(VarSymbol field) {
    add(field, fields);
  }

  public void assign(VarSymbol field) {
    add(field, fields);
    add(field, assigned);
  }

  public void call(MethodSymbol callee) {
    add(callee, calls);
  }

  public void markSynchronized() {
    synchronizes = true;
  }

  /** Whether it has a for-each loop, whose calls are not written. */
  public boolean iterates() {
    return iterates;
  }

  public void markIteration() {
    iterates = true;
  }

  public boolean clonesArray() {
    return clonesArray;
  }

  /** Whether it has an {@code assert} of its own, which its body leaves out. */
  public boolean asserts() {
    return asserts;
  }

  public void markAssertion() {
    asserts = true;
  }

  public void markArrayClone() {
    clonesArray = true;
  }

  public void markElementWrite() {
    writesElements = true;
  }

  /** Adds what a lambda within the routine mentions. */
  public void include(Outline inner) {
    inner.fields.forEach(each -> add(each, fields));
    inner.assigned.forEach(each -> add(each, assigned));
    inner.calls.forEach(each -> add(each, calls));
    synchronizes |= inner.synchronizes;
    writesElements |= inner.writesElements;
    iterates |= inner.iterates;
    clonesArray |= inner.clonesArray;
  }

  /** Most routines mention so little that a list is the fastest set. */
  private static <T extends Symbol> void add(T symbol, List<T> to) {
    if (!to.contains(symbol)) {
      to.add(symbol);
    }
  }
}
