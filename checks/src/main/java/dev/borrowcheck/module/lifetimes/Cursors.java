package dev.borrowcheck.module.lifetimes;

import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.util.function.IntPredicate;

/** Tells a read that leaves a buffer's cursor moved from one whose routine sets it back. */
public final class Cursors {
  private Cursors() {}

  /**
   * Whether an effect moves a buffer's own cursor, and nothing sets one after an instruction, here
   * or in the callee.
   */
  public static boolean staysMoved(Program program, Flow flow, Effect move, int from) {
    if (!isMove(move)
        || !program.types().extend(program.types().typeOf(move.target()), "java.nio.Buffer")) {
      return false;
    }
    Origin leaf = move.where().leaf();
    Flow reader =
        move.where().isDirect()
            ? flow
            : leaf.routine().equals(move.where().origin().callee())
                ? program.flow(leaf.routine())
                : null;
    return reader != null
        && !setsCursor(flow, at -> flow.routes().leads(from, at))
        && (move.where().isDirect() || !setsCursor(reader, at -> true));
  }

  private static boolean isMove(Effect effect) {
    return effect.movesCursor() && effect.views().isEmpty();
  }

  private static boolean setsCursor(Flow flow, IntPredicate where) {
    return flow.first(
            move ->
                isMove(move)
                    && flow.firstAt(move.at(), read -> read.action().reads()) == null
                    && where.test(move.at()))
        != null;
  }
}
