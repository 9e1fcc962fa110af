package dev.borrowcheck.checks.threads;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;

/** The part of UnsafeThreadShare in which a thread-local variable gives every thread one object. */
public final class SharedThreadLocal extends Check {
  public SharedThreadLocal(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().assigned().stream()
        .anyMatch(field -> types.is(field.type, Trait.THREAD_SAFE));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect store : flow.effects(Action.STORE)) {
      Path local = store.where().isDirect() ? store.value().only() : null;
      Path content =
          local != null && local.madeAs(Trait.PER_THREAD)
              ? store.heap().read(local, Step.ELEMENT).only()
              : null;
      if (content != null && content.root().isInput() && isUnsafe(content, store.heap())) {
        report(
                flow,
                store,
                names.subject(content, flow),
                "every thread starts with "
                    + names.of(content, flow)
                    + " itself, and not with one of its own")
            .contradictory();
      }
    }
  }

  /** A collection may be a default that nobody changes; a format changes on each use. */
  private boolean isUnsafe(Path object, Heap heap) {
    return (types.is(object, Trait.SCRATCH)
            || (types.isMutableData(types.typeOf(object)) && !types.is(object, Trait.COLLECTION)))
        && !program.pointsTo().mayBeThreadSafe(object, heap);
  }
}
