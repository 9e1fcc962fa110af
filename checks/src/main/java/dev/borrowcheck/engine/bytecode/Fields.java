package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/** Finds the step that a field instruction takes. */
final class Fields {
  static final String OUTER = "this$";
  static final String CAPTURED = "val$";

  private final Classes classes;
  private final Map<ClassSymbol, Map<String, Step>> steps = new HashMap<>();

  Fields(Classes classes) {
    this.classes = classes;
  }

  /** Whether a field only serves to compile {@code assert} or a {@code switch} on an enum. */
  static boolean isScaffolding(FieldInsnNode field) {
    return disablesAssertions(field) || field.name.startsWith("$SwitchMap$");
  }

  static boolean disablesAssertions(FieldInsnNode field) {
    return field.name.equals("$assertionsDisabled");
  }

  static boolean isStatic(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC;
  }

  static boolean assigns(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
  }

  Step step(FieldInsnNode field, ClassFile user) {
    Member named = new Member(0, isStatic(field) ? Opcodes.ACC_STATIC : 0, field.name, field.desc);
    return step(classes.named(field.owner, user), named, user);
  }

  Step step(ClassSymbol owner, Member field, ClassFile user) {
    return steps
        .computeIfAbsent(owner, key -> new HashMap<>())
        .computeIfAbsent(field.name(), key -> resolve(owner, field, user));
  }

  private Step resolve(ClassSymbol owner, Member field, ClassFile user) {
    Name name = classes.name(field.name());
    for (ClassSymbol ancestor : classes.lineage(owner)) {
      for (Symbol member : ancestor.members().getSymbolsByName(name)) {
        if (member instanceof VarSymbol declared && (declared.flags() & Flags.SYNTHETIC) == 0) {
          return Step.field(declared);
        }
      }
    }
    Type type = classes.type(field.descriptor(), user);
    if (field.name().startsWith(OUTER) && type.tsym instanceof ClassSymbol outer) {
      return Step.outer(outer);
    }
    if (field.name().startsWith(CAPTURED)) {
      // As in source, a captured variable belongs to a method and is no field of the class.
      Type noParameters = classes.methodType(List.of(), "V", user);
      MethodSymbol scope = Routines.initialiser(owner, noParameters, false, 0);
      Name variable = classes.name(field.name().substring(CAPTURED.length()));
      return Step.field(new VarSymbol(Flags.FINAL, variable, type, scope));
    }
    long flags = Flags.SYNTHETIC | (field.is(Opcodes.ACC_STATIC) ? Flags.STATIC : 0);
    return Step.field(new VarSymbol(flags, name, type, owner));
  }
}
