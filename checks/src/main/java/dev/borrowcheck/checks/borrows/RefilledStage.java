package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.RefilledStages;
import dev.borrowcheck.module.index.Ability;
import java.util.List;

/** The part of RepeatedAlias in which a stream collects one object, changed for each element. */
public final class RefilledStage extends Check {
  public RefilledStage(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES) && calls(routine, Ability.CONSUMES);
  }

  @Override
  protected void check(Flow flow) {
    for (RefilledStages.Stage stage : new RefilledStages(program, flow).all()) {
      Path object = stage.change().target();
      report(
              flow,
              stage.change(),
              names.subject(object, flow),
              names.of(object, flow)
                  + " is changed and passed on for each element, so all entries are one object")
          .at("they are collected", stage.collection())
          .contradictory()
          .causedBy(List.of(stage.collection().where().origin(), object));
    }
  }
}
