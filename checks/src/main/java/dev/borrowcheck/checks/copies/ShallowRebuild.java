package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.Rebuilds;

/**
 * The part of ShallowCopy in which a routine copies an object by a wither or by way of its builder,
 * as in {@code order.toBuilder().build()}, and then changes what the two share.
 */
public final class ShallowRebuild extends Check {
  private final Rebuilds rebuilds = new Rebuilds(program);

  public ShallowRebuild(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (rebuilds.mayStart(callee)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Rebuilds.Rebuild rebuild : rebuilds.in(flow)) {
      String field = rebuild.field().name.toString();
      String what = "'" + field + "'";
      report(
              flow,
              rebuild.build(),
              field,
              Names.ofCall(rebuild.start().where().origin())
                  + " leaves "
                  + what
                  + " shared between the copy and the original")
          .at(what + " is changed in place", rebuild.change())
          .at(names.of(rebuild.other(), flow) + " is used again", rebuild.use())
          .witnessedIf(rebuild.use() != null || !rebuild.other().isFresh())
          .needs(flow, rebuild.change())
          .doubt(Doubt.CALLER, rebuild.use() == null);
    }
  }
}
