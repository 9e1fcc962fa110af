package dev.borrowcheck.module;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.summaries.Summaries;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
  /** For each field of these classes, and the top-level classes that it is seen from. */
  final Map<List<Symbol>, FieldFacts> facts = new HashMap<>();

  private final Program program;
  private final ClassSymbol outermost;
  private final Summaries summaries;
  private @Nullable List<Outline> outlines;
  private @Nullable Map<Symbol, List<MethodSymbol>> mentioners;
  private final Map<String, Set<MethodSymbol>> answers = new HashMap<>();
  private final Map<VarSymbol, Set<MethodSymbol>> reaching = new HashMap<>();
  private @Nullable Boolean usesLocks;
  private final Map<MethodSymbol, Boolean> helpers = new HashMap<>();

  Members(ClassSymbol outermost, Summaries summaries, Program program) {
    this.outermost = outermost;
    this.summaries = summaries;
    this.program = program;
  }

  public List<Outline> outlines() {
    if (outlines == null) {
      outlines = summaries.outlines(outermost);
    }
    return outlines;
  }

  public @Nullable Outline outline(MethodSymbol routine) {
    return outermost.equals(routine.outermostClass()) ? summaries.outline(routine) : null;
  }

  /** The routines that name a field or call a method; a lambda counts as part of its routine. */
  public List<MethodSymbol> mentioning(Symbol member) {
    if (mentioners == null) {
      mentioners = new HashMap<>();
      for (Outline outline : outlines()) {
        if (!Routines.isLambda(outline.routine())) {
          index(outline.fields(), outline.routine(), mentioners);
          index(outline.calls(), outline.routine(), mentioners);
        }
      }
    }
    return mentioners.getOrDefault(member, List.of());
  }

  /** Notes a routine under each member that it mentions, other than itself. */
  static void index(
      List<? extends Symbol> mentioned,
      MethodSymbol routine,
      Map<Symbol, List<MethodSymbol>> mentioners) {
    for (Symbol member : mentioned) {
      if (!member.equals(routine)) {
        mentioners.computeIfAbsent(member, key -> new ArrayList<>(2)).add(routine);
      }
    }
  }

  /**
   * Whether a routine, or one of this class that it calls, passes the test that {@code question}
   * names.
   */
  public boolean isOrCalls(MethodSymbol routine, Predicate<Outline> test, String question) {
    return passing(test, question).contains(routine);
  }

  /** The routines that pass the test that {@code question} names, and their callers. */
  Set<MethodSymbol> passing(Predicate<Outline> test, String question) {
    Set<MethodSymbol> passing = answers.get(question);
    if (passing == null) {
      List<MethodSymbol> direct = new ArrayList<>();
      for (Outline outline : outlines()) {
        if (test.test(outline)) {
          direct.add(outline.routine());
        }
      }
      passing = direct.isEmpty() ? Set.of() : withCallers(direct, any -> true);
      answers.put(question, passing);
    }
    return passing;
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
      if (Objects.requireNonNull(outline(routine)).assigned().contains(field)) {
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
      usesLocks = outlines().stream().anyMatch(program.lockLeads()::locks);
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
