package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.ir.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Outlines the routines of a top-level class and the classes within it. */
final class Outliner {
  private final Linker linker;
  private final Map<MethodSymbol, Outline> outlines = new LinkedHashMap<>();
  private final Map<ClassSymbol, List<Outline>> byClass = new HashMap<>();

  private Outliner(Linker linker) {
    this.linker = linker;
  }

  static List<Outline> ofNest(ClassFile outermost, Linker linker) {
    Outliner outliner = new Outliner(linker);
    outliner.outline(outermost);
    return List.copyOf(outliner.outlines.values());
  }

  static @Nullable Outline of(MethodSymbol routine, ClassFile file, Linker linker) {
    Closure closure = linker.closures.of(routine);
    if (closure != null) {
      return new Outliner(linker).outline(closure, file);
    }
    Definition definition = Definition.of(routine, file, linker);
    return definition == null ? null : new Outliner(linker).outline(routine, definition.code());
  }

  /** Returns the outlines in and within a class. */
  private List<Outline> outline(ClassFile file) {
    List<Outline> within = byClass.get(file.symbol);
    if (within != null) {
      return within;
    }
    within = new ArrayList<>();
    byClass.put(file.symbol, within);
    for (Code code : file.allCode()) {
      boolean isWritten = !code.method.is(Opcodes.ACC_SYNTHETIC) && Definition.isRoutine(code);
      Signature signature = isWritten ? linker.methods.declared(code.method, file) : null;
      if (signature != null) {
        within.add(outline(signature.routine(), code));
      }
    }
    for (String name : file.nested) {
      ClassFile nested = linker.files.of(linker.classes.named(name, file));
      if (nested != null) {
        within.addAll(outline(nested));
      }
    }
    return within;
  }

  private Outline outline(MethodSymbol routine, @Nullable Code code) {
    Outline outline = outlines.get(routine);
    if (outline == null) {
      outline = new Outline(routine);
      outlines.put(routine, outline);
      for (int at = 0; code != null && at < code.size(); at++) {
        Closure closure = linker.closures.madeAt(code, at);
        if (closure != null) {
          Outline inner = outline(closure, code.file);
          String function = Descriptors.result(((InvokeDynamicInsnNode) code.get(at)).desc);
          inner.implement((ClassSymbol) linker.classes.type(function, code.file).tsym);
          outline.include(inner);
        } else {
          mention(code, at, outline);
        }
      }
    }
    return outline;
  }

  private Outline outline(Closure closure, ClassFile file) {
    Member lambda = closure.lambda();
    Outline outline = outline(closure.routine(), lambda == null ? null : file.code(lambda));
    if (closure.target() != null) {
      call(closure.target(), outline);
    }
    return outline;
  }

  /** An array's {@code clone()} belongs to no class that could be asked about. */
  private static void call(MethodSymbol callee, Outline outline) {
    if (Outline.isBuiltIn(callee)) {
      outline.markArrayClone();
    } else {
      outline.call(callee);
    }
  }

  private void mention(Code code, int at, Outline outline) {
    Code accessor =
        code.get(at) instanceof MethodInsnNode call
            ? linker.methods.accessor(call, code.file)
            : null;
    if (accessor == null) {
      mention(code.get(at), code.file, outline);
    }
    for (int i = 0; accessor != null && i < accessor.size(); i++) {
      mention(accessor.get(i), accessor.file, outline);
    }
  }

  private void mention(AbstractInsnNode instruction, ClassFile file, Outline outline) {
    if (instruction instanceof MethodInsnNode call) {
      call(linker.methods.called(call, file).routine(), outline);
    } else if (instruction instanceof FieldInsnNode access && !Fields.isScaffolding(access)) {
      VarSymbol field = linker.fields.step(access, file).field();
      if (field != null
          && field.owner instanceof ClassSymbol
          && (field.flags() & Flags.SYNTHETIC) == 0) {
        outline.mention(field);
        if (Fields.assigns(access)) {
          outline.assign(field);
        }
      }
    } else if (instruction instanceof FieldInsnNode flag && Fields.disablesAssertions(flag)) {
      outline.markAssertion();
    } else if (instruction.getOpcode() == Opcodes.MONITORENTER) {
      outline.markSynchronized();
    } else if (instruction.getOpcode() >= Opcodes.IASTORE
        && instruction.getOpcode() <= Opcodes.SASTORE) {
      outline.markElementWrite();
    } else if (instruction instanceof TypeInsnNode made
        && made.getOpcode() == Opcodes.NEW
        && file.nested.contains(made.desc)) {
      ClassFile type = linker.files.of(linker.classes.named(made.desc, file));
      if (type != null && type.isLocal()) {
        outline(type).forEach(outline::include);
      }
    }
  }
}
