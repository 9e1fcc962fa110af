package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.borrows.KeyChanges;
import dev.borrowcheck.module.index.Ability;

/**
 * An object changes in what its hash code or order depends on, while a collection has it filed
 * under that.
 */
public final class MutatedKey extends Check {
  private final KeyChanges changes = new KeyChanges(program);

  public MutatedKey(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES)
        && (routine.outline().iterates()
            || routine.outline().calls().stream().anyMatch(changes::mayFileKey)
            || routine.outline().calls().stream().anyMatch(changes::mayTouchKeys));
  }

  @Override
  protected void check(Flow flow) {
    for (KeyChanges.KeyChange found : changes.in(flow)) {
      Effect filing = found.filing();
      Effect change = found.change();
      Effect lookup = found.lookup();
      Path collection = filing.target();
      String what = names.of(collection, flow);
      report(
              flow,
              change,
              names.subject(collection, flow),
              "a key of "
                  + what
                  + " is changed while "
                  + what
                  + " has it filed under its old value")
          .because(
              switch (filing.action()) {
                case READ -> "it is taken from there";
                case REMOVE -> "it is removed only afterwards, and so is not found";
                default -> "it is put there";
              },
              filing.where().origin())
          .because(found.dependence())
          .inCallee("the change is made", change)
          .at(what + " is used again", lookup)
          .witnessed()
          .needs(flow, change)
          .needs(flow, filing)
          .doubt(Doubt.ROUTE, changes.mayBeUndone(flow, found))
          .doubt(Doubt.CALLER, lookup == null)
          .doubt(Doubt.CLASS, !program.pointsTo().isClassKnown(collection, filing.heap()))
          .causedBy(change)
          .remedy(
              filing.action() == Action.REMOVE
                      || !filing.where().isDirect()
                      || !change.target().startsWith(found.key())
                  ? null
                  : new Remedy.Refile(flow, filing, change, found.key()));
    }
  }
}
