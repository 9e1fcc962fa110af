package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.List;
import java.util.Objects;

/**
 * Tells a field that follows the course of an object's work from a setting, which stays as a caller
 * has set it.
 */
public final class WorkingState {
  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;

  public WorkingState(Program program, VarSymbol field) {
    this.program = program;
    this.field = field;
    this.facts = program.facts(field);
  }

  /** Whether the module computes or fills the field, takes a value back, or links it to its own. */
  public boolean isKeptUp() {
    return facts.changes().stream().anyMatch(this::recordsOwnWork)
        || facts.assignments().stream()
            .filter(store -> !store.isConstruction() && store.isOfThis())
            .anyMatch(store -> isComputed(store.effect()) || isSetInPassing(store));
  }

  /**
   * Whether the class takes the field back or makes it anew in the course of its work, as it does
   * with none of some others. A {@code reset()} sees to all fields, and a setter to its default.
   */
  public boolean isRenewedApartFrom(List<VarSymbol> others) {
    return facts.assignments().stream()
        .filter(store -> !store.isConstruction() && store.isOfThis())
        .map(store -> program.flow(store.origin().routine()))
        .anyMatch(
            flow ->
                flow != null
                    && renews(flow)
                    && others.stream()
                        .allMatch(other -> flow.storesTo(Step.field(other)).isEmpty()));
  }

  /**
   * Whether the field's object carries nothing from call to call: whoever uses it first sets it
   * afresh.
   */
  public boolean isScratch() {
    boolean isOverwritten = false;
    for (MethodSymbol routine : program.index().mentioning(field)) {
      if (Routines.constructs(routine)) {
        continue;
      }
      Flow flow = program.flow(routine);
      List<Effect> uses =
          flow == null
              ? List.of()
              : flow.effectsWithin(Step.field(field)).stream()
                  .filter(use -> use.action() != Action.CALL && field.equals(use.target().field()))
                  .toList();
      if (startsAfresh(uses)) {
        isOverwritten = true;
      } else if (!program.members(routine).isHelper(routine)
          // Code out of sight may be given it to fill.
          && (uses.isEmpty() || uses.get(0).action() != Action.ESCAPE)) {
        return false;
      }
    }
    return isOverwritten;
  }

  private boolean startsAfresh(List<Effect> uses) {
    if (uses.isEmpty()) {
      return false;
    }
    Effect first = uses.get(0);
    ClassSymbol type = program.types().classOf(field.type);
    if (field.type.hasTag(TypeTag.ARRAY) || type == null) {
      // A slot that varies, as in a ring buffer, leaves the others for later calls.
      return first.action() == Action.WRITE
          && first.key().term() instanceof Constant slot
          && slot.isExact()
          && uses.stream().anyMatch(use -> use.action().reads());
    }
    List<VarSymbol> set =
        uses.stream()
            .filter(
                use ->
                    use.at() == first.at()
                        && !use.value().any(value -> value.startsWith(use.target())))
            .map(Effect::storedField)
            .filter(Objects::nonNull)
            .toList();
    // To set one field is to change a setting, even if there is no other.
    return set.size() > 1 && set.containsAll(program.types().instanceFields(type));
  }

  /** Whether the field is null between calls: each routine that sets it takes it back. */
  public boolean isSetForOneCall() {
    return !facts.assignments().isEmpty()
        && facts.isSealed()
        && facts.assignments().stream()
            .allMatch(
                store ->
                    store.isOfThis()
                        && store
                            .flow()
                            .heap()
                            .read(store.owner(), Step.field(field))
                            .term()
                            .equals(Constant.NULL));
  }

  /** To make the field's object on first use, or to turn a flag on, is not to renew it. */
  private boolean renews(Flow flow) {
    Step step = Step.field(field);
    Term isMissing =
        Fact.compare(flow.roots().self().then(step), Fact.Relation.EQUALS, Constant.NULL);
    return flow.storesTo(step).stream()
        .noneMatch(
            store ->
                Reach.includesParameter(store.value(), store.heap())
                    || store.value().term().equals(Constant.TRUE)
                    || store.condition().implies(isMissing));
  }

  /** As {@code errors.add("no name")} does, in a method that is there to give an answer. */
  private boolean recordsOwnWork(FieldUse change) {
    Effect effect = change.effect();
    return effect.action() == Action.ADD
        && change.isOfThis()
        && change.within().isEmpty()
        && Reach.from(effect.value(), effect.heap()).stream()
            .map(Reach::object)
            .noneMatch(value -> value.start().isParameter() && !value.isDerived())
        && !change.routine().getReturnType().hasTag(TypeTag.VOID)
        && !change.flow().result().any(Path::isThis);
  }

  private boolean isComputed(Effect store) {
    return store.where().isDirect()
        && store
            .value()
            .any(value -> value.root().kind() == Root.Kind.THIS && !value.has(Step.field(field)));
  }

  /**
   * As by {@code cell.setOwner(this)}, or {@code context.setTransaction(null)} once that is over.
   * An overload that passes a blank value only supplies a default.
   */
  private boolean isSetInPassing(FieldUse store) {
    Path given = store.effect().value().only();
    if (given == null || !given.isParameter()) {
      return false;
    }
    for (CallSite site : program.calls().sites(store.routine())) {
      Value value = site.argument(given.root().index());
      boolean takesBack =
          isBlank(value.term())
              && !Routines.constructs(site.caller())
              && !site.caller().name.equals(store.routine().name);
      if (!site.call().target().isFresh() && (takesBack || value.all(WorkingState::isCaller))) {
        return true;
      }
    }
    return false;
  }

  /** What {@code this} stands for, which a lambda gets from the routine around it. */
  private static boolean isCaller(Path object) {
    return object.isThis()
        || (!object.isRoot()
            && object.step().kind() == Step.Kind.OUTER
            && isCaller(object.parent()));
  }

  private static boolean isBlank(Term value) {
    return value.equals(Constant.NULL) || value.equals(Constant.FALSE);
  }
}
