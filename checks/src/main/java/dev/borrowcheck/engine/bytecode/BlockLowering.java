package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Lowers the control flow of a method. As in source, only calls and throws lead to handlers. */
final class BlockLowering {
  private final BodyBuilder body;
  private final Code code;
  private final Linker linker;
  private final Blocks blocks;
  private final Frame frame = new Frame();
  private final InstructionLowering instructions;
  private final Label exit = new Label();

  private int at;

  /** The enum whose number was asked for last, as a switch does. */
  private int ordinalOf;

  BlockLowering(BodyBuilder body, Code code, Locals locals, Linker linker) {
    this.body = body;
    this.code = code;
    this.linker = linker;
    this.blocks = new Blocks(body, code);
    this.instructions = new InstructionLowering(body, frame, locals, linker, this::addHandlers);
  }

  /** Emits the code, and leaves the builder at its normal exit. */
  void lower(int monitors) {
    body.jump(blocks.entrance(0, List.of(), monitors));
    for (int start = blocks.next(); start >= 0; start = blocks.next()) {
      body.from(code.line(start));
      blocks.enter(start, frame);
      at = start;
      while (step()) {
        at++;
        if (blocks.startsAt(at)) {
          body.jump(entrance(at));
          break;
        } else if (code.line(at) != code.line(at - 1)) {
          body.from(code.line(at));
        }
      }
    }
    body.bind(exit);
  }

  /** Lowers the current instruction, and tells whether the block goes on. */
  private boolean step() {
    int opcode = code.get(at).getOpcode();
    if (opcode == Opcodes.JSR || opcode == Opcodes.RET) {
      throw new UnsupportedOperationException("subroutines, as compiled before Java 6");
    } else if (code.isReturn(at)) {
      if (opcode != Opcodes.RETURN) {
        int words = Descriptors.words(Descriptors.result(code.method.descriptor()));
        body.emit(new Instruction.Return(frame.pop(words).slot));
      }
      body.jump(exit);
    } else if (opcode == Opcodes.ATHROW) {
      body.emit(new Instruction.Throw());
      addHandlers(null);
    } else if (code.isBranch(at)) {
      branch(opcode, code.targets(at).get(0));
    } else if (opcode == Opcodes.GOTO) {
      body.jump(entrance(code.targets(at).get(0)));
    } else if (!code.targets(at).isEmpty()) {
      chooseCase(frame.pop());
    } else {
      if (code.get(at) instanceof MethodInsnNode call && Cases.isOrdinal(call)) {
        ordinalOf = frame.stack.get(frame.stack.size() - 1).slot;
      }
      instructions.lower(code, at);
      return true;
    }
    return false;
  }

  private Label entrance(int target) {
    return blocks.entrance(target, frame.stack, frame.monitors);
  }

  private void branch(int opcode, int target) {
    boolean compares = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
    int right =
        compares
            ? frame.pop().slot
            : body.constant(opcode >= Opcodes.IFNULL ? Constant.NULL : Constant.FALSE);
    Operand left = frame.pop();
    if (left.equals(Operand.ASSERTIONS_DISABLED)) {
      body.jump(entrance((opcode == Opcodes.IFNE) != body.withAssertions ? target : at + 1));
      return;
    }
    // The opcodes come in runs of eq, ne, lt, ge, gt, le, in which every second one negates.
    int position = opcode >= Opcodes.IFNULL ? opcode - Opcodes.IFNULL : (opcode - Opcodes.IFEQ) % 6;
    Fact.Relation relation = position < 2 ? Fact.Relation.EQUALS : Fact.Relation.GREATER;
    boolean swaps =
        position == 2
            || position == 3
            || (position < 2 && left.slot == body.constant(Constant.NULL));
    boolean loops = target <= at;
    body.branch(
        new Instruction.Assume(
            swaps ? right : left.slot,
            relation,
            swaps ? left.slot : right,
            (position % 2 == 0) == loops),
        entrance(loops ? target : at + 1),
        entrance(loops ? at + 1 : target));
  }

  private void chooseCase(Operand number) {
    Map<Integer, Step> constants = Cases.enumConstants(code, at, linker);
    int selector = constants == null ? number.slot : ordinalOf;
    for (Map.Entry<Integer, Integer> arm : Cases.targets(code, at).entrySet()) {
      Step named = constants == null ? null : constants.get(arm.getKey());
      int constant =
          constants == null
              ? body.constant(Constant.of(arm.getKey()))
              : named == null ? Slots.NONE : body.load(Slots.STATICS, named);
      Label otherwise = new Label();
      body.branch(
          new Instruction.Assume(selector, Fact.Relation.EQUALS, constant, true),
          entrance(arm.getValue()),
          otherwise);
      body.bind(otherwise);
    }
    body.jump(entrance(Cases.otherwise(code, at)));
  }

  /** Sends the last instruction, a call of {@code callee} or else a throw, to its handlers. */
  private void addHandlers(@Nullable MethodSymbol callee) {
    Set<Label> handlers = new LinkedHashSet<>();
    for (TryCatchBlockNode handler : code.handlers()) {
      if (code.position(handler.start) <= at
          && at < code.position(handler.end)
          && (callee == null || handler.type == null || mayThrow(callee, handler.type))) {
        int target = code.position(handler.handler);
        handlers.add(blocks.entrance(target, List.of(Operand.NONE), frame.monitors));
        if (handler.type == null || handler.type.equals("java/lang/Throwable")) {
          break;
        }
      }
    }
    body.handledBy(List.copyOf(handlers));
  }

  private boolean mayThrow(MethodSymbol callee, String exception) {
    Classes classes = linker.classes;
    Symtab symbols = linker.types.symbols();
    Type caught = classes.named(exception, code.file).type;
    List<Type> thrown = new ArrayList<>(callee.type.getThrownTypes());
    thrown.addAll(List.of(symbols.runtimeExceptionType, symbols.errorType));
    for (Type type : thrown) {
      if (type.hasTag(TypeTag.TYPEVAR)
          || classes.extend(type, caught.tsym)
          || classes.extend(caught, type.tsym)) {
        return true;
      }
    }
    // Of a missing class nothing is known.
    return !classes.extend(caught, symbols.throwableType.tsym);
  }
}
