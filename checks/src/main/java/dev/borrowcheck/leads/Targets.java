package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Narrows a lead down to the operands that it can concern, by following sketches a few calls deep.
 * A method that only fills a list of its own then counts as changing nothing.
 */
public final class Targets {
  private final Library library;
  private final SourceBodies source;
  private final Leads leads;
  private final Sketches sketches;
  private final Map<Lead, ByDepth> known = new EnumMap<>(Lead.class);

  public Targets(Library library, SourceBodies source, Leads leads, Sketches sketches) {
    this.library = library;
    this.source = source;
    this.leads = leads;
    this.sketches = sketches;
  }

  /** Whether any of some calls and assignments may act with a lead on an operand that passes. */
  public boolean any(List<Touch> touches, Lead lead, Predicate<Sources> test) {
    for (Touch touch : touches) {
      if (acts(touch, lead, test)) {
        return true;
      }
    }
    return false;
  }

  public boolean acts(Touch touch, Lead lead, Predicate<Sources> test) {
    List<Sources> operands = touch.operands();
    for (int i = 0, count = leads.has(touch, lead) ? operands.size() : 0; i < count; i++) {
      if (test.test(operands.get(i)) && actsOn(touch, i, lead)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call or assignment may act with a lead on one operand; the receiver is number 0. */
  public boolean actsOn(Touch touch, int operand, Lead lead) {
    return Operands.has(of(touch, lead, ByDepth.MAX), touch.callee(), operand);
  }

  /** Whether a call may act with a lead on anything that its caller can name. */
  public boolean actsAtAll(Touch touch, Lead lead) {
    return of(touch, lead, ByDepth.MAX) != Operands.NONE;
  }

  /**
   * Those of some routines that may act with a lead on a field's value, or on what one of them
   * returns.
   */
  public List<MethodSymbol> actingOn(VarSymbol field, Set<MethodSymbol> routines, Lead lead) {
    Map<Symbol, Boolean> getters = new HashMap<>();
    Predicate<Symbol> givesField =
        origin ->
            origin.equals(field)
                || (routines.contains(origin)
                    && getters.computeIfAbsent(
                        origin, key -> mayReturn((MethodSymbol) key, field, routines)));
    List<MethodSymbol> acting = new ArrayList<>();
    for (MethodSymbol symbol : routines) {
      Routine routine = source.routine(symbol);
      if (routine == null
          ? leads.isIn(symbol, lead)
          : any(sketches.of(routine).touches(), lead, operand -> operand.any(givesField))) {
        acting.add(symbol);
      }
    }
    return acting;
  }

  private boolean mayReturn(MethodSymbol getter, VarSymbol field, Set<MethodSymbol> followed) {
    Routine routine = source.routine(getter);
    return !getter.isConstructor()
        && (routine == null || sketches.mayReturn(routine, field::equals, followed::contains));
  }

  private int of(Touch touch, Lead lead, int depth) {
    MethodSymbol callee = touch.callee();
    if (!leads.has(touch, lead)) {
      return Operands.NONE;
    }
    return callee != null
        ? of(callee, lead, depth)
        : Operands.bit(null, lead == Lead.KEEPS ? 1 : 0);
  }

  private int of(MethodSymbol method, Lead lead, int depth) {
    ByDepth answers = known.get(lead);
    if (answers == null) {
      answers = new ByDepth((callee, left) -> inModels(callee, lead) | inCode(callee, lead, left));
      known.put(lead, answers);
    }
    return answers.get(method, depth);
  }

  private int inModels(MethodSymbol method, Lead lead) {
    int operands = Operands.NONE;
    for (Summary model : library.possible(method)) {
      for (Effect effect : model.effects()) {
        if ((LeadSources.of(effect.action()) & lead.bit()) == 0) {
          continue;
        }
        for (Path target :
            lead == Lead.KEEPS ? effect.key().or(effect.value()) : Value.of(effect.target())) {
          operands |= Operands.of(target, method);
        }
      }
    }
    return operands;
  }

  private int inCode(MethodSymbol method, Lead lead, int depth) {
    if (leads.isModelled(method)) {
      return Operands.NONE;
    }
    Routine routine = source.routine(method);
    if (routine == null
        || depth == 0
        || routine.assignsComponents()
        || (lead == Lead.ENDS && endsUnseen(routine))) {
      return Operands.ALL;
    }
    int concerned = Operands.NONE;
    for (Touch touch : sketches.of(routine).touches()) {
      int operands = of(touch, lead, depth - 1);
      VarSymbol field = touch.field();
      if (operands == Operands.NONE) {
        continue;
      }
      concerned |=
          field != null && field.isStatic() ? Operands.STATICS : operands & Operands.STATICS;
      for (int i = 0; i < touch.operands().size(); i++) {
        if (Operands.has(operands, touch.callee(), i)) {
          concerned |= Operands.among(touch.operands().get(i).all(), method);
        }
      }
    }
    return concerned;
  }

  /** Whether a routine ends objects by no call that is written in it. */
  private boolean endsUnseen(Routine routine) {
    return routine.closesResources() || leads.isPromised(routine.symbol(), Lead.ENDS);
  }
}
