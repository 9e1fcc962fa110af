package dev.borrowcheck.module.index;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.summaries.Summaries;
import dev.borrowcheck.module.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routines of one top-level class, and who among them mentions what. */
public final class Members {
  private final ClassSymbol outermost;
  private final Summaries summaries;
  private @Nullable List<Outline> outlines;
  private @Nullable Map<Symbol, List<MethodSymbol>> mentioners;
  private @Nullable Boolean usesLocks;
  private final TypeFacts types;

  Members(ClassSymbol outermost, Summaries summaries, TypeFacts types) {
    this.outermost = outermost;
    this.summaries = summaries;
    this.types = types;
  }

  public List<Outline> outlines() {
    types.dependencies().ask(Question.OUTLINES, outermost);
    if (outlines == null) {
      outlines = summaries.outlines(outermost);
    }
    return outlines;
  }

  /** The routines that name a field or call a method; a lambda counts as part of its routine. */
  public List<MethodSymbol> mentioning(Symbol member) {
    List<MethodSymbol> all = mentioningWithLambdas(member);
    for (MethodSymbol routine : all) {
      if (Routines.isLambda(routine)) {
        return all.stream().filter(other -> !Routines.isLambda(other)).toList();
      }
    }
    return all;
  }

  List<MethodSymbol> mentioningWithLambdas(Symbol member) {
    types.dependencies().ask(Question.USERS, member);
    if (mentioners == null) {
      mentioners = new HashMap<>();
      for (Outline outline : outlinesAside()) {
        index(outline.fields(), outline.routine(), mentioners);
        index(outline.calls(), outline.routine(), mentioners);
      }
    }
    return mentioners.getOrDefault(member, List.of());
  }

  private List<Outline> outlinesAside() {
    types.dependencies().begin(Question.ASIDE, null);
    try {
      return outlines();
    } finally {
      types.dependencies().end();
    }
  }

  private static void index(
      List<? extends Symbol> mentioned,
      MethodSymbol routine,
      Map<Symbol, List<MethodSymbol>> mentioners) {
    for (Symbol member : mentioned) {
      if (!member.equals(routine)) {
        mentioners.computeIfAbsent(member, key -> new ArrayList<>(2)).add(routine);
      }
    }
  }

  /** Whether the class takes, keeps or names a lock. */
  public boolean usesLocks() {
    types.dependencies().ask(Question.LOCKING, outermost);
    if (usesLocks == null) {
      usesLocks = types.dependencies().number(Question.LOCKING, outermost, this::anyLocks) != 0;
    }
    return usesLocks;
  }

  private int anyLocks() {
    return outlines().stream().anyMatch(this::locks) ? 1 : 0;
  }

  /** Whether a routine synchronizes, or names a lock or state that is declared guarded. */
  public boolean locks(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (types.is(field.type, Trait.LOCK) || Annotations.GUARDED_BY.isOn(field)) {
        return true;
      }
    }
    return outline.synchronizes() || Annotations.GUARDED_BY.isOn(outline.routine());
  }

  /**
   * Whether only this class calls a routine, so that its callers show the circumstances it runs in.
   */
  public boolean isHelper(MethodSymbol routine) {
    return !mentioning(routine).isEmpty()
        && (routine.isPrivate()
            || (routine.isConstructor()
                && (routine.flags() & (Flags.PUBLIC | Flags.PROTECTED)) == 0)
            || (!Visibility.isNameable(routine.enclClass())
                && summaries.contract(routine).overridden().isEmpty()));
  }
}
