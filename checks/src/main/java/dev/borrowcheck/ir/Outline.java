package dev.borrowcheck.ir;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What a routine mentions, its lambdas included. It costs far less than a body, and tells which
 * bodies cannot matter to a question.
 */
public final class Outline {
  private final MethodSymbol routine;
  private final Set<VarSymbol> fields = new LinkedHashSet<>();
  private final Set<VarSymbol> assigned = new LinkedHashSet<>();
  private final Set<MethodSymbol> calls = new LinkedHashSet<>();
  private boolean synchronizes;
  private boolean writesElements;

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
  public Set<VarSymbol> fields() {
    return Collections.unmodifiableSet(fields);
  }

  public Set<VarSymbol> assigned() {
    return Collections.unmodifiableSet(assigned);
  }

  /** The methods and constructors called or referred to. */
  public Set<MethodSymbol> calls() {
    return Collections.unmodifiableSet(calls);
  }

  /** Whether the routine is or holds a {@code synchronized} block. */
  public boolean synchronizes() {
    return synchronizes;
  }

  /** Whether it assigns to an element of an array. */
  public boolean writesElements() {
    return writesElements;
  }

  public void mention(VarSymbol field) {
    fields.add(field);
  }

  public void assign(VarSymbol field) {
    fields.add(field);
    assigned.add(field);
  }

  public void call(MethodSymbol callee) {
    calls.add(callee);
  }

  public void markSynchronized() {
    synchronizes = true;
  }

  public void markElementWrite() {
    writesElements = true;
  }

  /** Adds what a lambda within the routine mentions. */
  public void include(Outline inner) {
    fields.addAll(inner.fields);
    assigned.addAll(inner.assigned);
    calls.addAll(inner.calls);
    synchronizes |= inner.synchronizes;
    writesElements |= inner.writesElements;
  }
}
