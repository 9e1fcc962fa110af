package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.borrows.Refills;
import dev.borrowcheck.module.borrows.ReusedOperands;
import dev.borrowcheck.module.index.Ability;

/** The part of RepeatedAlias in which a routine keeps an object that its callers refill. */
public final class KeptCallbackArgument extends Check {
  private final ReusedOperands operands = new ReusedOperands(program);

  public KeptCallbackArgument(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return operands.mayBeIn(routine.symbol()) && can(routine, Ability.KEEPS);
  }

  @Override
  protected void check(Flow flow) {
    for (Path reused : operands.in(flow)) {
      for (Effect insertion : new Refills(program, flow).keeping(reused)) {
        report(
                flow,
                insertion,
                names.subject(reused, flow),
                names.of(reused, flow)
                    + " is kept, but the caller fills the same object again for the next one")
            .witnessed()
            .doubt(
                Doubt.UNKNOWN_CODE,
                types.typeOf(reused).hasTag(TypeTag.ARRAY)
                    && flow.routes()
                            .next(insertion, later -> later.action() == Action.RUN, at -> false)
                        != null)
            .needs(flow, insertion);
      }
    }
  }
}
