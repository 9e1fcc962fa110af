package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.borrows.Wipes;
import dev.borrowcheck.module.index.Ability;

/** The part of MutationWhileBorrowed in which a routine wipes the data that its result holds. */
public final class WipedResult extends Check {
  public WipedResult(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return !routine.symbol().getReturnType().isPrimitiveOrVoid()
        && (can(routine, Ability.CLEARS) || calls(routine, Ability.REPEATS));
  }

  @Override
  protected void check(Flow flow) {
    for (Wipes.Wipe found : new Wipes(program, flow).all()) {
      Path data = found.wipe().target();
      MethodSymbol keeper = found.keeping().where().origin().callee();
      report(
              flow,
              found.wipe(),
              names.subject(data, flow),
              names.of(data, flow) + " is wiped, but the result holds it and no copy")
          .at("it is kept", found.keeping())
          .contradictory()
          .needs(flow, found.wipe())
          // RetainedMutableArgument has a published method whose caller clears what it passed.
          .repeatIf(
              found.wipe().action() == Action.CLEAR
                  && keeper != null
                  && Visibility.isPublished(keeper, program));
    }
  }
}
