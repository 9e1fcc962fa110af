package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.Defaults;
import dev.borrowcheck.module.fields.Refusals;
import dev.borrowcheck.module.fields.Supplies;
import dev.borrowcheck.module.index.Ability;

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
    return can(routine, Ability.KEEPS)
        && (can(routine, Ability.GIVES_READ_ONLY)
            || (!routine.outline().assigned().isEmpty()
                && routine.outline().fields().stream()
                    .anyMatch(new Defaults(program)::isConstantData)));
  }

  @Override
  protected void check(Flow flow) {
    Supplies supplies = new Supplies(program);
    for (Supplies.Supply supply : supplies.in(flow)) {
      Effect store = supply.store();
      VarSymbol field = supply.field();
      report(
              flow,
              store,
              field.name.toString(),
              "'"
                  + field.name
                  + "' gets a value that"
                  + Refusals.describe(supply.object(), true)
                  + ", and a later change to it throws")
          .comesFrom(supply.object())
          .because("'" + field.name + "' is changed", supply.change().origin())
          .witnessed()
          .doubt(Doubt.OBJECT, true)
          .doubt(Doubt.ROUTE, supplies.isPlaceholder(store, field, supply.object()))
          .doubt(
              Doubt.TESTED, Conditions.keepApart(supply.change().effect(), flow, store.condition()))
          .causedBy(field);
    }
  }
}
