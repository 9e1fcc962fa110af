package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Knows the loops over two arrays that never read a slot which they have written, even if both are
 * one.
 */
record InPlace(Flow flow) {
  boolean spares(Effect write, Effect read) {
    return write.action() == Action.WRITE && (readsSlotFirst(write, read) || trails(write, read));
  }

  /** As in {@code a = in[i]; b = in[j]; out[i] = b; out[j] = a;} */
  private boolean readsSlotFirst(Effect write, Effect read) {
    return flow.firstOn(
                write.target(),
                early ->
                    early.action() == Action.WRITE
                        && flow.firstOn(
                                read.target(),
                                late -> late.action().reads() && late.at() > early.at())
                            != null)
            == null
        && isUsedFor(read.key(), write)
        && isUsedFor(write.key(), read);
  }

  private boolean isUsedFor(Value index, Effect access) {
    return flow.firstOn(
            access.target(),
            other -> other.action() == access.action() && other.key().isSameAs(index))
        != null;
  }

  /** As in {@code c = in[from++]; if (c != ' ') out[to++] = c;} */
  private boolean trails(Effect write, Effect read) {
    IntPredicate reads =
        at ->
            flow.firstAt(
                    at, other -> other.action().reads() && other.target().equals(read.target()))
                != null;
    Predicate<Effect> writes =
        other -> other.action() == Action.WRITE && other.target().equals(write.target());
    return write.target().isRoot()
        && countsUp(write)
        && countsUp(read)
        && flow.routes().next(write, writes, reads) == null;
  }

  /** Whether the index is a variable that starts at zero, and only ever has one added. */
  private boolean countsUp(Effect access) {
    Body body = flow.body();
    List<Integer> operands = body.instruction(access.at()).operands();
    int counter =
        flow.callAt(access.at()) != null || operands.size() < 2
            ? Slots.NONE
            : variableIn(operands.get(1));
    return counter >= Slots.parameter(flow.roots().parameters().size())
        && assignments(counter)
            .allMatch(
                step ->
                    (step instanceof Instruction.Move move
                            && (isConstant(move.value(), Constant.FALSE)
                                || assignments(move.value()).anyMatch(this::addsOne)))
                        || addsOne(step));
  }

  /** The operand of {@code i++} is a temporary that keeps the old value. */
  private int variableIn(int slot) {
    return slot > 0
        ? slot
        : assignments(slot)
            .map(step -> step instanceof Instruction.Move old ? old.value() : Slots.NONE)
            .findFirst()
            .orElse(Slots.NONE);
  }

  private Stream<Instruction> assignments(int slot) {
    return IntStream.range(0, flow.body().size())
        .mapToObj(flow.body()::instruction)
        .filter(step -> step.assigns(slot));
  }

  private boolean addsOne(Instruction step) {
    return step instanceof Instruction.Derive sum
        && sum.adds()
        && isConstant(sum.operands().get(1), Constant.TRUE);
  }

  private boolean isConstant(int slot, Constant value) {
    return Objects.equals(flow.body().constants().get(value), slot);
  }
}
