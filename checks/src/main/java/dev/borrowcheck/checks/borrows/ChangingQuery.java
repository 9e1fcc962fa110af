package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.ChangedAnswers;
import dev.borrowcheck.module.fields.Defaults;
import dev.borrowcheck.module.index.Ability;

/** The part of ReadOnlyMutation in which a query works out its answer in stored data. */
public final class ChangingQuery extends Check {
  public ChangingQuery(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return types.is(routine.symbol().getReturnType(), Trait.DATA)
        ? calls(routine, Ability.REWRITES)
            || routine.outline().fields().stream().anyMatch(new Defaults(program)::isConstantData)
        : routine.outline().fields().stream().anyMatch(new Defaults(program)::isConstantBean);
  }

  @Override
  protected void check(Flow flow) {
    for (ChangedAnswers.ChangedAnswer answer : new ChangedAnswers(program, flow).all()) {
      Effect change = answer.change();
      report(
              flow,
              change,
              names.subject(change.target(), flow),
              "this works out its result in "
                  + names.of(change.target(), flow)
                  + " itself, which stays changed")
          .because(
              switch (answer.sign()) {
                case SIBLING -> "it is combined with another of its kind, and both stay stored";
                case GROWTH -> "each call adds the same elements again";
                case TEMPLATE -> "the constant is filled once, and nothing else changes it";
                case WORKING_COPY -> "the variable that is changed and returned gets no copy";
              },
              null)
          .contradictory()
          .causedBy(change.target());
    }
  }
}
