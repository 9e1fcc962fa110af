package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;

/** Recognises values that are computed for nothing but the console. */
final class Printing {
  /** A temporary ends with its statement, and few have more instructions than this. */
  private static final int MAX_DISTANCE = 200;

  private Printing() {}

  static boolean prints(Point point) {
    Instruction.Call call = point.call();
    Effect passing =
        call != null && call.method().name.toString().startsWith("print") ? point.passing() : null;
    Path stream = passing == null ? null : passing.object().only();
    VarSymbol field = stream == null ? null : stream.field();
    return field != null && field.owner.getQualifiedName().contentEquals("java.lang.System");
  }

  /** Whether a temporary is only made into text and printed, as in {@code println("n=" + n)}. */
  static boolean isAllThatBecomesOf(Point made, int temporary) {
    Flow flow = made.flow();
    int end = Math.min(flow.body().size(), made.at() + MAX_DISTANCE);
    int slot = temporary;
    for (int at = made.at(); at < end && slot < 0; at++) {
      Instruction instruction = flow.body().instruction(at);
      if (instruction instanceof Instruction.Derive derive && derive.operands().contains(slot)) {
        slot = derive.result();
      } else if (instruction instanceof Instruction.Move move && move.value() == slot) {
        return false;
      } else if (instruction instanceof Instruction.Call call && call.arguments().contains(slot)) {
        return prints(new Point(flow, at));
      }
    }
    return false;
  }
}
