package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Fact;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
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

  /** What each branch so far depends on, by position. */
  private final TreeMap<Integer, Integer> conditions = new TreeMap<>();

  private int at;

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
    } else if (!code.targets(at).isEmpty()) {
      frame.popWords(opcode == Opcodes.GOTO ? 0 : 1);
      body.jump(Slots.NONE, code.targets(at).stream().map(this::entrance).toList());
    } else {
      if (isOutcome(at) || isOutcome(at - 2)) {
        frame.push(outcome(isOutcome(at) ? at : at - 2));
      } else {
        instructions.lower(code, at);
      }
      return true;
    }
    return false;
  }

  private Label entrance(int target) {
    return blocks.entrance(target, frame.stack, frame.monitors);
  }

  private void branch(int opcode, int target) {
    boolean compares = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
    List<Operand> operands = new ArrayList<>(frame.popWords(compares ? 2 : 1));
    boolean testsNull = (compares && operands.remove(Operand.NULL)) || opcode >= Opcodes.IFNULL;
    Operand tested = operands.get(0);
    if (tested.equals(Operand.ASSERTIONS_DISABLED)) {
      body.jump(entrance(opcode == Opcodes.IFNE ? target : at + 1));
    } else if (testsNull) {
      boolean jumpsIfNull = opcode == Opcodes.IFNULL || opcode == Opcodes.IF_ACMPEQ;
      fork(Slots.NONE, target, tested, jumpsIfNull, Fact.NULL, null);
    } else if ((opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE) && mayBeBoolean(tested)) {
      Operand flag = tested.slot > 0 ? tested : Operand.NONE;
      fork(tested.slot, target, flag, opcode == Opcodes.IFNE, Fact.TRUE, Fact.FALSE);
    } else {
      fork(Operand.derived(operands, body).slot, target, Operand.NONE, true, null, null);
    }
  }

  private static boolean mayBeBoolean(Operand value) {
    return value.type == null || value.type.hasTag(TypeTag.BOOLEAN);
  }

  /** Emits a branch, which finds out {@code yes} of a value one way and {@code no} the other. */
  private void fork(
      int condition,
      int target,
      Operand tested,
      boolean jumpsIfYes,
      @Nullable Fact yes,
      @Nullable Fact no) {
    conditions.put(at, condition);
    Label jumping = new Label();
    Label falling = new Label();
    body.jump(condition, target <= at ? List.of(jumping, falling) : List.of(falling, jumping));
    follow(jumping, tested, jumpsIfYes ? yes : no, target);
    follow(falling, tested, jumpsIfYes ? no : yes, at + 1);
  }

  private void follow(Label edge, Operand tested, @Nullable Fact fact, int target) {
    body.bind(edge);
    if (fact != null && tested.slot != Slots.NONE) {
      body.emit(new Instruction.Assume(tested.slot, fact));
    }
    body.jump(entrance(target));
  }

  /** Whether the code that turns the outcome of branches into a boolean starts at a position. */
  private boolean isOutcome(int position) {
    return code.opcode(position) == Opcodes.ICONST_1
        && code.opcode(position + 2) == Opcodes.ICONST_0
        && (code.opcode(position + 1) == Opcodes.GOTO || code.isReturn(position + 1))
        && code.isBranch(position - 1);
  }

  /** The boolean is derived from each branch that leads further into its expression. */
  private Operand outcome(int position) {
    List<Operand> operands = new ArrayList<>();
    int earliest = position - 1;
    for (Map.Entry<Integer, Integer> branch :
        conditions.headMap(position, false).descendingMap().entrySet()) {
      int target = code.targets(branch.getKey()).get(0);
      if (target <= earliest || target > position + 2) {
        break;
      }
      earliest = branch.getKey();
      operands.add(0, new Operand(branch.getValue(), null));
    }
    return Operand.derived(operands, body);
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
