package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.SecondFilings;
import dev.borrowcheck.module.index.Ability;
import java.util.List;

/** The part of MutatedKey in which the key is reached by way of another collection. */
public final class MutatedSecondKey extends Check {
  private final SecondFilings filings = new SecondFilings(program);

  public MutatedSecondKey(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return filings.mayBeIn(routine.outline()) && can(routine, Ability.MUTATES);
  }

  @Override
  protected void check(Flow flow) {
    for (SecondFilings.Filing found : filings.in(flow)) {
      String name = found.collection().name.toString();
      report(
              flow,
              found.change(),
              name,
              "a key of '"
                  + name
                  + "' is changed while '"
                  + name
                  + "' has it filed under its old value")
          .because("the same objects are put there", found.filing().origin())
          .because(found.dependence())
          .inCallee("the change is made", found.change())
          .contradictory()
          .needs(flow, found.change())
          .causedBy(List.of(found.collection(), flow.routine()));
    }
  }
}
