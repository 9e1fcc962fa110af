package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.library.Library;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which calls are followed into the callee's code. Following all would analyse a whole
 * program and its libraries for any one question, and what a method only delegates to other objects
 * is rarely anything that its callers can name.
 */
final class Relevance {
  /** How many of a class's own helpers may lie between a method and the state that it touches. */
  private static final int MAX_HOPS = 3;

  /** The most effects and stores that are replayed for a call into another class. */
  private static final int MAX_FOREIGN = 32;

  private final TypeFacts types;
  private final Library library;
  private final Function<MethodSymbol, @Nullable Outline> outlines;
  private final Map<MethodSymbol, Boolean> known = new HashMap<>();

  Relevance(Library library, Function<MethodSymbol, @Nullable Outline> outlines) {
    this.library = library;
    this.types = library.types();
    this.outlines = outlines;
  }

  boolean matters(MethodSymbol callee) {
    types.dependencies().ask(Question.RELEVANCE, callee);
    Boolean matters = known.get(callee);
    if (matters == null) {
      matters = types.dependencies().number(Question.RELEVANCE, callee, () -> judge(callee)) != 0;
      known.put(callee, matters);
    }
    return matters;
  }

  private int judge(MethodSymbol callee) {
    return callee.isPrivate() || passesTracked(callee) || touchesState(callee, MAX_HOPS) ? 1 : 0;
  }

  /**
   * A method of another class that does a great deal is left unknown. Its effects lie deep in that
   * class's own state, and would pile up in each caller above it.
   */
  boolean isWorthReplaying(Summary summary, MethodSymbol caller, MethodSymbol callee) {
    return summary.effects().size() + summary.stores().size() <= MAX_FOREIGN
        || isOwn(caller, callee);
  }

  private boolean isOwn(MethodSymbol caller, MethodSymbol callee) {
    return callee.outermostClass().equals(caller.outermostClass())
        || types.extend(caller.enclClass(), callee.owner);
  }

  private boolean passesTracked(MethodSymbol method) {
    for (Type parameter : method.type.getParameterTypes()) {
      if (isTracked(parameter) || (method.isStatic() && parameter.hasTag(TypeTag.BOOLEAN))) {
        return true;
      }
    }
    return isTracked(method.getReturnType());
  }

  private boolean isTracked(Type type) {
    if (types.isInert(type)) {
      return false;
    }
    ClassSymbol symbol = types.classOf(type);
    boolean isOfLibrary =
        symbol != null
            && library.describes(symbol)
            && !symbol.equals(types.symbols().objectType.tsym)
            && !types.extend(symbol, types.symbols().throwableType.tsym);
    return isOfLibrary || types.is(type, Trait.DATA) || types.is(type, Trait.RESOURCE);
  }

  private boolean touchesState(MethodSymbol method, int hops) {
    Outline outline = outlines.apply(method);
    if (outline == null
        || !outline.assigned().isEmpty()
        || outline.synchronizes()
        || (hops == MAX_HOPS && isThin(outline))) {
      return outline != null || hops == MAX_HOPS;
    }
    for (VarSymbol field : outline.fields()) {
      if (isTracked(field.type)) {
        return true;
      }
    }
    for (MethodSymbol callee : hops == 0 ? List.<MethodSymbol>of() : outline.calls()) {
      if (isOwn(method, callee)
          && (callee.name.equals(callee.name.table.names.clone)
              || touchesState(callee, hops - 1))) {
        return true;
      }
    }
    return false;
  }

  /** A getter, a factory or a plain delegation, which is cheap to follow. */
  private boolean isThin(Outline outline) {
    int foreign = 0;
    for (MethodSymbol callee : outline.calls()) {
      foreign +=
          library.describes(callee.enclClass()) || makesResult(outline.routine(), callee) ? 0 : 1;
    }
    return foreign <= 1;
  }

  private static boolean makesResult(MethodSymbol getter, MethodSymbol callee) {
    return callee.isConstructor()
        && getter.type.getParameterTypes().isEmpty()
        && callee.owner.equals(getter.getReturnType().tsym);
  }
}
