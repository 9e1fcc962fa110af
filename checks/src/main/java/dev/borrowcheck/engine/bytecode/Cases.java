package dev.borrowcheck.engine.bytecode;

import dev.borrowcheck.engine.domain.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Finds the constants that the cases of a switch stand for, which for an enum javac hides behind a
 * table.
 */
final class Cases {
  private static final String TABLE = "$SwitchMap$";

  private Cases() {}

  /** The keys of a switch, each with the position that it leads to. */
  static Map<Integer, Integer> targets(Code code, int at) {
    Map<Integer, Integer> targets = new LinkedHashMap<>();
    if (code.get(at) instanceof TableSwitchInsnNode table) {
      for (int i = 0; i < table.labels.size(); i++) {
        targets.put(table.min + i, code.position(table.labels.get(i)));
      }
    } else if (code.get(at) instanceof LookupSwitchInsnNode lookup) {
      for (int i = 0; i < lookup.labels.size(); i++) {
        targets.put(lookup.keys.get(i), code.position(lookup.labels.get(i)));
      }
    }
    targets.values().removeIf(target -> target == otherwise(code, at));
    return targets;
  }

  static int otherwise(Code code, int at) {
    return code.position(
        code.get(at) instanceof TableSwitchInsnNode table
            ? table.dflt
            : ((LookupSwitchInsnNode) code.get(at)).dflt);
  }

  /** The enum constant for each key; null if the switch is not on an enum. */
  static @Nullable Map<Integer, Step> enumConstants(Code code, int at, Linker linker) {
    boolean hasTable = code.opcode(at - 1) == Opcodes.IALOAD;
    if (at < 2
        || !(code.get(at - (hasTable ? 2 : 1)) instanceof MethodInsnNode call && isOrdinal(call))) {
      return null;
    }
    Map<Integer, Step> constants = new HashMap<>();
    ClassFile type = hasTable ? null : linker.files.of(linker.classes.named(call.owner, code.file));
    for (Member field : type == null ? List.<Member>of() : type.fields) {
      if (type != null && field.is(Opcodes.ACC_ENUM)) {
        constants.put(constants.size(), linker.fields.step(type.symbol, field, type));
      }
    }
    for (int earlier = at; hasTable && earlier >= 0; earlier--) {
      if (code.get(earlier) instanceof FieldInsnNode table && table.name.startsWith(TABLE)) {
        readTable(table, code.file, linker, constants);
        break;
      }
    }
    return constants;
  }

  static boolean isOrdinal(MethodInsnNode call) {
    return call.name.equals("ordinal") && call.desc.equals("()I");
  }

  /** Each entry is written as {@code table[CONSTANT.ordinal()] = key}. */
  private static void readTable(
      FieldInsnNode table, ClassFile user, Linker linker, Map<Integer, Step> constants) {
    ClassFile holder = linker.files.of(linker.classes.named(table.owner, user));
    Member initialiser = holder == null ? null : holder.method("<clinit>", "()V");
    Code code = holder == null || initialiser == null ? null : holder.code(initialiser);
    for (int at = 0; code != null && at + 4 < code.size(); at++) {
      if (code.get(at) instanceof FieldInsnNode named
          && named.name.equals(table.name)
          && code.get(at + 1) instanceof FieldInsnNode constant
          && code.opcode(at + 4) == Opcodes.IASTORE) {
        int key =
            code.get(at + 3) instanceof IntInsnNode number
                ? number.operand
                : code.opcode(at + 3) - Opcodes.ICONST_0;
        constants.put(key, linker.fields.step(constant, user));
      }
    }
  }
}
