package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Lowers the instructions on arrays. An initialiser becomes one instruction, as in source. */
final class ArrayLowering {
  /** The element types of {@code NEWARRAY}, from {@code T_BOOLEAN} on. */
  private static final String PRIMITIVES = "ZCFDBSIJ";

  private final BodyBuilder body;
  private final Frame frame;
  private final Linker linker;

  ArrayLowering(BodyBuilder body, Frame frame, Linker linker) {
    this.body = body;
    this.frame = frame;
    this.linker = linker;
  }

  static boolean handles(int opcode) {
    return (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || (opcode >= Opcodes.NEWARRAY && opcode <= Opcodes.ARRAYLENGTH)
        || opcode == Opcodes.MULTIANEWARRAY;
  }

  void lower(Code code, int at) {
    AbstractInsnNode instruction = code.get(at);
    int opcode = instruction.getOpcode();
    if (instruction instanceof IntInsnNode primitive) {
      create("[" + PRIMITIVES.charAt(primitive.operand - Opcodes.T_BOOLEAN), 1, code, at);
    } else if (instruction instanceof TypeInsnNode element) {
      create("[" + Descriptors.ofOperand(element.desc), 1, code, at);
    } else if (instruction instanceof MultiANewArrayInsnNode grid) {
      create(grid.desc, grid.dims, code, at);
    } else if (opcode == Opcodes.ARRAYLENGTH && isComparedWithZero(instruction)) {
      frame.push(new Operand(body.load(frame.pop().slot, Step.SIZE), null));
    } else if (opcode == Opcodes.ARRAYLENGTH) {
      // No change to an array changes its length.
      frame.popWords(1);
      frame.push(Operand.derived(List.of(), body));
    } else if (opcode <= Opcodes.SALOAD) {
      load(opcode == Opcodes.LALOAD || opcode == Opcodes.DALOAD ? 2 : 1);
    } else {
      store(opcode == Opcodes.LASTORE || opcode == Opcodes.DASTORE ? 2 : 1, code, at);
    }
  }

  private void create(String descriptor, int dimensions, Code code, int at) {
    boolean isEmpty = frame.pop(dimensions).is(0);
    Operand array = Operand.unmade(body.newTemporary(), linker.classes.type(descriptor, code.file));
    frame.push(array);
    if (!elementFollows(code, at)) {
      make(array, isEmpty);
    }
  }

  private static boolean elementFollows(Code code, int at) {
    int index = code.opcode(at + 2);
    return code.opcode(at + 1) == Opcodes.DUP
        && ((index >= Opcodes.ICONST_0 && index <= Opcodes.ICONST_5)
            || index == Opcodes.BIPUSH
            || index == Opcodes.SIPUSH);
  }

  private void make(Operand array, boolean isEmpty) {
    Operand.Assembly elements = Objects.requireNonNull(array.assembly);
    List<Capture> captures = new ArrayList<>();
    for (Operand element : elements.parts) {
      captures.add(new Capture(Step.ELEMENT, element.slot));
    }
    Set<Trait> traits = isEmpty ? Set.of(Trait.EMPTY) : Set.of();
    Type type = Objects.requireNonNull(array.type);
    body.emit(new Instruction.New(array.slot, type, traits, captures, null, null));
    elements.made = true;
  }

  private static boolean isComparedWithZero(AbstractInsnNode length) {
    int next = length.getNext().getOpcode();
    return next >= Opcodes.IFEQ && next <= Opcodes.IFLE;
  }

  private void load(int words) {
    Operand index = frame.pop();
    Operand array = frame.pop();
    int result = body.newTemporary();
    body.emit(new Instruction.Load(result, array.slot, Step.ELEMENT, index.slot));
    Type type = array.type instanceof Type.ArrayType known ? known.elemtype : null;
    frame.push(new Operand(result, type), words);
  }

  private void store(int words, Code code, int at) {
    Operand value = frame.pop(words);
    Operand index = frame.pop();
    Operand array = frame.pop();
    if (array.assembly == null || array.assembly.made) {
      body.emit(new Instruction.Store(array.slot, Step.ELEMENT, index.slot, value.slot));
      return;
    }
    array.assembly.parts.add(value);
    if (!elementFollows(code, at)) {
      make(array, false);
    }
  }
}
