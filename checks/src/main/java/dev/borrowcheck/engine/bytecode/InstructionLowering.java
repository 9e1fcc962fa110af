package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Lowers the instructions that do not jump, by running them on a stack of slots. */
final class InstructionLowering {
  /** The results of the conversions from {@code I2L} on. */
  private static final String CONVERTED = "JFDIFDIJDIJFBCS";

  private final BodyBuilder body;
  private final Frame frame;
  private final Locals locals;
  private final Linker linker;
  private final StaticTypes types;
  private final ArrayLowering arrays;
  private final CallLowering calls;

  /** Tells {@code onCall} of each call just after it is emitted. */
  InstructionLowering(
      BodyBuilder body, Frame frame, Locals locals, Linker linker, Consumer<MethodSymbol> onCall) {
    this.body = body;
    this.frame = frame;
    this.locals = locals;
    this.linker = linker;
    this.types = new StaticTypes(linker);
    this.arrays = new ArrayLowering(body, frame, linker);
    this.calls = new CallLowering(body, frame, locals, linker, onCall);
  }

  void lower(Code code, int at) {
    Code accessor =
        code.get(at) instanceof MethodInsnNode call
            ? linker.methods.accessor(call, code.file)
            : null;
    if (accessor != null) {
      inline(accessor);
    } else {
      lowerAsItIs(code, at);
    }
  }

  /** Runs an accessor on the caller's stack, where it leaves its result. */
  private void inline(Code accessor) {
    int words = 0;
    for (String parameter : Descriptors.parameters(accessor.method.descriptor())) {
      words += Descriptors.words(parameter);
    }
    List<Operand> arguments = frame.popWords(words);
    for (int at = 0; at < accessor.size() - 1; at++) {
      if (accessor.get(at) instanceof VarInsnNode load) {
        frame.push(arguments.get(load.var), words(load.getOpcode() - Opcodes.ILOAD));
      } else {
        lowerAsItIs(accessor, at);
      }
    }
  }

  private void lowerAsItIs(Code code, int at) {
    AbstractInsnNode instruction = code.get(at);
    int opcode = instruction.getOpcode();
    if (ArrayLowering.handles(opcode)) {
      arrays.lower(code, at);
    } else if (instruction instanceof VarInsnNode variable) {
      if (code.isLoad(at)) {
        frame.push(locals.read(variable.var), words(opcode - Opcodes.ILOAD));
      } else {
        locals.write(variable.var, frame.pop(words(opcode - Opcodes.ISTORE)), frame);
      }
    } else if (instruction instanceof IincInsnNode increment) {
      locals.write(increment.var, derive(List.of(locals.read(increment.var))), frame);
    } else if (instruction instanceof FieldInsnNode field) {
      field(field, code, at);
    } else if (instruction instanceof MethodInsnNode call) {
      calls.call(call, code, at);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      calls.dynamic(site, code, at);
    } else if (instruction instanceof TypeInsnNode type) {
      typed(type, code.file);
    } else if (opcode == Opcodes.MONITORENTER) {
      body.emit(new Instruction.Enter(frame.pop().slot));
      frame.monitors++;
    } else if (opcode == Opcodes.MONITOREXIT) {
      frame.pop();
      body.emit(new Instruction.Leave(--frame.monitors));
    } else if (opcode >= Opcodes.IADD) {
      arithmetic(opcode);
    } else if (opcode >= Opcodes.POP) {
      frame.shuffle(opcode);
    } else if (opcode != Opcodes.NOP) {
      constant(instruction, code.file);
    }
  }

  /** The size of a value, given the offset of its opcode in a run for int, long, float, double. */
  private static int words(int offset) {
    return 1 + offset % 2;
  }

  private void constant(AbstractInsnNode instruction, ClassFile file) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof IntInsnNode number) {
      frame.push(Operand.literal(number.operand, body));
    } else if (instruction instanceof LdcInsnNode pooled) {
      String type = Descriptors.ofConstant(pooled.cst);
      if (type != null && type.startsWith("L")) {
        Step literal = Step.classLiteral((ClassSymbol) linker.classes.type(type, file).tsym);
        frame.push(new Operand(body.load(Slots.STATICS, literal), null));
      } else if (pooled.cst instanceof Integer number) {
        frame.push(Operand.literal(number, body));
      } else if (pooled.cst instanceof String text) {
        frame.push(new Operand(body.constant(Constant.of(text)), null));
      } else if (pooled.cst instanceof ConstantDynamic computed) {
        frame.push(Operand.NONE, computed.getSize());
      } else {
        frame.push(
            Operand.NONE, pooled.cst instanceof Long || pooled.cst instanceof Double ? 2 : 1);
      }
    } else if (opcode == Opcodes.ACONST_NULL) {
      frame.push(new Operand(body.constant(Constant.NULL), null));
    } else if (opcode <= Opcodes.ICONST_5) {
      frame.push(Operand.literal(opcode - Opcodes.ICONST_0, body));
    } else {
      frame.push(Operand.NONE, opcode >= Opcodes.FCONST_0 && opcode <= Opcodes.FCONST_2 ? 1 : 2);
    }
  }

  private void arithmetic(int opcode) {
    if (opcode == Opcodes.IADD) {
      int right = frame.pop().slot;
      frame.push(new Operand(body.add(frame.pop().slot, right), null));
    } else if (opcode >= Opcodes.LCMP) {
      boolean isFloat = opcode == Opcodes.FCMPL || opcode == Opcodes.FCMPG;
      frame.push(derive(frame.popWords(isFloat ? 2 : 4)));
    } else if (opcode >= Opcodes.I2L) {
      int offset = opcode - Opcodes.I2L;
      int slot = frame.pop(words(offset / 3)).slot;
      frame.push(new Operand(slot, null), Descriptors.words(CONVERTED.substring(offset)));
    } else {
      int size = words(opcode - Opcodes.IADD);
      boolean negates = opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG;
      boolean shifts = opcode >= Opcodes.ISHL && opcode <= Opcodes.LUSHR;
      frame.push(derive(frame.popWords(size + (negates ? 0 : shifts ? 1 : size))), size);
    }
  }

  private Operand derive(List<Operand> operands) {
    return Operand.derived(operands, body);
  }

  private void typed(TypeInsnNode instruction, ClassFile file) {
    Type type = linker.classes.type(Descriptors.ofOperand(instruction.desc), file);
    if (instruction.getOpcode() == Opcodes.INSTANCEOF) {
      int result = body.newTemporary();
      body.emit(new Instruction.Test(result, frame.pop().slot, type));
      frame.push(new Operand(result, null));
      return;
    }
    if (instruction.getOpcode() == Opcodes.NEW) {
      frame.push(Operand.unmade(body.newTemporary(), type));
      return;
    }
    Operand value = frame.pop();
    if (types.isKnownToBe(value, type)) {
      // Only erasure made this cast necessary.
      frame.push(value);
    } else {
      body.emit(new Instruction.Cast(value.slot, type));
      frame.push(new Operand(value.slot, type));
    }
  }

  private void field(FieldInsnNode field, Code code, int at) {
    int words = Descriptors.words(field.desc);
    Operand value = Fields.assigns(field) ? frame.pop(words) : null;
    Operand holder = Fields.isStatic(field) ? new Operand(Slots.STATICS, null) : frame.pop();
    if (Fields.isScaffolding(field)) {
      Operand read = Fields.disablesAssertions(field) ? Operand.ASSERTIONS_DISABLED : Operand.NONE;
      frame.push(read, value == null ? words : 0);
      return;
    }
    Step step = linker.fields.step(field, code.file);
    if (value == null) {
      Type type = types.ofField(holder, step, code, at);
      frame.push(new Operand(body.load(holder.slot, step), type), words);
    } else if (holder.slot != Slots.THIS || !locals.isCaptured(step)) {
      body.emit(new Instruction.Store(holder.slot, step, Slots.NONE, value.slot));
    }
  }
}
