package dev.borrowcheck.classes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.ir.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The routines of one top-level class, and who among them mentions what. */
public final class Members {
  private final Program program;
  private final Map<MethodSymbol, Outline> outlines;
  private final Map<Symbol, List<MethodSymbol>> mentioners = new HashMap<>();
  private final Map<String, Set<MethodSymbol>> answers = new HashMap<>();
  private final Map<VarSymbol, Set<MethodSymbol>> reaching = new HashMap<>();
  private @Nullable Boolean usesLocks;
  private final Map<MethodSymbol, Boolean> helpers = new HashMap<>();

  Members(Map<MethodSymbol, Outline> outlines, Program program) {
    this.program = program;
    this.outlines = outlines;
    for (Outline outline : outlines.values()) {
      MethodSymbol routine = outline.routine();
      if (!Routines.isLambda(routine)) {
        outline.fields().forEach(field -> mention(field, routine));
        outline.calls().forEach(callee -> mention(callee, routine));
      }
    }
  }

  private void mention(Symbol mentioned, MethodSymbol routine) {
    if (!mentioned.equals(routine)) {
      mentioners.computeIfAbsent(mentioned, key -> new ArrayList<>()).add(routine);
    }
  }

  public Collection<Outline> outlines() {
    return Collections.unmodifiableCollection(outlines.values());
  }

  public @Nullable Outline outline(MethodSymbol routine) {
    return outlines.get(routine);
  }

  /** The routines that name a field or call a method; a lambda counts as part of its routine. */
  public List<MethodSymbol> mentioning(Symbol member) {
    return mentioners.getOrDefault(member, List.of());
  }

  /**
   * Whether a routine, or one of this class that it calls, passes the test that {@code question}
   * names.
   */
  public boolean isOrCalls(MethodSymbol routine, Predicate<Outline> test, String question) {
    Set<MethodSymbol> passing = answers.get(question);
    if (passing == null) {
      passing =
          withCallers(
              outlines.values().stream().filter(test).map(Outline::routine).toList(), any -> true);
      answers.put(question, passing);
    }
    return passing.contains(routine);
  }

  /** The routines that name a field, and those that may get at it or lock it by calling them. */
  Set<MethodSymbol> reaching(VarSymbol field) {
    Predicate<MethodSymbol> needsCallers =
        routine ->
            isHelper(routine)
                || returnsObject(routine)
                || ((routine.flags() & Flags.PUBLIC) == 0 && usesLocks());
    return reaching.computeIfAbsent(field, key -> withCallers(mentioning(field), needsCallers));
  }

  /** The routines that assign a field, and those whose helpers they are. */
  Set<MethodSymbol> assigning(VarSymbol field) {
    List<MethodSymbol> direct = new ArrayList<>();
    for (MethodSymbol routine : mentioning(field)) {
      if (Objects.requireNonNull(outlines.get(routine)).assigned().contains(field)) {
        direct.add(routine);
      }
    }
    return withCallers(direct, this::isHelper);
  }

  /** Some routines, and the callers of those among them that only this package can call. */
  Set<MethodSymbol> withCallersThatMayLock(List<MethodSymbol> routines) {
    return withCallers(
        routines,
        routine -> isHelper(routine) || ((routine.flags() & Flags.PUBLIC) == 0 && usesLocks()));
  }

  /** Whether the class has anything to do with locks. */
  public boolean usesLocks() {
    if (usesLocks == null) {
      usesLocks = outlines.values().stream().anyMatch(program.guards()::locks);
    }
    return usesLocks;
  }

  private Set<MethodSymbol> withCallers(
      List<MethodSymbol> first, Predicate<MethodSymbol> needsCallers) {
    Set<MethodSymbol> found = new LinkedHashSet<>(first);
    Deque<MethodSymbol> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      MethodSymbol routine = open.remove();
      for (MethodSymbol caller :
          needsCallers.test(routine) ? mentioning(routine) : List.<MethodSymbol>of()) {
        if (found.add(caller)) {
          open.add(caller);
        }
      }
    }
    return found;
  }

  private boolean returnsObject(MethodSymbol routine) {
    return !routine.isConstructor() && !program.types().isInert(routine.getReturnType());
  }

  /**
   * Whether only this class calls a routine, so that its callers show the circumstances it runs in.
   */
  public boolean isHelper(MethodSymbol routine) {
    return helpers.computeIfAbsent(
        routine,
        key ->
            !mentioning(routine).isEmpty()
                && (routine.isPrivate()
                    || (routine.isConstructor()
                        && (routine.flags() & (Flags.PUBLIC | Flags.PROTECTED)) == 0)
                    || (!Visibility.isNameable(routine.enclClass())
                        && program.contract(routine).overridden().isEmpty())));
  }
}
