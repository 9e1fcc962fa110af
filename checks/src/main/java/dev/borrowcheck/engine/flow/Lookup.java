package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one slot of an array or a list by a variable, as in {@code parts[i]}. Two reads
 * give one object until the variable or the container changes.
 *
 * @param index the variable
 */
public record Lookup(Flow flow, Effect read, int index) {
  /** How a routine came by the object of an effect, if by a lookup that still holds then. */
  public static @Nullable Lookup behind(Flow flow, Effect effect) {
    Path name = effect.object().name();
    if (name == null || !name.isRoot() || !name.root().isLocal() || effect.target().isDefinite()) {
      return null;
    }
    int at = name.root().index();
    Effect read = flow.firstAt(at, other -> other.action().reads() && other.where().isDirect());
    int index = indexAt(flow, at);
    Lookup lookup = read == null || index <= Slots.RESULT ? null : new Lookup(flow, read, index);
    return lookup == null || lookup.mayEndBefore(effect.at()) ? null : lookup;
  }

  private static int indexAt(Flow flow, int at) {
    Instruction.Call call = flow.callAt(at);
    return flow.body().instruction(at) instanceof Instruction.Load load
        ? load.index()
        : call != null && call.arguments().size() == 1 ? call.arguments().get(0) : Slots.NONE;
  }

  private boolean mayEndBefore(int use) {
    Routes routes = flow.routes();
    return IntStream.range(0, flow.body().size())
        .filter(this::endsAt)
        .anyMatch(
            end ->
                routes.leads(read.at(), end, at -> at == use)
                    && routes.leads(end, use, at -> at == read.at()));
  }

  /** Whether the same lookup may give another object after an instruction. */
  public boolean endsAt(int at) {
    return flow.body().instruction(at).assigns(index)
        || Routes.renewing(read.object()).test(at)
        || flow.firstAt(at, other -> other.target().equals(read.target()) && mayRefill(other))
            != null;
  }

  private static boolean mayRefill(Effect effect) {
    return effect.action().mutates() || effect.action() == Action.ESCAPE;
  }

  /** Whether an effect is on what another reading of the same slot gives. */
  public boolean isRepeatedFor(Effect effect) {
    Lookup other = behind(flow, effect);
    return other != null && other.index == index && other.read.object().isSameAs(read.object());
  }

  /** Whether an instruction is a branch on anything but the index, which is within its bounds. */
  public boolean branchesAt(int at) {
    return flow.body().instruction(at) instanceof Instruction.Assume test
        && test.left() != index
        && test.right() != index;
  }
}
