package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of an effect.
 *
 * @param closures how many closures deep it lies within the instruction
 * @param exact whether the object acted on is certain
 */
record Setting(
    Trace trace,
    List<Hold> holds,
    Timing timing,
    int closures,
    boolean exact,
    boolean atomic,
    boolean certain) {

  static Setting of(Trace trace, List<Hold> locks) {
    return new Setting(trace, locks, Timing.NOW, 0, true, false, true);
  }

  /** The setting of one effect of a callee. Work for another time holds none of today's locks. */
  Setting within(
      @Nullable Trace rest,
      List<Hold> more,
      Timing when,
      boolean isExact,
      boolean isAtomic,
      boolean isCertain) {
    List<Hold> all = when == Timing.NOW ? holds : List.of();
    if (!more.isEmpty()) {
      all = new ArrayList<>(all);
      all.addAll(more);
    }
    return new Setting(
        trace.then(rest),
        all,
        when == Timing.NOW || timing.isHypothetical() ? timing : when,
        closures,
        isExact,
        isAtomic,
        certain && isCertain);
  }

  Setting inClosure() {
    return new Setting(trace, holds, timing, closures + 1, true, false, false);
  }

  Setting at(Timing when) {
    return new Setting(
        trace, when == Timing.LATER ? List.of() : holds, when, closures, true, false, false);
  }
}
