package dev.borrowcheck.module;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.leads.Lead;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What some classes do with one field. A helper's effects are seen through its callers. */
public final class FieldFacts {
  private final VarSymbol field;
  private final Step step;
  private final List<Members> nests;
  private final Program program;
  private final Map<Lead, Map<Members, List<MethodSymbol>>> acting = new EnumMap<>(Lead.class);
  private final Map<Lead, List<Use>> usesByLead = new EnumMap<>(Lead.class);
  private @Nullable Boolean mayBeChangedUnderLock;
  private @Nullable List<Use> uses;
  private @Nullable List<Use> changes;
  private @Nullable List<Use> assignments;

  FieldFacts(VarSymbol field, List<Members> nests, Program program) {
    this.field = field;
    this.step = Step.field(field);
    this.nests = nests;
    this.program = program;
  }

  public VarSymbol field() {
    return field;
  }

  /** Every effect on the field's value or on something within it. */
  public List<Use> uses() {
    if (uses == null) {
      uses = usesIn(nest -> nest.reaching(field));
    }
    return uses;
  }

  /** The uses in those routines that may have a lead on the value, which takes less analysis. */
  public List<Use> uses(Lead lead) {
    List<Use> found = usesByLead.get(lead);
    if (found == null) {
      found = usesIn(nest -> nest.withCallersThatMayLock(acting(nest, lead)));
      usesByLead.put(lead, found);
    }
    return found;
  }

  private List<MethodSymbol> acting(Members nest, Lead lead) {
    return acting
        .computeIfAbsent(lead, key -> new HashMap<>(2))
        .computeIfAbsent(
            nest, key -> program.targets().actingOn(field, nest.reaching(field), lead));
  }

  private List<Use> usesIn(Function<Members, Set<MethodSymbol>> routines) {
    List<Use> found = new ArrayList<>();
    for (Members nest : nests) {
      for (MethodSymbol routine : routines.apply(nest)) {
        Flow flow = program.flow(routine);
        if (flow != null) {
          addUses(flow, nest.isHelper(routine), found);
        }
      }
    }
    return found;
  }

  private void addUses(Flow flow, boolean isHelper, List<Use> found) {
    for (Effect effect : flow.effectsWithin(step)) {
      // Callers do not learn what happens in closures that the helper only hands on, nor to what it
      // finds.
      if (!isHelper
          || effect.timing().isHypothetical()
          || effect.target().root().kind() == Root.Kind.OPAQUE) {
        Path holder = effect.target();
        while (!holder.step().equals(step)) {
          holder = holder.parent();
        }
        found.add(new Use(flow, effect, holder));
      }
    }
  }

  /** Whether anything may act on the value with a lead, judged without analysing anything. */
  public boolean mayBe(Lead lead) {
    for (Members nest : nests) {
      if (!acting(nest, lead).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the value may be changed while a lock is held, judged without analysing anything. */
  boolean mayBeChangedUnderLock() {
    if (mayBeChangedUnderLock == null) {
      mayBeChangedUnderLock =
          nests.stream()
              .anyMatch(
                  nest ->
                      nest.usesLocks()
                          && program
                              .lockLeads()
                              .mayLockAround(acting(nest, Lead.MUTATES), field, nest));
    }
    return mayBeChangedUnderLock;
  }

  /** The changes made in place, once the owner is constructed. */
  public List<Use> changes() {
    if (changes == null) {
      changes =
          uses(Lead.MUTATES).stream()
              .filter(use -> use.effect().action().mutates() && !use.isConstruction())
              .toList();
    }
    return changes;
  }

  /** The changes that a superclass makes to what it gets from an abstract getter of the field. */
  public List<Use> changesThroughGetters() {
    List<Use> found = new ArrayList<>();
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      for (MethodSymbol getter :
          routine.type.getParameterTypes().isEmpty()
              ? program.contract(routine).overridden()
              : List.<MethodSymbol>of()) {
        boolean isHook =
            (getter.flags() & Flags.ABSTRACT) != 0
                && !getter.owner.isInterface()
                && !program.types().isInert(getter.getReturnType());
        Flow flow = isHook ? program.flow(routine) : null;
        if (flow != null && flow.result().contains(flow.roots().self().then(step))) {
          program
              .members(getter)
              .mentioning(getter)
              .forEach(caller -> addChangesToResult(getter, caller, found));
        }
      }
    }
    return found;
  }

  private void addChangesToResult(MethodSymbol getter, MethodSymbol caller, List<Use> changes) {
    Flow flow = program.leads().isIn(caller, Lead.MUTATES) ? program.flow(caller) : null;
    for (Effect effect : flow == null ? List.<Effect>of() : flow.effects()) {
      Trace made = effect.target().root().made();
      if (flow != null
          && effect.action().mutates()
          && made != null
          && getter.equals(made.leaf().callee())) {
        changes.add(new Use(flow, effect, effect.target().start()));
      }
    }
  }

  /** The assignments to the field itself; each effect's value is what is assigned. */
  public List<Use> assignments() {
    if (assignments == null) {
      List<Use> found = assignments(false);
      // The routine around a lambda does not see what that stores in the objects it makes.
      assignments = found.isEmpty() ? assignments(true) : found;
    }
    return assignments;
  }

  private List<Use> assignments(boolean inHelpersToo) {
    List<Use> found = new ArrayList<>();
    for (Members nest : nests) {
      for (MethodSymbol routine : nest.assigning(field)) {
        Flow flow = program.flow(routine);
        for (Effect store : flow == null ? List.<Effect>of() : flow.storesTo(step)) {
          if (inHelpersToo
              || !nest.isHelper(routine)
              || !store.target().root().isInput()
              || store.timing().isHypothetical()) {
            found.add(new Use(Objects.requireNonNull(flow), store, store.target().then(step)));
          }
        }
      }
    }
    found.removeIf(use -> use.holder().isUnknown());
    return found;
  }

  /** The assignments in constructors that are not private, in terms of their own parameters. */
  public List<Use> assignmentsByConstructors() {
    List<Use> found = new ArrayList<>();
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Flow flow = routine.isConstructor() && !routine.isPrivate() ? program.flow(routine) : null;
      if (flow != null) {
        flow.storesTo(step)
            .forEach(store -> found.add(new Use(flow, store, flow.roots().self().then(step))));
      }
    }
    return found;
  }

  /** Whether all code that can assign the field is in sight. */
  public boolean isSealed() {
    return (field.flags() & (Flags.PRIVATE | Flags.FINAL)) != 0;
  }

  /** Whether the field keeps the value that it is given during construction. */
  public boolean isFixed() {
    return (field.flags() & Flags.FINAL) != 0
        || (isSealed() && assignments().stream().allMatch(Use::isConstruction));
  }

  /** Whether the class makes the field's value itself, at least sometimes. */
  public boolean isMadeHere() {
    return mayBeMadeHere()
        && assignments().stream().anyMatch(use -> use.effect().value().any(Path::isFresh));
  }

  /** Whether a routine that assigns the field calls anything that can give its value. */
  private boolean mayBeMadeHere() {
    TypeFacts types = program.types();
    Predicate<MethodSymbol> gives =
        callee -> {
          Type result = callee.isConstructor() ? callee.owner.type : callee.getReturnType();
          return result.hasTag(TypeTag.TYPEVAR)
              || types.extend(types.classOf(result), field.type.tsym)
              || callee.name.contentEquals("clone");
        };
    for (Members nest : nests) {
      for (MethodSymbol routine : nest.assigning(field)) {
        if (!field.type.hasTag(TypeTag.CLASS)
            || Objects.requireNonNull(nest.outline(routine)).calls().stream().anyMatch(gives)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the value only remembers answers: whatever fills it also returns from it. */
  public boolean isCache() {
    boolean filled = false;
    for (Use change : changes()) {
      Effect effect = change.effect();
      if (effect.action().inserts() && change.within().isEmpty()) {
        boolean answers = change.flow().result().contains(change.holder().then(Step.ELEMENT));
        if (!answers || effect.value().any(Path::isParameter)) {
          return false;
        }
        filled = true;
      } else if (!change.within().isEmpty()) {
        return false;
      }
    }
    return filled;
  }
}
