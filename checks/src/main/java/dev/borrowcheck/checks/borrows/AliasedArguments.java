package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.borrows.Overlaps;
import dev.borrowcheck.module.index.Ability;

/** One object is passed twice to a call that changes one and reads the other. */
public final class AliasedArguments extends Check {
  private final Overlaps overlaps = new Overlaps(program);

  public AliasedArguments(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES)
        && routine.outline().calls().stream()
            .anyMatch(
                callee ->
                    overlaps.takesTwoAlike(callee)
                        && program.abilities().has(callee, Ability.MUTATES));
  }

  @Override
  protected void check(Flow flow) {
    for (Overlaps.Overlap overlap : overlaps.in(flow)) {
      Flow callee = overlap.callee();
      Effect write = overlap.write();
      String message =
          Names.of(callee.routine())
              + " gets "
              + names.of(overlap.object(), flow)
              + " both as what it changes and as what it reads";
      report(flow, overlap.call(), names.subject(overlap.object(), flow), message)
          .because("it changes " + names.of(write.target(), callee), write.where().origin())
          .because("and then reads the same object under its other name", overlap.read())
          .contradictory()
          // An object that passes itself or a part to its own method knows that it is one.
          .doubt(
              Doubt.INTENT,
              overlap.call().target().isThis()
                  && (overlap.object().isThis() || !write.where().isDirect()));
    }
  }
}
