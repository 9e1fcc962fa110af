package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.List;

/**
 * Applies a summary at a call that the solver left unknown, once the module has told what it may
 * run.
 */
public final class Replay {
  private Replay() {}

  /**
   * The effects are at the call's instruction, and depend on {@link Fact#DISPATCHED} unless the
   * call is certain to run this code.
   */
  public static List<Effect> of(
      Flow flow, Effect run, Summary summary, boolean isCertain, TypeFacts types, Callees callees) {
    State state = new State(0, run.heap(), run.holds());
    state.facts = run.occurrence().when();
    Recorder recorder = new Recorder(run.at(), state, types);
    Condition undecided = run.occurrence().undecided();
    Occurrence occurrence =
        new Occurrence(
            state.facts,
            isCertain ? undecided : undecided.and(Fact.DISPATCHED),
            true,
            Constant.ANY);
    Setting setting =
        new Setting(
            run.where(),
            run.holds(),
            run.timing(),
            1,
            true,
            false,
            run.where().isDirect(),
            occurrence);
    Calls calls = new Calls(flow.body(), flow.roots(), types, callees);
    var unused =
        new Instantiation(
                calls,
                summary,
                run.object().filter(run.target()::equals),
                run.operands(),
                types.symbols().voidType,
                recorder,
                setting)
            .apply(false);
    return recorder.effects();
  }
}
