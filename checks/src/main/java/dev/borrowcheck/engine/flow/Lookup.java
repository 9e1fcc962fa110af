package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The picking of one element, as by {@code parts[i]}, {@code index.get(key)} or {@code
 * entry.getValue()}. With the same operands it gives the same object, until the container changes.
 *
 * @param operands the receiver or the array, and then the arguments
 */
public record Lookup(Flow flow, int at, Value element, List<Value> operands) {
  /** How a routine came by a value, if by a lookup. */
  public static @Nullable Lookup of(Flow flow, Value element) {
    Path name = element.name();
    if (name == null || !name.isRoot() || !name.root().isLocal() || element.contains(name)) {
      return null;
    }
    int at = name.root().index();
    List<Effect> effects = flow.effectsAt(at);
    boolean picks =
        flow.body().instruction(at) instanceof Instruction.Call
            || flow.body().instruction(at) instanceof Instruction.Load;
    if (!picks || effects.isEmpty()) {
      return null;
    }
    List<Value> operands = new ArrayList<>(List.of(effects.get(0).object()));
    operands.addAll(effects.get(0).operands());
    return effects.stream().allMatch(effect -> onlyAsks(effect, operands))
        ? new Lookup(flow, at, element, operands)
        : null;
  }

  /** A callee that picks by a key of its own, such as a cursor, may pick another next time. */
  private static boolean onlyAsks(Effect effect, List<Value> operands) {
    return effect.action() == Action.CALL
        || (effect.action().reads()
            && (effect.where().isDirect() || operands.stream().anyMatch(effect.key()::isSameAs)));
  }

  /** The lookup that gave an effect its object, if that still holds then. */
  public static @Nullable Lookup behind(Flow flow, Effect effect) {
    Lookup lookup = effect.target().isDefinite() ? null : of(flow, effect.object());
    return lookup == null || lookup.mayEndBefore(effect.at()) ? null : lookup;
  }

  private boolean mayEndBefore(int use) {
    Routes routes = flow.routes();
    return IntStream.range(0, flow.body().size())
        .filter(this::endsAt)
        .anyMatch(
            end ->
                routes.leads(at, end, next -> next == use)
                    && routes.leads(end, use, next -> next == at));
  }

  /** Whether the same lookup may give another object after an instruction. */
  public boolean endsAt(int instruction) {
    return operands.stream().anyMatch(operand -> isRenewedAt(operand, instruction))
        || slots().stream()
            .anyMatch(
                slot -> isVariable(slot) && flow.body().instruction(instruction).assigns(slot))
        || flow.firstAt(instruction, this::mayRefill) != null;
  }

  private boolean isRenewedAt(Value operand, int instruction) {
    Lookup inner = of(flow, operand);
    return inner != null && inner.at < at
        ? inner.endsAt(instruction)
        : Routes.renewing(operand).test(instruction);
  }

  private boolean mayRefill(Effect effect) {
    Path container = effect.target();
    return (effect.action().mutates() || effect.action() == Action.ESCAPE)
        && (element.any(held -> !held.isRoot() && held.parent().equals(container))
            || flow.firstAt(at, read -> read.action().reads() && read.target().equals(container))
                != null);
  }

  /** Whether an effect is on what another lookup of the same slot gives. */
  public boolean isRepeatedFor(Effect effect) {
    Lookup other = of(flow, effect.object());
    return other != null && asksAs(other) && flow.routes().leads(at, other.at, this::endsAt);
  }

  private boolean asksAs(Lookup other) {
    Instruction.Call call = flow.callAt(at);
    Instruction.Call again = flow.callAt(other.at);
    return (call == null ? again == null : again != null && call.method().equals(again.method()))
        && operands.size() == other.operands.size()
        && IntStream.range(0, operands.size())
            .allMatch(
                i ->
                    (isVariable(slots().get(i)) && slots().get(i).equals(other.slots().get(i)))
                        || areSame(operands.get(i), other.operands.get(i)));
  }

  private List<Integer> slots() {
    return flow.body().instruction(at).operands();
  }

  private static boolean isVariable(int slot) {
    return slot > Slots.RESULT;
  }

  private boolean areSame(Value one, Value other) {
    if (one.isSameAs(other) || (one.term() instanceof Constant key && key.isExact())) {
      return one.term().equals(other.term());
    }
    Lookup inner = of(flow, one);
    Lookup again = inner == null || inner.at >= at ? null : of(flow, other);
    return inner != null && again != null && inner.asksAs(again);
  }

  /**
   * Whether the callee that has an effect on some element looks up the same key. A summary does not
   * say that the effect is on that one, as {@code unlink(a, b)} looks up two.
   */
  public boolean mayBeRepeatedByCallee(Effect effect) {
    Effect own = flow.firstAt(at, read -> read.action().reads() && read.key().only() != null);
    return own != null
        && !effect.where().isDirect()
        && effect.object().hasSamePaths(element)
        && (own.key().get(0).isDefinite() || isGiven(own.key(), effect.at()))
        && flow.firstAt(
                effect.at(),
                read ->
                    read.action() == own.action()
                        && read.object().isSameAs(own.object())
                        && read.key().contains(own.key().get(0)))
            != null
        && flow.routes().leads(at, effect.at(), next -> next != effect.at() && endsAt(next));
  }

  private boolean isGiven(Value key, int instruction) {
    return flow.firstAt(
            instruction,
            call ->
                call.action() == Action.CALL && call.operands().stream().anyMatch(key::isSameAs))
        != null;
  }

  /** Whether an instruction is a branch on anything but the index, which is within its bounds. */
  public boolean branchesAt(int instruction) {
    return flow.body().instruction(instruction) instanceof Instruction.Assume test
        && test.operands().stream().noneMatch(slot -> isVariable(slot) && slots().contains(slot));
  }
}
