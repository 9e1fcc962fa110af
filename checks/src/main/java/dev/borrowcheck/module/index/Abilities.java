package dev.borrowcheck.module.index;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Dispatch;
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

/**
 * The one filter that tells which routines are worth analysing. It works from models and outlines,
 * follows the calls that the analysis follows, and errs only towards yes, so it never changes a
 * verdict.
 */
public final class Abilities {
  private static final int UNSETTLED = Dependencies.UNKNOWN;

  private static final int OF_RESULTS =
      Ability.GIVES_ITERATOR.bit()
          | Ability.GIVES_COPY.bit()
          | Ability.GIVES_FIELD.bit()
          | Ability.GIVES_READ_ONLY.bit()
          | Ability.GIVES_HANDLE.bit()
          | Ability.GIVES_GUARD.bit()
          | Ability.GIVES_SYNCHRONIZED.bit()
          | Ability.GIVES_REORDERING.bit();

  /** The abilities that few routines have, unless they are passed on to every caller. */
  private static final int RARE =
      (OF_RESULTS & ~Ability.GIVES_FIELD.bit())
          | Ability.INSERTS.bit()
          | Ability.RESIZES.bit()
          | Ability.VISITS.bit()
          | Ability.ENDS.bit()
          | Ability.CONSUMES.bit()
          | Ability.SPAWNS.bit()
          | Ability.DRAINS.bit()
          | Ability.REDEEMS.bit();

  /** What is known of one method. */
  private final class Method {
    final MethodSymbol symbol;
    final boolean isModelled;
    final int ofModels;
    int bits;
    List<Method> callees = List.of();

    Method(MethodSymbol symbol) {
      this.symbol = symbol;
      this.isModelled = library.binding(CallShape.of(symbol, symbol.owner.type)) != null;
      int found = !isModelled && Dispatch.isAbstract(symbol) ? Ability.RUNS.bit() : 0;
      for (Summary model : library.possible(symbol)) {
        found |= OwnAbilities.inModel(model);
      }
      this.ofModels = found;
      this.bits = dependencies.recall(Question.ABILITIES, symbol);
    }
  }

  private final Library library;
  private final SourceBodies source;
  private final Summaries summaries;
  private final ModuleIndex index;
  private final TypeFacts types;
  private final Dependencies dependencies;
  private final boolean filters;
  private final Map<MethodSymbol, Method> methods = new HashMap<>();
  private final Map<Symbol, Integer> ofFields = new HashMap<>();

  /** Without {@code filters}, every routine is able to do everything. */
  public Abilities(
      Library library,
      SourceBodies source,
      Summaries summaries,
      ModuleIndex index,
      boolean filters) {
    this.library = library;
    this.source = source;
    this.summaries = summaries;
    this.index = index;
    this.types = library.types();
    this.dependencies = types.dependencies();
    this.filters = filters;
  }

  public boolean filters() {
    return filters;
  }

  /** Whether a routine, or anything that it calls, may have an ability. */
  public boolean has(MethodSymbol routine, Ability ability) {
    return !filters || (settled(method(routine)) & ability.bit()) != 0;
  }

  /**
   * Whether a routine may change a collection's size, or run code that is not followed, while it
   * iterates.
   */
  public boolean mayDisturb(Outline outline) {
    MethodSymbol routine = outline.routine();
    return (has(routine, Ability.GIVES_ITERATOR)
            || has(routine, Ability.VISITS)
            || outline.calls().stream()
                .map(MethodSymbol::getReturnType)
                .anyMatch(types::isIterator))
        && (has(routine, Ability.RESIZES)
            || has(routine, Ability.RUNS)
            || has(routine, Ability.GIVES_REORDERING)
            || outline.calls().stream().anyMatch(this::mayHideChange)
            || outline.fields().stream()
                .anyMatch(field -> mayHold(field, Ability.GIVES_REORDERING)));
  }

  private boolean mayHideChange(MethodSymbol callee) {
    return !method(callee).isModelled
        && index.contains(callee.enclClass())
        && (index.hasOverride(callee)
            || (!summaries.matters(callee) && has(callee, Ability.RESIZES))
            || mayHold(callee.outermostClass(), Ability.GIVES_REORDERING));
  }

  /**
   * Whether a routine may get what a call with an ability gives: from such a call, from a field, or
   * through a getter.
   */
  public boolean mayGet(Outline outline, Ability ability) {
    if (has(outline.routine(), ability)) {
      return true;
    }
    for (VarSymbol field : outline.fields()) {
      if (types.is(field.type, Trait.DATA) && mayHold(field, ability)) {
        return true;
      }
    }
    return has(outline.routine(), Ability.GIVES_FIELD)
        || outline.calls().stream().anyMatch(callee -> mayFillNew(outline, callee, ability));
  }

  /** A routine knows all that a callee leaves in an object of the routine's own making. */
  private boolean mayFillNew(Outline outline, MethodSymbol callee, Ability ability) {
    return !method(callee).isModelled
        && outline.calls().stream()
            .anyMatch(made -> made.isConstructor() && made.owner.equals(callee.owner))
        && has(callee, ability);
  }

  /**
   * Whether a routine may put an object in a container, or give it to unknown code, more than once.
   */
  public boolean mayInsertAgain(Routine routine) {
    if (!has(routine.symbol(), Ability.INSERTS) && !has(routine.symbol(), Ability.RUNS)) {
      return false;
    }
    int places = routine.outline().writesElements() ? 1 : 0;
    for (MethodSymbol callee : routine.outline().calls()) {
      int bits = ofCall(routine.symbol(), callee);
      boolean inserts = (bits & Ability.INSERTS.bit()) != 0;
      places += inserts ? 1 : 0;
      if ((inserts && (bits & Ability.VISITS.bit()) != 0)
          || ((inserts || (bits & Ability.RUNS.bit()) != 0)
              && routine.repeatedCalls().contains(callee))) {
        return true;
      }
    }
    return places > 1 || routine.repeatsElementWrite() || makesOverrider(routine.outline());
  }

  /** Whether a routine itself may overwrite or empty an array or a collection. */
  public boolean mayOverwrite(MethodSymbol routine) {
    Outline outline = summaries.outline(routine);
    return !filters
        || (outline != null
            && (outline.writesElements()
                || outline.calls().stream()
                    .anyMatch(callee -> isModelledWith(callee, Ability.OVERWRITES))));
  }

  /** Whether a model of a method gives it an ability, so that a caller has that first-hand. */
  public boolean isModelledWith(MethodSymbol callee, Ability ability) {
    return (method(callee).ofModels & ability.bit()) != 0;
  }

  private boolean makesOverrider(Outline outline) {
    return withEntryPoints(outline.calls()).size() > outline.calls().size();
  }

  private int ofCall(MethodSymbol caller, MethodSymbol called) {
    Method callee = method(called);
    if (callee.isModelled || !summaries.matters(called)) {
      return callee.ofModels;
    }
    settled(callee);
    return passedOn(method(caller), callee);
  }

  /**
   * Whether the module may store something in a field that a call with an ability gave. Given a
   * top-level class, whether it may store that in any field.
   */
  public boolean mayHold(Symbol holder, Ability ability) {
    dependencies.ask(Question.HOLDINGS, holder);
    Integer known = ofFields.get(holder);
    if (known == null && filters) {
      known = dependencies.number(Question.HOLDINGS, holder, () -> ofAssigners(holder));
      ofFields.put(holder, known);
    }
    return known == null || (known & ability.bit()) != 0;
  }

  private int ofAssigners(Symbol holder) {
    int bits = 0;
    if (!(holder instanceof VarSymbol field)) {
      for (Outline outline : index.members(holder).outlines()) {
        bits |= outline.assigned().isEmpty() ? 0 : settled(method(outline.routine()));
      }
    } else if (field.getConstantValue() == null && field.owner instanceof ClassSymbol) {
      for (MethodSymbol routine :
          (field.flags() & Flags.FINAL) != 0
              ? index.members(field).mentioning(field)
              : index.mentioning(field)) {
        Outline outline = summaries.outline(routine);
        if (outline != null && outline.assigned().contains(field)) {
          bits |= settled(method(routine)) | (field.isStatic() ? 0 : ofConstants(outline, field));
        }
      }
    }
    return bits;
  }

  /** What a field may get from a constant, as in {@code options = DEFAULTS}. */
  private int ofConstants(Outline assigner, VarSymbol field) {
    int bits = 0;
    for (VarSymbol constant :
        types.is(field.type, Trait.DATA) ? assigner.fields() : List.<VarSymbol>of()) {
      bits |=
          constant.isStatic() && types.is(constant.type, Trait.DATA) ? ofAssigners(constant) : 0;
    }
    return bits;
  }

  private Method method(MethodSymbol symbol) {
    Method method = methods.get(symbol);
    if (method == null) {
      method = new Method(symbol);
      methods.put(symbol, method);
    }
    return method;
  }

  private int settled(Method method) {
    dependencies.ask(Question.ABILITIES, method.symbol);
    if (method.bits == UNSETTLED) {
      Components.visit(method, this::unsettledCallees, this::settle);
    }
    return method.bits;
  }

  private List<Method> unsettledCallees(Method method) {
    dependencies.begin(Question.ABILITIES, method.symbol);
    try {
      return findCallees(method);
    } finally {
      dependencies.end();
    }
  }

  private List<Method> findCallees(Method method) {
    Outline outline = summaries.outline(method.symbol);
    if (outline == null) {
      return List.of();
    }
    method.callees = new ArrayList<>();
    List<Method> unsettled = new ArrayList<>();
    for (MethodSymbol called : withEntryPoints(outline.calls())) {
      Method callee = method(called);
      if (callee.isModelled || summaries.matters(called)) {
        method.callees.add(callee);
        if (!callee.isModelled) {
          dependencies.ask(Question.ABILITIES, called);
        }
        if (!callee.isModelled && callee.bits == UNSETTLED) {
          unsettled.add(callee);
        }
      }
    }
    return unsettled;
  }

  /** Some calls, and the overrides that they run on the objects that some of them make. */
  private List<MethodSymbol> withEntryPoints(List<MethodSymbol> calls) {
    List<MethodSymbol> all = calls;
    for (MethodSymbol constructor : calls) {
      if (constructor.isConstructor()) {
        ClassSymbol made = constructor.enclClass();
        MethodSymbol task = library.describes(made) ? null : Dispatch.taskOf(made, types);
        for (MethodSymbol called : calls) {
          boolean mayBeOverridden =
              !called.isConstructor()
                  && !called.isStatic()
                  && !called.owner.equals(made)
                  && types.extend(made, called.owner);
          all = mayBeOverridden ? with(all, types.implementation(called, made)) : all;
        }
        all = task == null ? all : with(all, task);
      }
    }
    return all;
  }

  private static List<MethodSymbol> with(List<MethodSymbol> calls, MethodSymbol more) {
    if (calls.contains(more)) {
      return calls;
    }
    List<MethodSymbol> all = new ArrayList<>(calls);
    all.add(more);
    return all;
  }

  /** All members of a cycle share their abilities. */
  private void settle(List<Method> cycle) {
    int bits = 0;
    for (Method method : cycle) {
      dependencies.begin(Question.ABILITIES, method.symbol);
      try {
        int ofModels = 0;
        for (Method callee : method.callees) {
          ofModels |= callee.ofModels;
          bits |=
              callee.isModelled
                  ? callee.ofModels
                  : callee.bits == UNSETTLED ? 0 : passedOn(method, callee);
        }
        bits |= method.ofModels | own(method.symbol, ofModels);
      } finally {
        dependencies.end();
      }
    }
    for (Method method : cycle) {
      method.bits = bits;
      dependencies.answer(Question.ABILITIES, method.symbol, bits);
      method.callees = List.of();
    }
  }

  private int own(MethodSymbol method, int ofCalledModels) {
    if (method.owner.equals(types.symbols().arrayClass)) {
      return 0;
    }
    Outline outline = summaries.outline(method);
    int bits = OwnAbilities.inContract(method, summaries.contract(method));
    return outline == null
        ? bits
        : bits | OwnAbilities.inCode(outline, ofCalledModels, source.routine(method), types);
  }

  /** What a callee makes concerns its caller only if it can return or store that. */
  private int passedOn(Method caller, Method callee) {
    Type result = callee.symbol.getReturnType();
    int hidden = Ability.REPEATS.bit();
    if (!callee.symbol.isConstructor() && types.isInert(result)) {
      hidden |=
          result.hasTag(TypeTag.VOID) || result.hasTag(TypeTag.BOOLEAN)
              ? OF_RESULTS
              : OF_RESULTS & ~Ability.GIVES_HANDLE.bit();
    }
    int bits = callee.bits & ~hidden;
    if ((bits & RARE) == 0) {
      return bits;
    }
    // Such a callee is analysed for its own sake, and most keep what they do to themselves.
    Summary summary = summaries.seenBy(caller.symbol, callee.symbol);
    return callee.ofModels | (summary == null ? 0 : bits & OwnAbilities.inSummary(summary, types));
  }
}
