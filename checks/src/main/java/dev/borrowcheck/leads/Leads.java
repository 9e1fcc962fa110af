package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Components;
import dev.borrowcheck.engine.summaries.Summaries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Tells the checks where to look. It works from models and outlines alone and errs towards yes, so
 * that only a routine with a lead needs to be analysed.
 */
public final class Leads {
  private static final int OF_RESULTS =
      Lead.GIVES_ITERATOR.bit()
          | Lead.GIVES_COPY.bit()
          | Lead.GIVES_READ_ONLY.bit()
          | Lead.GIVES_HANDLE.bit()
          | Lead.GIVES_GUARD.bit()
          | Lead.GIVES_SYNCHRONIZED.bit()
          | Lead.GIVES_REORDERING.bit();

  private static final int UNSETTLED = -1;

  /** What is known of one method. */
  private final class Method {
    final MethodSymbol symbol;
    final boolean isModelled;
    final int ofModels;
    int leads = UNSETTLED;
    int ofCalls = UNSETTLED;
    List<Method> callees = List.of();

    Method(MethodSymbol symbol) {
      this.symbol = symbol;
      this.isModelled = library.binding(CallShape.of(symbol, symbol.owner.type)) != null;
      int found = 0;
      for (Summary model : library.possible(symbol)) {
        found |= LeadSources.inModel(model);
      }
      this.ofModels = found;
    }

    boolean isFollowed() {
      return isModelled || summaries.matters(symbol);
    }
  }

  private final Library library;
  private final SourceBodies source;
  private final Function<VarSymbol, Set<MethodSymbol>> assigning;
  private final Summaries summaries;
  private final TypeFacts types;
  private final Map<MethodSymbol, Method> methods = new HashMap<>();
  private final Map<VarSymbol, Integer> ofFields = new HashMap<>();

  /** Takes a way to find the routines that assign a field. */
  public Leads(
      Library library,
      SourceBodies source,
      Summaries summaries,
      Function<VarSymbol, Set<MethodSymbol>> assigning) {
    this.library = library;
    this.source = source;
    this.assigning = assigning;
    this.summaries = summaries;
    this.types = library.types();
  }

  /** Whether any call in a routine has a lead. */
  public boolean in(Routine routine, Lead lead) {
    Method method = method(routine.symbol());
    if (method.ofCalls == UNSETTLED) {
      int leads = 0;
      for (MethodSymbol callee : routine.outline().calls()) {
        leads |= ofCall(method(callee));
      }
      method.ofCalls = leads;
    }
    return (method.ofCalls & lead.bit()) != 0;
  }

  /**
   * Whether a routine calls a static method whose model has a lead. It looks into no other code.
   */
  public boolean callsModel(Outline outline, Lead lead) {
    for (MethodSymbol callee : outline.calls()) {
      if (callee.isStatic() && (method(callee).ofModels & lead.bit()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call of a method has a lead. */
  public boolean has(MethodSymbol callee, Lead lead) {
    return (ofCall(method(callee)) & lead.bit()) != 0;
  }

  public boolean has(Touch touch, Lead lead) {
    MethodSymbol callee = touch.callee();
    return callee != null ? has(callee, lead) : (LeadSources.ofAssignment(touch) & lead.bit()) != 0;
  }

  /** Whether a routine has a lead, even if calls of it are not followed. */
  public boolean isIn(MethodSymbol routine, Lead lead) {
    return (settled(method(routine)) & lead.bit()) != 0;
  }

  boolean mayBeAnnotated(MethodSymbol method) {
    return summaries.contract(method).mayBeAnnotated();
  }

  boolean isPromised(MethodSymbol method, Lead lead) {
    return (LeadSources.inContract(method, summaries.contract(method)) & lead.bit()) != 0;
  }

  /** Whether the analysis knows anything of a call, from a model or from code. */
  boolean isFollowed(MethodSymbol callee) {
    return method(callee).isFollowed();
  }

  /** Whether a model takes the place of a method's code. */
  public boolean isModelled(MethodSymbol method) {
    return method(method).isModelled;
  }

  /** Whether a routine may itself change an array or a collection. */
  public boolean changesData(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (field.type.hasTag(TypeTag.ARRAY) && !outline.assigned().contains(field)) {
        return true;
      }
    }
    for (MethodSymbol callee : outline.calls()) {
      if (types.is(callee.owner.type, Trait.DATA) && has(callee, Lead.MUTATES)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the value of a method or field may have been given by a call with a lead. */
  public boolean gives(Symbol origin, Lead lead) {
    return origin instanceof MethodSymbol method
        ? has(method, lead)
        : origin instanceof VarSymbol field
            && field.owner instanceof ClassSymbol
            && (ofField(field) & lead.bit()) != 0;
  }

  /** What the calls give in the routines that assign a field. */
  private int ofField(VarSymbol field) {
    Integer known = ofFields.get(field);
    if (known == null) {
      int leads = 0;
      for (MethodSymbol routine :
          field.getConstantValue() != null || library.describes(field.enclClass())
              ? Set.<MethodSymbol>of()
              : assigning.apply(field)) {
        for (MethodSymbol called : Objects.requireNonNull(summaries.outline(routine)).calls()) {
          Method callee = method(called);
          leads |= passedOn(callee, ofCall(callee), field.type) & OF_RESULTS;
        }
      }
      known = leads;
      ofFields.put(field, known);
    }
    return known;
  }

  private Method method(MethodSymbol symbol) {
    Method method = methods.get(symbol);
    if (method == null) {
      method = new Method(symbol);
      methods.put(symbol, method);
    }
    return method;
  }

  private int ofCall(Method callee) {
    return callee.isFollowed() ? settled(callee) : 0;
  }

  private int settled(Method method) {
    if (method.isModelled) {
      return method.ofModels;
    }
    if (method.leads == UNSETTLED) {
      Components.visit(method, this::unsettledCallees, this::settle);
    }
    return method.leads;
  }

  private List<Method> unsettledCallees(Method method) {
    Outline outline = summaries.outline(method.symbol);
    if (outline == null) {
      return List.of();
    }
    method.callees = new ArrayList<>();
    List<Method> unsettled = new ArrayList<>();
    for (MethodSymbol called : outline.calls()) {
      Method callee = method(called);
      if (callee.isFollowed()) {
        method.callees.add(callee);
        if (!callee.isModelled && callee.leads == UNSETTLED) {
          unsettled.add(callee);
        }
      }
    }
    return unsettled;
  }

  /** All members of a cycle share their leads. */
  private void settle(List<Method> cycle) {
    int leads = 0;
    for (Method method : cycle) {
      int ofModels = 0;
      for (Method callee : method.callees) {
        ofModels |= callee.ofModels;
        int known = callee.isModelled ? callee.ofModels : callee.leads;
        leads |= known == UNSETTLED ? 0 : passedOn(callee, known, method.symbol.getReturnType());
      }
      leads |= method.ofModels | own(method.symbol, ofModels);
    }
    for (Method method : cycle) {
      method.leads = noticed(method.symbol, leads);
      method.callees = List.of();
    }
  }

  private int own(MethodSymbol method, int ofCalledModels) {
    if (method.owner.equals(types.symbols().arrayClass)) {
      return 0;
    }
    Outline outline = summaries.outline(method);
    int leads = LeadSources.inContract(method, summaries.contract(method));
    return outline == null
        ? leads
        : leads | LeadSources.inCode(outline, ofCalledModels, source.routine(method), types);
  }

  /**
   * A callee's leads, as they count for a result or field of some type. A handle keeps its type.
   */
  private int passedOn(Method callee, int leads, Type type) {
    boolean fits =
        (leads & Lead.GIVES_HANDLE.bit()) == 0
            || callee.isModelled
            || types.boxed(callee.symbol.getReturnType()).equals(types.boxed(type));
    return fits ? leads : leads & ~Lead.GIVES_HANDLE.bit();
  }

  /** The leads that can concern a caller, given what passes in and out of the method. */
  private int noticed(MethodSymbol method, int leads) {
    int hidden = Lead.REPEATS.bit() | ((leads & OF_RESULTS) == 0 ? 0 : unfitForResult(method));
    if ((leads & (Lead.CONSUMES.bit() | Lead.VISITS.bit())) != 0) {
      boolean takesStream = false;
      boolean takesObject = false;
      for (Type parameter : method.type.getParameterTypes()) {
        takesStream |= types.is(parameter, Trait.LAZY);
        takesObject |= !types.isInert(parameter);
      }
      hidden |= (takesStream ? 0 : Lead.CONSUMES.bit()) | (takesObject ? 0 : Lead.VISITS.bit());
    }
    return leads & ~hidden;
  }

  private int unfitForResult(MethodSymbol method) {
    Type result = method.getReturnType();
    if (result.hasTag(TypeTag.VOID) || result.hasTag(TypeTag.BOOLEAN)) {
      return OF_RESULTS;
    } else if (types.isInert(result)) {
      return OF_RESULTS & ~Lead.GIVES_HANDLE.bit();
    } else if (types.is(result, Trait.DATA)
        || library.describes(
            Objects.requireNonNullElse(types.classOf(result), method.enclClass()))) {
      return 0;
    }
    return Lead.GIVES_ITERATOR.bit()
        | (summaries.contract(method).says(Annotations.READ_ONLY) ? 0 : Lead.GIVES_READ_ONLY.bit());
  }
}
