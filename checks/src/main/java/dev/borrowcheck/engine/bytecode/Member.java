package dev.borrowcheck.engine.bytecode;

import org.objectweb.asm.Opcodes;

/**
 * A field or method as its class file declares it.
 *
 * @param index its position among the class's fields or methods
 */
record Member(int index, int access, String name, String descriptor) {
  boolean is(int flag) {
    return (access & flag) != 0;
  }

  boolean hasCode() {
    return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE);
  }
}
