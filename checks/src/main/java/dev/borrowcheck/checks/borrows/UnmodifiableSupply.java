package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.Refusals;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of ReadOnlyMutation in which a routine puts an unmodifiable collection in a field that
 * other routines change.
 */
public final class UnmodifiableSupply extends Check {
  public UnmodifiableSupply(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.GIVES_READ_ONLY) && can(routine, Ability.KEEPS);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol field = store.storedField();
      for (Path object :
          field == null || !store.isNow() || !types.isMutableData(field.type)
              ? Value.NONE
              : store.value()) {
        Trace made = object.root().made();
        boolean isMadeHere =
            object.isFresh()
                && made != null
                && made.isDirect()
                && !isRefusingOnPurpose(object, store);
        // To wrap or copy a field's own value is to freeze it, on purpose.
        FieldUse change =
            field == null
                    || !isMadeHere
                    || Views.shown(Value.of(object), store.heap())
                        .or(store.heap().linked(object, Step.SOURCE))
                        .any(shown -> field.equals(shown.field()))
                ? null
                : refusedChange(flow, store, field, object);
        if (field != null && made != null && change != null) {
          report(
                  flow,
                  store,
                  field.name.toString(),
                  "'"
                      + field.name
                      + "' gets a value that"
                      + Refusals.describe(object, true)
                      + ", and a later change to it throws")
              .because("it comes from " + Names.ofCall(made.leaf()), made.leaf())
              .because("'" + field.name + "' is changed", change.origin())
              .witnessed()
              .doubt(Doubt.OBJECT, true)
              .doubt(Doubt.ROUTE, isPlaceholder(store, field, object))
              .doubt(Doubt.TESTED, Conditions.keepApart(change.effect(), flow, store.condition()))
              .causedBy(field);
        }
      }
    }
  }

  /**
   * A change to the field of this very kind of object: the class's own, or that of the field which
   * holds it here.
   */
  private @Nullable FieldUse refusedChange(Flow flow, Effect store, VarSymbol field, Path object) {
    VarSymbol holder = store.target().field();
    boolean isOwn = store.target().isThis() || store.target().equals(flow.roots().statics());
    if (isOwn
        ? !(store.where().isDirect() || Routines.constructs(flow.routine()))
            || isAlwaysRefusing(field)
        : holder == null || !store.target().parent().isThis()) {
      return null;
    }
    for (FieldUse change : program.facts(isOwn || holder == null ? field : holder).changes()) {
      Effect effect = change.effect();
      boolean isOfThisClass =
          !change.owner().isThis()
              || types.extend(flow.routine().enclClass(), change.routine().owner);
      if (field.equals(effect.target().field())
          && isOfThisClass
          && effect.object().size() == 1
          && effect.isNow()
          && Refusals.refuses(object, effect, types)
          && !Refusals.isExamined(change.flow(), effect)
          && !effect.condition().any(Fact::isAboutState)) {
        return change;
      }
    }
    return null;
  }

  /** Then it is the change that is wrong, and it is reported there. */
  private boolean isAlwaysRefusing(VarSymbol field) {
    return program.facts(field).isSealed()
        && program.pointsTo().within(field, List.of()).stream()
            .allMatch(
                held ->
                    held.object().madeAs(Trait.READ_ONLY)
                        || held.object().madeAs(Trait.FIXED_SIZE));
  }

  /** An empty collection stands in until, or after, a method of the class makes the real one. */
  private boolean isPlaceholder(Effect store, VarSymbol field, Path object) {
    return object.madeAs(Trait.EMPTY)
        && (store.value().size() == 1 || store.value().guardOf(object).isAlways())
        && program.facts(field).assignments().stream()
            .anyMatch(
                other ->
                    other
                        .effect()
                        .value()
                        .any(value -> !value.madeAs(Trait.READ_ONLY) && !value.isParameter()));
  }

  /** A wrapper, or a choice by a flag, is there to refuse. */
  private boolean isRefusingOnPurpose(Path object, Effect store) {
    return !Refusals.refusesByTheWay(object, store.heap())
        || store
            .condition()
            .and(store.value().guardOf(object))
            .any(
                fact ->
                    fact.subject().isParameter()
                        && fact.subject().root().type().hasTag(TypeTag.BOOLEAN));
  }
}
