package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.HandlerBuffers;
import dev.borrowcheck.module.index.Ability;

/** The part of RepeatedAlias in which one callback keeps a buffer, and another empties it. */
public final class KeptHandlerBuffer extends Check {
  private final HandlerBuffers buffers = new HandlerBuffers(program);

  public KeptHandlerBuffer(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().fields().stream().anyMatch(field -> types.isMutableData(field.type))
        && buffers.isCallback(routine.symbol())
        && can(routine, Ability.INSERTS);
  }

  @Override
  protected void check(Flow flow) {
    for (HandlerBuffers.Kept kept : buffers.in(flow)) {
      String name = kept.buffer().name.toString();
      report(
              flow,
              kept.insertion(),
              name,
              "'"
                  + name
                  + "' is kept, and then emptied for the next one, so all entries are one object")
          .inCallee("it is kept", kept.insertion())
          .because("it is emptied", kept.reset().origin())
          .contradictory()
          .needs(flow, kept.insertion())
          .causedBy(kept.buffer());
    }
  }
}
