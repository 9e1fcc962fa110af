package dev.borrowcheck.module.aliases;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instruction of a routine. */
public record Point(Flow flow, int at) {
  public Instruction instruction() {
    return flow.body().instruction(at);
  }

  public Instruction.@Nullable Call call() {
    return flow.callAt(at);
  }

  /** The call's operands, as the flow has them; null if control never gets here. */
  public @Nullable Effect passing() {
    return flow.firstAt(at, effect -> effect.action() == Action.CALL && effect.where().isDirect());
  }

  /** The slot that the instruction assigns. */
  int result() {
    Instruction instruction = instruction();
    if (instruction instanceof Instruction.Move move) {
      return move.result();
    } else if (instruction instanceof Instruction.Load load) {
      return load.result();
    } else if (instruction instanceof Instruction.New creation) {
      return creation.result();
    }
    return instruction instanceof Instruction.Call call ? call.result() : Slots.NONE;
  }

  /** The instructions of a routine that pass a test. */
  public static List<Point> in(Flow flow, Predicate<Point> wanted) {
    return IntStream.range(0, flow.body().size())
        .mapToObj(at -> new Point(flow, at))
        .filter(wanted)
        .toList();
  }
}
