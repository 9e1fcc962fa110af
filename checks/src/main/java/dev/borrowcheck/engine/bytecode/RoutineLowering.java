package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds the code of a routine in its class file, and lowers it. */
final class RoutineLowering {
  private RoutineLowering() {}

  static @Nullable Body lower(
      MethodSymbol routine, ClassFile file, Linker linker, boolean withAssertions) {
    Closure closure = linker.closures.of(routine);
    if (closure != null) {
      Member lambda = closure.lambda();
      return lambda == null
          ? reference(closure)
          : lower(closure.signature(), file.code(lambda), linker, withAssertions);
    }
    Definition definition = Definition.of(routine, file, linker);
    return definition == null
        ? null
        : lower(definition.signature(), definition.code(), linker, withAssertions);
  }

  private static @Nullable Body reference(Closure closure) {
    MethodSymbol target = closure.target();
    if (target == null) {
      return null;
    }
    BodyBuilder body = new BodyBuilder(closure.routine());
    boolean isBound = !closure.signature().captures().isEmpty();
    int receiver = isBound ? body.load(Slots.THIS, Step.RECEIVER) : Slots.NONE;
    return Routines.reference(body, closure.routine(), target, receiver, closure.targetClass());
  }

  private static Body lower(Signature signature, Code code, Linker linker, boolean withAssertions) {
    MethodSymbol routine = signature.routine();
    BodyBuilder body = new BodyBuilder(routine, withAssertions);
    body.from(code.line(0));
    boolean isSynchronized = code.method.is(Opcodes.ACC_SYNCHRONIZED);
    if (isSynchronized) {
      Step literal = Step.classLiteral(code.file.symbol);
      body.emit(
          new Instruction.Enter(
              routine.isStatic() ? body.load(Slots.STATICS, literal) : Slots.THIS));
    }
    Locals locals = new Locals(body, signature, code, linker.types);
    new BlockLowering(body, code, locals, linker).lower(isSynchronized ? 1 : 0);
    body.emit(new Instruction.Exit());
    return body.build();
  }
}
