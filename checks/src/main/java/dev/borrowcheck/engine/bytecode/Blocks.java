package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The basic blocks of a method, and the stacks with which control arrives at them. */
final class Blocks {
  private static final class Block {
    /** One way in for each stack, since the arms of a conditional leave different values. */
    final Map<List<Operand>, Label> entrances = new LinkedHashMap<>(2);

    final Label start = new Label();
    final int monitors;
    boolean entered;

    Block(int monitors) {
      this.monitors = monitors;
    }
  }

  private final BodyBuilder body;
  private final BitSet starts = new BitSet();
  private final BitSet pending = new BitSet();
  private final Map<Integer, Block> blocks = new HashMap<>();

  Blocks(BodyBuilder body, Code code) {
    this.body = body;
    for (int at = 0; at < code.size(); at++) {
      code.targets(at).forEach(starts::set);
    }
    for (TryCatchBlockNode handler : code.handlers()) {
      starts.set(code.position(handler.handler));
    }
  }

  boolean startsAt(int at) {
    return starts.get(at);
  }

  /** The label that leads to the block at a position. */
  Label entrance(int at, List<Operand> stack, int monitors) {
    Block block = blocks.computeIfAbsent(at, key -> new Block(monitors));
    if (block.entered) {
      // A loop leaves the stack as it found it.
      return block.start;
    }
    pending.set(at);
    return block.entrances.computeIfAbsent(List.copyOf(stack), key -> new Label());
  }

  /** The first block that is reached and not yet entered, so all jumps forward to it are known. */
  int next() {
    return pending.nextSetBit(0);
  }

  /** Leaves the builder at the start of a block, and the frame as it is there. */
  void enter(int at, Frame frame) {
    Block block = Objects.requireNonNull(blocks.get(at));
    block.entered = true;
    pending.clear(at);
    List<Operand> merged = merge(List.copyOf(block.entrances.keySet()));
    block.entrances.forEach(
        (stack, label) -> {
          body.bind(label);
          for (int i = 0; i < merged.size(); i++) {
            if (!merged.get(i).equals(stack.get(i))) {
              body.emit(new Instruction.Move(merged.get(i).slot, stack.get(i).slot));
            }
          }
          if (block.entrances.size() > 1) {
            body.jump(block.start);
          }
        });
    body.bind(block.start);
    frame.stack.clear();
    frame.stack.addAll(merged);
    frame.monitors = block.monitors;
  }

  /** The stack with a new variable wherever the ways in disagree. */
  private List<Operand> merge(List<List<Operand>> stacks) {
    List<Operand> merged = new ArrayList<>(stacks.get(0));
    for (int i = 0; i < merged.size(); i++) {
      boolean differs = false;
      Type type = null;
      for (List<Operand> stack : stacks) {
        differs |= !stack.get(i).equals(merged.get(i));
        type = type != null ? type : stack.get(i).type;
      }
      if (differs) {
        merged.set(i, new Operand(body.newVariable(), type));
      }
    }
    return merged;
  }
}
