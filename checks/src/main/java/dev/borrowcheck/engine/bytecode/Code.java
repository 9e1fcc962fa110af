package dev.borrowcheck.engine.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions of one method, numbered from 0 without ASM's labels and line markers. */
final class Code {
  final ClassFile file;
  final Member method;

  private final MethodNode node;
  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final Map<LabelNode, Integer> positions = new HashMap<>();
  private final int[] lines;

  Code(ClassFile file, Member method, MethodNode node) {
    this.file = file;
    this.method = method;
    this.node = node;
    this.lines = new int[node.instructions.size()];
    int line = 0;
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction instanceof LabelNode label) {
        positions.put(label, instructions.size());
      } else if (instruction instanceof LineNumberNode marker) {
        line = marker.line;
      } else {
        lines[instructions.size()] = line;
        instructions.add(instruction);
      }
    }
  }

  int size() {
    return instructions.size();
  }

  AbstractInsnNode get(int at) {
    return instructions.get(at);
  }

  /** The opcode at a position; {@code NOP} beyond either end. */
  int opcode(int at) {
    return at >= 0 && at < size() ? get(at).getOpcode() : Opcodes.NOP;
  }

  int line(int at) {
    return lines[at];
  }

  int position(LabelNode label) {
    return Objects.requireNonNull(positions.get(label));
  }

  List<TryCatchBlockNode> handlers() {
    return node.tryCatchBlocks;
  }

  /** Where an instruction may jump to. */
  List<Integer> targets(int at) {
    AbstractInsnNode instruction = get(at);
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(position(jump.label));
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return positions(table.labels, table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return positions(lookup.labels, lookup.dflt);
    }
    return List.of();
  }

  private List<Integer> positions(List<LabelNode> cases, LabelNode otherwise) {
    Set<Integer> all = new TreeSet<>(Set.of(position(otherwise)));
    for (LabelNode label : cases) {
      all.add(position(label));
    }
    return List.copyOf(all);
  }

  boolean isBranch(int at) {
    return opcode(at) != Opcodes.GOTO && at >= 0 && get(at) instanceof JumpInsnNode;
  }

  boolean isReturn(int at) {
    return opcode(at) >= Opcodes.IRETURN && opcode(at) <= Opcodes.RETURN;
  }

  boolean isLoad(int at) {
    return opcode(at) >= Opcodes.ILOAD && opcode(at) <= Opcodes.ALOAD;
  }

  /** Whether the code runs straight through to its return, and assigns no variable. */
  boolean isStraight() {
    for (int at = 0; at < size() - 1; at++) {
      boolean assigns =
          opcode(at) == Opcodes.IINC || (get(at) instanceof VarInsnNode && !isLoad(at));
      if (assigns || isReturn(at) || opcode(at) == Opcodes.ATHROW || !targets(at).isEmpty()) {
        return false;
      }
    }
    return isReturn(size() - 1);
  }

  /** The name of the parameter in a local variable, if it was compiled with {@code -g}. */
  @Nullable String parameterName(int local) {
    if (node.localVariables != null) {
      for (LocalVariableNode variable : node.localVariables) {
        if (variable.index == local) {
          return variable.name;
        }
      }
    }
    return null;
  }
}
