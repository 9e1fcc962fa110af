package dev.borrowcheck.classes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.CallShape;
import dev.borrowcheck.model.Summary;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.model.TypeFacts;
import dev.borrowcheck.source.Routine;
import dev.borrowcheck.source.Sketch.Touch;
import dev.borrowcheck.summaries.Components;
import dev.borrowcheck.summaries.Summaries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tells the checks where to look. It works from models and outlines alone and errs towards yes, so
 * that only a routine with a lead needs its control-flow graph.
 */
public final class Leads {
  private static final int OF_RESULTS =
      Lead.GIVES_ITERATOR.bit()
          | Lead.GIVES_COPY.bit()
          | Lead.GIVES_READ_ONLY.bit()
          | Lead.GIVES_HANDLE.bit()
          | Lead.GIVES_GUARD.bit()
          | Lead.GIVES_REORDERING.bit();

  private final Program program;
  private final Summaries summaries;
  private final TypeFacts types;
  private final Map<MethodSymbol, Integer> ofMethods = new HashMap<>();
  private final Map<MethodSymbol, Boolean> modelled = new HashMap<>();
  private final Map<MethodSymbol, List<MethodSymbol>> unsettled = new HashMap<>();
  private final Map<VarSymbol, Integer> ofFields = new HashMap<>();

  Leads(Program program, Summaries summaries) {
    this.program = program;
    this.summaries = summaries;
    this.types = program.types();
  }

  /** Whether any call or assignment of a routine has a lead. */
  public boolean in(Routine routine, Lead lead) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (has(callee, lead)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine may itself change an array or a collection. */
  boolean changesData(Outline outline) {
    return outline.fields().stream()
            .anyMatch(
                field -> field.type.hasTag(TypeTag.ARRAY) && !outline.assigned().contains(field))
        || outline.calls().stream()
            .anyMatch(
                callee -> types.is(callee.owner.type, Trait.DATA) && has(callee, Lead.MUTATES));
  }

  public boolean has(Touch touch, Lead lead) {
    MethodSymbol callee = touch.callee();
    return callee == null
        ? lead == Lead.MUTATES || (lead == Lead.INSERTS && !touch.arguments().isEmpty())
        : has(callee, lead);
  }

  /** Whether a value with these sources may have been given by a call with a lead. */
  public boolean given(Set<Symbol> sources, Lead lead) {
    for (Symbol source : sources) {
      boolean gives =
          source instanceof MethodSymbol method
              ? has(method, lead)
              : source instanceof VarSymbol field
                  && field.owner instanceof ClassSymbol
                  && (ofField(field) & lead.bit()) != 0;
      if (gives) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call or assignment with a lead may act on a value whose sources pass a test. */
  public boolean acts(List<Touch> touches, Lead lead, Predicate<Set<Symbol>> test) {
    for (Touch touch : touches) {
      for (Set<Symbol> operand : subjects(touch)) {
        if (test.test(operand) && has(touch, lead)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The operands that a touch may change. A collection's own methods change only the collection.
   */
  private List<Set<Symbol>> subjects(Touch touch) {
    MethodSymbol callee = touch.callee();
    boolean onlyReceiver =
        callee == null
            || (!callee.isStatic()
                && types.is(callee.owner.type, Trait.COLLECTION)
                && program.library().describes(callee.enclClass()));
    return onlyReceiver ? List.of(touch.receiver()) : touch.operands();
  }

  /**
   * Those of some routines that may act with a lead on a field's value, or on what one of them
   * returns.
   */
  List<MethodSymbol> actingOn(VarSymbol field, Set<MethodSymbol> routines, Lead lead) {
    Set<Symbol> ways = new HashSet<>(Set.of(field));
    routines.stream().filter(routine -> mayReturn(routine, field)).forEach(ways::add);
    List<MethodSymbol> acting = new ArrayList<>();
    for (MethodSymbol symbol : routines) {
      Routine routine = program.source().routine(symbol);
      if (routine == null
          ? has(symbol, lead)
          : acts(
              routine.sketch().touches(),
              lead,
              sources -> sources.stream().anyMatch(ways::contains))) {
        acting.add(symbol);
      }
    }
    return acting;
  }

  private boolean mayReturn(MethodSymbol getter, VarSymbol field) {
    Routine routine = program.source().routine(getter);
    return !types.isInert(getter.getReturnType())
        && !getter.isConstructor()
        && (routine == null
            || routine.sketch().returned().stream()
                .anyMatch(
                    source ->
                        source.equals(field)
                            || (source instanceof MethodSymbol
                                && source.owner.equals(getter.owner)
                                && !source.isConstructor())));
  }

  public boolean has(MethodSymbol method, Lead lead) {
    if (!ofMethods.containsKey(method)) {
      Components.visit(method, this::unknownCallees, this::settle);
    }
    return (ofMethods.getOrDefault(method, 0) & lead.bit()) != 0;
  }

  /** What the calls give in the routines that assign a field. */
  private int ofField(VarSymbol field) {
    Integer known = ofFields.get(field);
    if (known == null) {
      int leads = 0;
      for (MethodSymbol routine :
          field.getConstantValue() != null || program.library().describes(field.enclClass())
              ? Set.<MethodSymbol>of()
              : program.members(field).assigning(field)) {
        for (MethodSymbol callee : Objects.requireNonNull(summaries.outline(routine)).calls()) {
          has(callee, Lead.GIVES_HANDLE);
          leads |= passedOn(callee, field.type) & OF_RESULTS;
        }
      }
      known = leads;
      ofFields.put(field, known);
    }
    return known;
  }

  private List<MethodSymbol> unknownCallees(MethodSymbol method) {
    List<MethodSymbol> callees = callees(method);
    unsettled.put(method, callees);
    List<MethodSymbol> unknown = new ArrayList<>(callees);
    unknown.removeIf(ofMethods::containsKey);
    return unknown;
  }

  private List<MethodSymbol> callees(MethodSymbol method) {
    Outline outline = isModelled(method) ? null : summaries.outline(method);
    List<MethodSymbol> callees = new ArrayList<>();
    for (MethodSymbol callee : outline == null ? Set.<MethodSymbol>of() : outline.calls()) {
      if (isModelled(callee) || summaries.matters(method, callee)) {
        callees.add(callee);
      }
    }
    return callees;
  }

  private boolean isModelled(MethodSymbol method) {
    return modelled.computeIfAbsent(
        method, key -> program.library().binding(CallShape.of(method, method.owner.type)) != null);
  }

  /** All members of a cycle share their leads. */
  private void settle(List<MethodSymbol> cycle) {
    int leads = 0;
    for (MethodSymbol method : cycle) {
      leads |= own(method);
      for (MethodSymbol callee : Objects.requireNonNull(unsettled.remove(method))) {
        leads |= passedOn(callee, method.getReturnType());
      }
    }
    for (MethodSymbol method : cycle) {
      ofMethods.put(method, isModelled(method) ? leads : leads & ~unnoticed(method));
    }
  }

  /**
   * A callee's leads, as they count for a result or field of some type. A handle keeps its type.
   */
  private int passedOn(MethodSymbol callee, Type type) {
    boolean fits =
        isModelled(callee) || types.boxed(callee.getReturnType()).equals(types.boxed(type));
    return ofMethods.getOrDefault(callee, 0) & ~(fits ? 0 : Lead.GIVES_HANDLE.bit());
  }

  /** The leads that cannot concern a caller, given what passes in and out of the method. */
  private int unnoticed(MethodSymbol method) {
    Type result = method.getReturnType();
    int hidden = 0;
    if (result.hasTag(TypeTag.VOID) || result.hasTag(TypeTag.BOOLEAN)) {
      hidden = OF_RESULTS;
    } else if (types.isInert(result)) {
      hidden = OF_RESULTS & ~Lead.GIVES_HANDLE.bit();
    } else if (!types.is(result, Trait.DATA)
        && !program
            .library()
            .describes(Objects.requireNonNullElse(types.classOf(result), method.enclClass()))) {
      hidden =
          Lead.GIVES_ITERATOR.bit()
              | (program.contract(method).says(Annotations.READ_ONLY)
                  ? 0
                  : Lead.GIVES_READ_ONLY.bit());
    }
    List<Type> parameters = method.type.getParameterTypes();
    if (parameters.stream().noneMatch(parameter -> types.is(parameter, Trait.LAZY))) {
      hidden |= Lead.CONSUMES.bit();
    }
    if (parameters.stream().allMatch(types::isInert)) {
      hidden |= Lead.VISITS.bit();
    }
    return hidden | Lead.REPEATS.bit();
  }

  private int own(MethodSymbol method) {
    int leads = 0;
    for (Summary model : program.library().possible(method)) {
      leads |= LeadSources.inModel(model);
    }
    if (isModelled(method) || method.owner.equals(types.symbols().arrayClass)) {
      return leads;
    }
    Outline outline = summaries.outline(method);
    Routine source = program.source().routine(method);
    leads |= LeadSources.inContract(method, program.contract(method), types);
    return outline == null ? leads : leads | LeadSources.inCode(outline, source, program);
  }
}
