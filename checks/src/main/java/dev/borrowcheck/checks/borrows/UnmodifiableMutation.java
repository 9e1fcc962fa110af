package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.fields.Refusals;
import dev.borrowcheck.module.fields.RefusedChanges;
import dev.borrowcheck.module.index.Ability;

/** The part of ReadOnlyMutation in which a routine changes a collection that refuses it. */
public final class UnmodifiableMutation extends Check {
  private final RefusedChanges refused = new RefusedChanges(program);

  public UnmodifiableMutation(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return (can(routine, Ability.REWRITES) && refused.mayMeet(routine))
        || (can(routine, Ability.RUNS) && can(routine, Ability.GIVES_READ_ONLY));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : refused.dispatched(flow).effects()) {
      boolean rewrites =
          change.action().mutates()
              && change.action() != Action.STORE
              && !change.timing().isHypothetical();
      Path refusing = rewrites ? refused.refusing(flow, change, change.target()) : null;
      if (refusing != null && !refused.isMeant(flow, change)) {
        report(flow, change, refusing);
      }
    }
  }

  private void report(Flow flow, Effect change, Path refusing) {
    boolean always = change.object().all(object -> refused.refusing(flow, change, object) != null);
    boolean isDirect = change.where().isDirect();
    Trace made = refusing.root().made();
    boolean isDefault = made != null && refused.mayBeReplacedByOverride(made);
    boolean isFallback = Refusals.isFallback(flow, change);
    Condition chosen = change.object().guardOf(change.target());
    String kind =
        types.is(refusing, Trait.SNAPSHOTS)
            ? " is walked by an iterator that refuses changes"
            : Refusals.describe(refusing, always);
    report(
            flow,
            change,
            names.subject(change.target(), flow),
            names.of(change.target(), flow) + kind + ", so this change throws")
        .comesFrom(refusing)
        .inCallee("the change is made", change)
        .witnessed()
        .needs(flow, change)
        .doubt(Doubt.OBJECT, !always || isDefault)
        // A callee may change its argument only for data that this caller never passes.
        .doubt(Doubt.ROUTE, !isDirect && !program.calls().alwaysHas(change))
        .doubt(
            Doubt.ROUTE,
            !always
                && (chosen.any(Fact::isAboutState) || refusing.madeAs(Trait.EMPTY))
                && !change.occurrence().when().without(chosen).isAlways())
        .doubt(
            Doubt.INTENT,
            refusing.madeAs(Trait.EMPTY)
                && (isDefault
                    || (!isDirect && !isBoundToHappen(flow, change))
                    || (!always && !isFallback && (made == null || made.isDirect()))))
        .doubt(
            Doubt.TESTED,
            (!always || !isDirect)
                && Refusals.isExamined(flow, change)
                && !(always && Refusals.isOfAnySize(flow, change)))
        .doubt(
            Doubt.TESTED,
            !always
                && !isFallback
                && (Refusals.mayBeSwapped(flow, change) || refused.isLibrarysChoice(refusing)))
        .causedBy(change.where().leaf());
  }

  /** Whether a callee is given the object, and always changes it. */
  private boolean isBoundToHappen(Flow flow, Effect change) {
    return flow.firstAt(
                change.at(), call -> call.action() == Action.CALL && call.isGiven(change.target()))
            != null
        && change.occurrence().undecided().isAlways()
        && program.calls().alwaysHas(change)
        && !program.calls().mayBeOverridden(change.where());
  }
}
