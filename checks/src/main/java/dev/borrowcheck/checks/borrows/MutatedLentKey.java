package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.LentKeys;
import dev.borrowcheck.module.index.Ability;
import java.util.List;

/** The part of MutatedKey in which the key is a part of another object, which changes it. */
public final class MutatedLentKey extends Check {
  private final LentKeys keys = new LentKeys(program);

  public MutatedLentKey(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return keys.mayBeIn(routine.outline()) && calls(routine, Ability.INSERTS);
  }

  @Override
  protected void check(Flow flow) {
    for (LentKeys.LentKey key : keys.in(flow)) {
      Path collection = key.filing().target();
      report(
              flow,
              key.filing(),
              names.subject(collection, flow),
              names.of(collection, flow)
                  + " gets '"
                  + key.source().name
                  + "' itself as a key, which its owner goes on changing")
          .because("it is changed in place", key.change().origin())
          .because(key.dependence())
          .contradictory()
          .causedBy(List.of(collection.step(), key.source()));
    }
  }
}
