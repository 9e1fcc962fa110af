package dev.borrowcheck.checks.copies;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.copies.SharedRows;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ShallowCopy in which a routine copies a nested array, list or map one level deep, and
 * then writes into a row.
 */
public final class ShallowArrayCopy extends Check {

  private final SharedRows rows = new SharedRows(types);

  public ShallowArrayCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return (routine.takesRows()
            || routine.outline().calls().stream().anyMatch(rows::copiesCollection))
        && can(routine, Ability.MUTATES);
  }

  @Override
  protected void check(Flow flow) {
    for (SharedRows.Write write : rows.in(flow)) {
      report(
              write.made(),
              names.subject(write.original(), flow),
              "the copy shares its "
                  + (write.effect().field() == null ? "rows" : "elements")
                  + " with "
                  + names.of(write.original(), flow))
          .at(
              (write.effect().field() == null ? "a row" : "an element")
                  + " is changed through the "
                  + (write.isInCopy() ? "copy" : "original"),
              write.effect())
          .at("the " + (write.isInCopy() ? "original" : "copy") + " is used again", write.use())
          .contradictory();
    }
  }
}
