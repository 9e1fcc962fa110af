package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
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
 * @param name names the element, or a part of it
 * @param operands the receiver or the array, and then the arguments
 */
public record Lookup(Flow flow, Path name, Value found, List<Value> operands) {
  /** How a routine came by a value, if by a lookup. */
  public static @Nullable Lookup of(Flow flow, Value found) {
    Path name = found.name();
    if (name == null || !name.root().isLocal() || found.contains(name)) {
      return null;
    }
    Instruction instruction = flow.body().instruction(name.root().index());
    List<Effect> effects = flow.effectsAt(name.root().index());
    if (effects.isEmpty()
        || !(instruction instanceof Instruction.Call || instruction instanceof Instruction.Load)) {
      return null;
    }
    List<Value> operands = new ArrayList<>(List.of(effects.get(0).object()));
    operands.addAll(effects.get(0).operands());
    return effects.stream().allMatch(effect -> onlyAsks(effect, operands))
        ? new Lookup(flow, name, found, operands)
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

  private int at() {
    return name.root().index();
  }

  private boolean mayEndBefore(int use) {
    Routes routes = flow.routes();
    return IntStream.range(0, flow.body().size())
        .filter(this::endsAt)
        .anyMatch(
            end ->
                routes.leads(at(), end, next -> next == use)
                    && routes.leads(end, use, next -> next == at()));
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
    return (inner != null && inner.at() < at())
        ? inner.endsAt(instruction)
        : Routes.renewing(operand).test(instruction);
  }

  private boolean mayRefill(Effect effect) {
    Path place = effect.field() == null ? effect.target() : effect.target().then(effect.field());
    return (effect.action().mutates() || effect.action() == Action.ESCAPE)
        && (found.any(held -> held.depth() > effect.target().depth() && held.startsWith(place))
            || flow.firstAt(at(), read -> read.action().reads() && read.target().equals(place))
                != null);
  }

  /** Whether an effect is on what another lookup of the same slot gives. */
  public boolean isRepeatedFor(Effect effect) {
    Lookup other = of(flow, effect.object());
    return other != null
        && name.steps().equals(other.name.steps())
        && (asksAs(other)
            || flow.firstAt(other.at(), read -> read.key().name() != null && isOfSlot(read))
                != null)
        && flow.routes().leads(at(), other.at(), this::endsAt);
  }

  /**
   * Whether the callee that has an effect on some element looks up the same key. A summary does not
   * say that the effect is on that one, as {@code unlink(a, b)} looks up two.
   */
  public boolean mayBeRepeatedByCallee(Effect effect) {
    return !effect.where().isDirect()
        && effect.object().name() == null
        && flow.firstAt(effect.at(), this::isOfSlot) != null
        && flow.routes().leads(at(), effect.at(), next -> next != effect.at() && endsAt(next));
  }

  private boolean asksAs(Lookup other) {
    Instruction.Call call = flow.callAt(at());
    Instruction.Call again = flow.callAt(other.at());
    return (call == null ? again == null : again != null && call.method().equals(again.method()))
        && operands.size() == other.operands.size()
        && IntStream.range(0, operands.size())
            .allMatch(
                i ->
                    (isVariable(slots().get(i)) && slots().get(i).equals(other.slots().get(i)))
                        || areSame(operands.get(i), other.operands.get(i)));
  }

  private boolean areSame(Value one, Value other) {
    if (one.isSameAs(other) || (one.term() instanceof Constant key && key.isExact())) {
      return one.term().equals(other.term());
    }
    Lookup inner = of(flow, one);
    Lookup again = inner == null || inner.at() >= at() ? null : of(flow, other);
    return inner != null && again != null && inner.asksAs(again);
  }

  /** Whether a read asks this container for this key, by whatever method. */
  private boolean isOfSlot(Effect read) {
    Effect own = flow.firstAt(at(), other -> other.action().reads() && other.key().only() != null);
    if (own == null) {
      return read.action() == Action.TOUCH && isKeyOfEntry(read);
    }
    Value key = own.key();
    return read.action() == own.action()
        && read.object().isSameAs(own.object())
        && (read.key().name() != null
            ? areSame(key, read.key())
            : read.key().contains(key.get(0)) && (key.get(0).isDefinite() || isGiven(key, read)));
  }

  /** As {@code map.get(entry.getKey())} gives what {@code entry.getValue()} does. */
  private boolean isKeyOfEntry(Effect read) {
    Value entry = operands.get(0);
    Lookup key = entry.any(view -> view.madeAs(Trait.ENTRY)) ? of(flow, read.key()) : null;
    return key != null
        && key.operands.get(0).isSameAs(entry)
        && read.key().contains(read.target().then(Step.KEY));
  }

  private boolean isGiven(Value key, Effect read) {
    return flow.firstAt(
            read.at(),
            call ->
                call.action() == Action.CALL && call.operands().stream().anyMatch(key::isSameAs))
        != null;
  }

  private List<Integer> slots() {
    return flow.body().instruction(at()).operands();
  }

  private static boolean isVariable(int slot) {
    return slot > Slots.RESULT;
  }

  /** Whether an instruction is a branch on anything but the index, which is within its bounds. */
  public boolean branchesAt(int instruction) {
    return flow.body().instruction(instruction) instanceof Instruction.Assume test
        && test.operands().stream().noneMatch(slot -> isVariable(slot) && slots().contains(slot));
  }
}
