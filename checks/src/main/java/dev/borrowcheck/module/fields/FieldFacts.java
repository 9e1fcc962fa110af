package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the module does with one field. A helper's effects are seen through its callers. */
public final class FieldFacts {
  private final VarSymbol field;
  private final Step step;
  private final Program program;
  private @Nullable List<FieldUse> uses;
  private @Nullable List<FieldUse> mutations;
  private @Nullable List<FieldUse> changes;
  private @Nullable List<FieldUse> outsideChanges;
  private @Nullable List<FieldUse> assignments;

  public FieldFacts(VarSymbol field, Program program) {
    this.field = field;
    this.step = Step.field(field);
    this.program = program;
  }

  public VarSymbol field() {
    return field;
  }

  /**
   * Every effect on the field's value or on something within it, in the classes that name the
   * field.
   */
  public List<FieldUse> uses() {
    if (uses == null) {
      uses = usesIn(routine -> true);
    }
    return uses;
  }

  /** The changes made in place by the classes that name the field, during construction too. */
  public List<FieldUse> mutations() {
    if (mutations == null) {
      mutations = usesIn(routine -> program.abilities().has(routine, Ability.MUTATES));
      mutations.removeIf(use -> !use.effect().action().mutates());
      if (!mutations.isEmpty() && isEmptyArray(mutations.get(0).holder())) {
        mutations = List.of();
      }
    }
    return mutations;
  }

  /**
   * The changes made in place by the classes that name the field, once the owner is constructed.
   */
  public List<FieldUse> changes() {
    if (changes == null) {
      changes =
          mutations().stream()
              .filter(
                  use -> !use.isConstruction() && !program.calls().onlyConstructs(use.routine()))
              .toList();
    }
    return changes;
  }

  /** No slot is there to write, as in the {@code NONE} of {@code names.toArray(NONE)}. */
  private boolean isEmptyArray(Path object) {
    return field.type.hasTag(TypeTag.ARRAY)
        && (field.flags() & Flags.FINAL) != 0
        && program.pointsTo().always(object, Heap.EMPTY, held -> held.madeAs(Trait.EMPTY));
  }

  private List<FieldUse> usesIn(Predicate<MethodSymbol> worthIt) {
    List<FieldUse> found = new ArrayList<>();
    for (MethodSymbol routine : reaching()) {
      Flow flow = worthIt.test(routine) ? program.flow(routine) : null;
      boolean isHelper = flow != null && program.members(routine).isHelper(routine);
      for (Effect effect : flow == null ? List.<Effect>of() : flow.effectsWithin(step)) {
        // Callers do not learn what happens in closures that the helper only hands on, nor to what
        // it finds.
        if (flow != null
            && (!isHelper
                || effect.timing().isHypothetical()
                || effect.target().root().kind() == Root.Kind.OPAQUE)) {
          found.add(use(flow, effect));
        }
      }
    }
    return found;
  }

  private FieldUse use(Flow flow, Effect effect) {
    Path holder = effect.target();
    while (!holder.step().equals(step)) {
      holder = holder.parent();
    }
    return new FieldUse(flow, effect, holder);
  }

  /**
   * The routines that name the field, and those of their classes that may get at it or lock it by
   * calling them.
   */
  public Set<MethodSymbol> reaching() {
    return withCallers(
        program.index().mentioning(field),
        routine ->
            isHelper(routine)
                || returnsObject(routine)
                || ((routine.flags() & Flags.PUBLIC) == 0 && program.members(routine).usesLocks()));
  }

  /** The routines that assign the field, and those whose helpers they are. */
  public Set<MethodSymbol> assigning() {
    List<MethodSymbol> direct = new ArrayList<>();
    for (MethodSymbol routine :
        (field.flags() & Flags.FINAL) != 0
            ? program.members(field).mentioning(field)
            : program.index().mentioning(field)) {
      Outline outline = program.outline(routine);
      if (outline != null && outline.assigned().contains(field)) {
        direct.add(routine);
      }
    }
    return withCallers(
        direct, routine -> (isHelper(routine) && !routine.isConstructor()) || routine.isPrivate());
  }

  private Set<MethodSymbol> withCallers(
      List<MethodSymbol> first, Predicate<MethodSymbol> needsCallers) {
    Set<MethodSymbol> found = new LinkedHashSet<>(first);
    Deque<MethodSymbol> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      MethodSymbol routine = open.remove();
      for (MethodSymbol caller :
          needsCallers.test(routine)
              ? program.members(routine).mentioning(routine)
              : List.<MethodSymbol>of()) {
        if (found.add(caller)) {
          open.add(caller);
        }
      }
    }
    return found;
  }

  private boolean isHelper(MethodSymbol routine) {
    return program.members(routine).isHelper(routine);
  }

  private boolean returnsObject(MethodSymbol routine) {
    return !routine.isConstructor() && !program.types().isInert(routine.getReturnType());
  }

  /**
   * The changes that other code makes to what the field's getters return, and those made by calls
   * through its interface.
   */
  public List<FieldUse> outsideChanges() {
    if (outsideChanges == null) {
      outsideChanges = new ArrayList<>();
      for (MethodSymbol getter : withForwarders(getters())) {
        for (CallSite site :
            program
                .calls()
                .sites(getter, caller -> program.abilities().has(caller, Ability.MUTATES))) {
          addChangesToResult(site, outsideChanges);
        }
      }
      for (FieldUse use : program.library().describes(field.type) ? List.<FieldUse>of() : uses()) {
        if (use.effect().action() == Action.RUN && !use.isConstruction()) {
          addChangesByCall(use, outsideChanges);
        }
      }
    }
    return outsideChanges;
  }

  /** Adds the methods that pass a getter's result on: {@code return policy.attributes();} */
  private Set<MethodSymbol> withForwarders(List<MethodSymbol> getters) {
    Set<MethodSymbol> all = new LinkedHashSet<>(getters);
    for (MethodSymbol getter : getters) {
      Predicate<MethodSymbol> mayForward =
          caller ->
              caller.getReturnType().tsym.equals(getter.getReturnType().tsym)
                  && caller.type.getParameterTypes().isEmpty();
      for (CallSite site : program.calls().sites(getter, mayForward)) {
        if (site.flow()
            .result()
            .any(result -> step.equals(result.isRoot() ? null : result.step()))) {
          all.add(site.caller());
        }
      }
    }
    return all;
  }

  private void addChangesToResult(CallSite site, List<FieldUse> found) {
    for (Effect effect : site.flow().effects()) {
      Path target = effect.target();
      boolean isOfResult =
          effect.action().mutates()
              && effect.at() != site.call().at()
              && Views.shown(site.result(), effect.heap()).any(target::startsWith)
              && !isNamedOnTheWay(effect)
              && site.flow().routes().leads(site.call().at(), effect.at());
      if (isOfResult && target.has(step)) {
        found.add(use(site.flow(), effect));
      } else if (isOfResult
          && target.root().isLocal()
          && (target.root().kind() == Root.Kind.OPAQUE)
              == (target.root().index() == site.call().at())) {
        // Either the call is through an interface, or the caller has made the owner and so knows
        // its field's value.
        found.add(new FieldUse(site.flow(), effect, target.start()));
      }
    }
  }

  private boolean isNamedOnTheWay(Effect effect) {
    for (Trace at = effect.where(); at != null; at = at.callee()) {
      Outline outline = program.outline(at.origin().routine());
      if (outline != null && outline.fields().contains(field)) {
        return true;
      }
    }
    return false;
  }

  private void addChangesByCall(FieldUse run, List<FieldUse> found) {
    for (Effect effect : program.calls().effectsOf(run.flow(), run.effect(), Ability.MUTATES)) {
      if (effect.action().mutates() && effect.target().startsWith(run.holder())) {
        found.add(new FieldUse(run.flow(), effect, run.holder()));
      }
    }
  }

  /**
   * The methods that let others change the field's value, or an element of it, through their
   * result.
   */
  public List<MethodSymbol> getters() {
    List<MethodSymbol> getters = new ArrayList<>();
    for (MethodSymbol routine : reaching()) {
      Flow flow = returnsObject(routine) && !routine.isPrivate() ? program.flow(routine) : null;
      if (flow != null
          && Reach.from(flow.result(), flow.heap()).stream()
              .anyMatch(
                  reach ->
                      reach.isBare()
                          && reach.isWritable()
                          && reach.object().has(step)
                          && reach.object().root().kind() != Root.Kind.PARAMETER)) {
        getters.add(routine);
      }
    }
    return getters;
  }

  /** The assignments to the field itself; each effect's value is what is assigned. */
  public List<FieldUse> assignments() {
    if (assignments == null) {
      List<FieldUse> found = assignments(false);
      // The routine around a lambda does not see what that stores in the objects it makes.
      assignments = found.isEmpty() ? assignments(true) : found;
    }
    return assignments;
  }

  /** The assignments that are made once the owner is constructed. */
  public List<FieldUse> replacements() {
    return assignments().stream().filter(use -> !use.isConstruction()).toList();
  }

  private List<FieldUse> assignments(boolean inHelpersToo) {
    List<FieldUse> found = new ArrayList<>();
    for (MethodSymbol routine : assigning()) {
      Flow flow = program.flow(routine);
      boolean isSeenInCallers =
          isHelper(routine) && (routine.isPrivate() || !routine.isConstructor());
      for (Effect store : flow == null ? List.<Effect>of() : flow.storesTo(step)) {
        if (flow != null
            && (inHelpersToo
                || !isSeenInCallers
                || !store.target().root().isInput()
                || store.timing().isHypothetical()
                || (store.where().isDirect()
                    && store.value().all(Path::isFresh)
                    && !program.calls().onlyConstructs(routine)))) {
          found.add(new FieldUse(flow, store, store.target().then(step)));
        }
      }
    }
    found.removeIf(use -> use.holder().isUnknown());
    return found;
  }

  /** Whether all code that can assign the field is in sight. */
  public boolean isSealed() {
    return (field.flags() & (Flags.PRIVATE | Flags.FINAL)) != 0
        || (field.flags() & (Flags.PUBLIC | Flags.PROTECTED)) == 0;
  }

  /** Whether the field keeps the value that it is given during construction. */
  public boolean isFixed() {
    return (field.flags() & Flags.FINAL) != 0
        || (isSealed() && assignments().stream().allMatch(FieldUse::isConstruction));
  }

  /** Whether the class makes the field's value itself, at least sometimes. */
  public boolean isMadeHere() {
    return assignments().stream().anyMatch(use -> use.effect().value().any(Path::isFresh));
  }

  /** Whether the value is a part of its owner: nothing but a new object is ever stored there. */
  public boolean isAlwaysMadeHere() {
    return isMadeHere()
        && assignments().stream()
            .allMatch(
                use ->
                    !use.effect()
                        .value()
                        .any(
                            held ->
                                !held.isFresh()
                                    && !held.has(step)
                                    && !held.isDerived()
                                    && !program.types().isInert(held)));
  }

  public Filling filling() {
    return new Filling(program, field);
  }
}
