package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import java.util.ArrayList;
import java.util.List;

/**
 * The circumstances of an effect.
 *
 * @param closures how many closures deep it lies within the instruction
 * @param exact whether the object acted on is certain
 * @param givesResult whether what the code returns is the result of the instruction
 */
record Setting(
    Trace trace,
    List<Hold> holds,
    Timing timing,
    int closures,
    boolean exact,
    boolean atomic,
    boolean givesResult,
    Occurrence occurrence) {
  static Setting of(Trace trace, State state) {
    return new Setting(
        trace, state.locks, Timing.NOW, 0, true, false, true, Occurrence.of(state.facts));
  }

  /** The setting of one effect of a callee. Work for another time holds none of today's locks. */
  Setting within(
      Effect effect,
      List<Hold> more,
      Timing when,
      boolean isAtomic,
      Condition undecided,
      Constant outcome) {
    List<Hold> all = when == Timing.NOW ? holds : List.of();
    if (!more.isEmpty()) {
      all = new ArrayList<>(all);
      all.addAll(more);
    }
    return new Setting(
        trace.then(effect.trace()),
        all,
        when == Timing.NOW || timing.isHypothetical() ? timing : when,
        closures,
        effect.isExact(),
        isAtomic || effect.atomic(),
        givesResult,
        new Occurrence(
            occurrence.when(),
            occurrence.undecided().and(undecided),
            occurrence.must() && effect.occurrence().must(),
            givesResult ? outcome : Constant.ANY));
  }

  Setting atomically() {
    return new Setting(trace, holds, timing, closures, exact, true, givesResult, occurrence);
  }

  Setting inClosure() {
    return new Setting(
        trace, holds, timing, closures + 1, true, false, false, occurrence.perhaps());
  }

  Setting at(Timing when) {
    return new Setting(
        trace,
        when == Timing.LATER ? List.of() : holds,
        when,
        closures,
        true,
        false,
        false,
        occurrence.perhaps());
  }
}
