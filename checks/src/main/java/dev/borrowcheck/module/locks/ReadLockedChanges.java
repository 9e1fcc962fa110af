package dev.borrowcheck.module.locks;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayList;
import java.util.List;

/** Finds the changes to a guarded collection that hold only the readers' half of its lock. */
public final class ReadLockedChanges {
  /** One such change, and the hold that other threads can have at the same time. */
  public record Change(Effect effect, GuardedState guarding, Hold hold) {}

  private final Program program;
  private final Flow flow;

  public ReadLockedChanges(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Change> all() {
    List<Change> found = new ArrayList<>();
    Leaks leaks = new Leaks(program, flow);
    for (Effect effect : flow.effects()) {
      List<Hold> locks =
          effect.isLocked() ? effect.holds().stream().filter(Hold::isLock).toList() : List.of();
      GuardedState guarding =
          !locks.isEmpty()
                  && isStructural(effect)
                  && locks.stream().allMatch(program.lockNames()::isShared)
                  && breaksPlainCollection(effect)
              ? leaks.guarding(effect, effect.target())
              : null;
      if (guarding != null && leaks.isHeld(guarding, locks)) {
        found.add(new Change(effect, guarding, locks.get(0)));
      }
    }
    return found;
  }

  private static boolean isStructural(Effect effect) {
    Action action = effect.action();
    return effect.isNow()
        && !effect.atomic()
        && (action.resizes() || action == Action.SORT || action == Action.TOUCH);
  }

  private boolean breaksPlainCollection(Effect change) {
    PointsTo pointsTo = program.pointsTo();
    Path collection = change.target();
    return !pointsTo.mayBeThreadSafe(collection, change.heap())
        && pointsTo.isClassKnown(collection, change.heap())
        && (change.action() != Action.TOUCH
            || pointsTo.mayBe(collection, change.heap(), Trait.ACCESS_ORDERED));
  }
}
