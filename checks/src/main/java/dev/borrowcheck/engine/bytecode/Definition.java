package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** A method or constructor as its class file has it. */
record Definition(Signature signature, Code code) {
  /** Null if the routine has no code there. */
  static @Nullable Definition of(MethodSymbol routine, ClassFile file, Linker linker) {
    for (Member method : file.methods(routine.name.toString())) {
      Signature signature = method.hasCode() ? linker.methods.declared(method, file) : null;
      if (signature != null && signature.routine().equals(routine)) {
        Code code = file.code(method);
        return isRoutine(code) ? new Definition(signature, code) : null;
      }
    }
    return null;
  }

  /** Whether a method has code in source too, unlike those that enums and records are given. */
  static boolean isRoutine(Code code) {
    Member method = code.method;
    if ((code.file.symbol.flags() & Flags.ENUM) != 0 && method.is(Opcodes.ACC_STATIC)) {
      String declaration = method.name() + method.descriptor();
      return !declaration.startsWith("values()")
          && !declaration.startsWith("valueOf(Ljava/lang/String;)")
          && method.hasCode();
    }
    return code.size() > 0
        && !(code.get(Math.max(0, code.size() - 2)) instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
  }
}
