package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value on the operand stack: its slot, and what its instruction showed of it. */
final class Operand {
  /** A constant of no interest, or the second word of a {@code long} or {@code double}. */
  static final Operand NONE = new Operand(Slots.NONE, null);

  /** The flag that {@code assert} tests first. */
  static final Operand ASSERTIONS_DISABLED = new Operand(Slots.NONE, null);

  final int slot;

  /** Its static type, with type arguments where they can be worked out. */
  final @Nullable Type type;

  /** Its value, if it is an {@code int} or {@code boolean} literal. */
  final @Nullable Integer literal;

  /** Set on an object or array that is still being put together. */
  final @Nullable Assembly assembly;

  /** The parts of an object, array or string, which bytecode supplies one at a time. */
  static final class Assembly {
    final List<Operand> parts = new ArrayList<>();
    boolean made;
  }

  Operand(int slot, @Nullable Type type) {
    this(slot, type, null, null);
  }

  private Operand(
      int slot, @Nullable Type type, @Nullable Integer literal, @Nullable Assembly assembly) {
    this.slot = slot;
    this.type = type;
    this.literal = literal;
    this.assembly = assembly;
  }

  static Operand literal(int value, BodyBuilder body) {
    return new Operand(body.constant(Constant.of(value)), null, value, null);
  }

  /** What will be in a slot once its {@code New} instruction is emitted. */
  static Operand unmade(int slot, Type type) {
    return new Operand(slot, type, null, new Assembly());
  }

  /** Emits the computation of a number, string or boolean. */
  static Operand derived(List<Operand> operands, BodyBuilder body) {
    return new Operand(body.derive(slots(operands)), null);
  }

  boolean is(int value) {
    return literal != null && literal == value;
  }

  boolean isUnmade() {
    return assembly != null && !assembly.made;
  }

  static List<Integer> slots(List<Operand> operands) {
    List<Integer> slots = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      slots.add(operand.slot);
    }
    return slots;
  }
}
