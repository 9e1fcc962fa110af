package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Sketches routines on demand, and follows results back to where they may come from. */
public final class Sketches {
  /** How many methods are looked into for what one returns. */
  private static final int MAX_GETTERS = 32;

  private final Library library;
  private final SourceBodies source;
  private final Leads leads;
  private final Map<Routine, Sketch> sketches = new HashMap<>();
  private final ByDepth passed = new ByDepth(this::findPassed);
  private final Sources.Results results = callee -> passed.get(callee, ByDepth.MAX);

  public Sketches(Library library, SourceBodies source, Leads leads) {
    this.library = library;
    this.source = source;
    this.leads = leads;
  }

  public Sketch of(Routine routine) {
    Sketch sketch = sketches.get(routine);
    if (sketch == null) {
      sketch = new Sketch(routine, results);
      sketches.put(routine, sketch);
    }
    return sketch;
  }

  public void forget(Routine routine) {
    sketches.remove(routine);
  }

  /**
   * Whether a routine may return, or return something that holds, an object from a wanted source.
   *
   * @param followed the methods whose own results are looked into
   */
  public boolean mayReturn(
      Routine routine, Predicate<Symbol> wanted, Predicate<MethodSymbol> followed) {
    List<Routine> getters = new ArrayList<>(4);
    getters.add(routine);
    for (int i = 0; i < getters.size() && getters.size() <= MAX_GETTERS; i++) {
      for (Symbol origin : returnedBy(getters.get(i), results)) {
        if (wanted.test(origin)) {
          return true;
        }
        Routine getter =
            origin instanceof MethodSymbol method && followed.test(method)
                ? source.routine(method)
                : null;
        if (getter != null && !getters.contains(getter)) {
          getters.add(getter);
        }
      }
    }
    return getters.size() > MAX_GETTERS;
  }

  /** The sources of a value in a routine, and of whatever the routine may put into that. */
  public Set<Symbol> contents(Routine routine, Sources value) {
    return contents(of(routine), value, results);
  }

  private Set<Symbol> returnedBy(Routine routine, Sources.Results calls) {
    return contents(of(routine), of(routine).returned(), calls);
  }

  private Set<Symbol> contents(Sketch sketch, Sources value, Sources.Results calls) {
    Set<Symbol> found = value.given(calls);
    List<List<Set<Symbol>>> fillings = new ArrayList<>();
    for (Touch touch : hasLocal(found) ? sketch.touches() : List.<Touch>of()) {
      if (touch.operands().size() > 1 && leads.has(touch, Lead.KEEPS) && !isCreation(touch)) {
        List<Set<Symbol>> operands = new ArrayList<>();
        touch.operands().forEach(operand -> operands.add(operand.given(calls)));
        fillings.add(operands);
      }
    }
    for (int known = 0; known < found.size() && !fillings.isEmpty(); ) {
      known = found.size();
      fillings.removeIf(operands -> fills(operands, found));
    }
    return found;
  }

  private static boolean isCreation(Touch touch) {
    MethodSymbol callee = touch.callee();
    return callee != null && callee.isConstructor();
  }

  /** If one operand may be a found local variable, adds the others. */
  private static boolean fills(List<Set<Symbol>> operands, Set<Symbol> found) {
    for (Set<Symbol> container : operands) {
      for (Symbol variable : container) {
        if (isLocal(variable) && found.contains(variable)) {
          operands.forEach(found::addAll);
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasLocal(Set<Symbol> sources) {
    for (Symbol source : sources) {
      if (isLocal(source)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLocal(Symbol source) {
    return source instanceof VarSymbol
        && !(source.owner instanceof ClassSymbol)
        && (source.flags() & Flags.PARAMETER) == 0;
  }

  /** The operands that the result of a call may be, hold or be part of. */
  private int findPassed(MethodSymbol callee, int depth) {
    Type result = callee.isConstructor() ? callee.owner.type : callee.getReturnType();
    if (!leads.isFollowed(callee)
        || (library.types().isInert(result) && library.describes(result))) {
      return Operands.NONE;
    }
    // An annotation may say that the result is lent by the receiver.
    int operands =
        inModels(callee) | (leads.mayBeAnnotated(callee) ? Operands.RECEIVER : Operands.NONE);
    if (leads.isModelled(callee) || Dispatch.isAbstract(callee)) {
      return operands;
    }
    Routine routine = depth == 0 || callee.isConstructor() ? null : source.routine(callee);
    if (routine == null || of(routine).hasClosures()) {
      return library.describes(callee.enclClass()) && source.routine(callee) == null
          ? operands
          : Operands.ALL;
    }
    return operands
        | Operands.among(returnedBy(routine, inner -> passed.get(inner, depth - 1)), callee);
  }

  private int inModels(MethodSymbol callee) {
    // The receiver's own class may have a line that the method's has not.
    int operands = library.describes(callee.enclClass()) ? Operands.RECEIVER : Operands.NONE;
    for (Summary model : library.possible(callee)) {
      for (Path result : model.result() == null ? Value.NONE : model.result()) {
        operands |= Operands.of(result, callee);
      }
      for (Summary.Store store : model.stores()) {
        for (Path stored : store.value()) {
          operands |= Operands.of(stored, callee);
        }
      }
      for (Effect effect : model.effects()) {
        operands |=
            effect.action() == Action.RUN ? Operands.of(effect.target(), callee) : Operands.NONE;
      }
    }
    return operands;
  }
}
