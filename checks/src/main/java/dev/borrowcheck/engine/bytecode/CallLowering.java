package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Capture;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Lowers calls, and the making of objects, closures and strings. */
final class CallLowering {
  private static final Set<String> CONCATENATORS =
      Set.of("java/lang/StringBuilder", "java/lang/StringBuffer");

  private static final String CONCATENATION = "java/lang/invoke/StringConcatFactory";
  private static final String PATTERN_SWITCH = "java/lang/runtime/SwitchBootstraps";

  private final BodyBuilder body;
  private final Frame frame;
  private final Locals locals;
  private final Linker linker;
  private final StaticTypes types;
  private final Consumer<MethodSymbol> onCall;

  CallLowering(
      BodyBuilder body, Frame frame, Locals locals, Linker linker, Consumer<MethodSymbol> onCall) {
    this.body = body;
    this.frame = frame;
    this.locals = locals;
    this.linker = linker;
    this.types = new StaticTypes(linker);
    this.onCall = onCall;
  }

  void call(MethodInsnNode call, Code code, int at) {
    List<Operand> arguments = frame.popArguments(call.desc);
    Operand receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? Operand.NONE : frame.pop();
    Signature callee = linker.methods.called(call, code.file);
    if (callee.routine().isConstructor()) {
      construct(callee, receiver, arguments);
      return;
    }
    MethodSymbol method = callee.routine();
    Type receiverType = types.ofReceiver(receiver, call, method, code.file);
    Type resultType = types.ofResult(receiverType, method, code, at);
    boolean virtual =
        !method.isStatic() && (call.getOpcode() != Opcodes.INVOKESPECIAL || method.isPrivate());
    int result = body.newTemporary();
    body.emit(call(result, resultType, method, receiver, receiverType, arguments, virtual));
    onCall.accept(method);
    Operand value = concatenated(call, receiver, arguments);
    frame.push(
        value != null ? value : new Operand(result, resultType),
        Descriptors.words(Descriptors.result(call.desc)));
  }

  /** Before Java 9, {@code a + b} is a chain of calls on a new builder. */
  private @Nullable Operand concatenated(
      MethodInsnNode call, Operand builder, List<Operand> arguments) {
    if (builder.assembly == null || !CONCATENATORS.contains(call.owner)) {
      return null;
    }
    if (call.name.equals("append")) {
      builder.assembly.parts.addAll(arguments);
      return builder;
    }
    return call.name.equals("toString") ? Operand.derived(builder.assembly.parts, body) : null;
  }

  private void construct(Signature constructor, Operand object, List<Operand> arguments) {
    MethodSymbol method = constructor.routine();
    Type type = linker.classes.erasure(method.enclClass());
    Instruction.Call call =
        call(Slots.NONE, type, method, object, type, constructor.declared(arguments), false);
    List<Capture> captures = constructor.captured(arguments);
    if (object.assembly != null) {
      body.emit(new Instruction.New(object.slot, type, Set.of(), captures, null, call));
      object.assembly.made = true;
      object.assembly.parts.addAll(arguments);
    } else {
      for (Capture forSuperclass : captures) {
        Step step = forSuperclass.step();
        if (!locals.isCaptured(step)) {
          body.emit(new Instruction.Store(object.slot, step, Slots.NONE, forSuperclass.value()));
        }
      }
      body.emit(call);
    }
    onCall.accept(method);
  }

  private static Instruction.Call call(
      int result,
      Type resultType,
      MethodSymbol method,
      Operand receiver,
      Type receiverType,
      List<Operand> arguments,
      boolean virtual) {

    List<Integer> slots = Operand.slots(arguments);
    return new Instruction.Call(
        result, resultType, method, receiver.slot, receiverType, slots, virtual);
  }

  void dynamic(InvokeDynamicInsnNode site, Code code, int at) {
    String result = Descriptors.result(site.desc);
    Closure closure = linker.closures.madeAt(code, at);
    if (closure != null) {
      frame.push(close(closure, frame.popArguments(site.desc), result, code.file));
    } else if (site.bsm.getOwner().equals(PATTERN_SWITCH)) {
      // The case depends on the selector's class. To derive it from the selector would print that.
      frame.popArguments(site.desc);
      frame.push(Operand.derived(List.of(), body), Descriptors.words(result));
    } else if (site.bsm.getOwner().equals(CONCATENATION)) {
      frame.push(Operand.derived(frame.popArguments(site.desc), body), Descriptors.words(result));
    } else {
      // Bound at run time, so it stands as a call of a method that no class declares.
      String owner = site.bsm.getOwner();
      call(new MethodInsnNode(Opcodes.INVOKESTATIC, owner, "<dynamic>", site.desc), code, at);
    }
  }

  private Operand close(Closure closure, List<Operand> arguments, String type, ClassFile file) {
    List<Capture> captures = new ArrayList<>();
    Member lambda = closure.lambda();
    int skipped = lambda == null || lambda.is(Opcodes.ACC_STATIC) ? 0 : 1;
    if (lambda != null) {
      int self = skipped == 0 ? locals.self() : arguments.get(0).slot;
      captures.add(new Capture(Step.outer(file.symbol), self));
    }
    captures.addAll(closure.signature().captured(arguments.subList(skipped, arguments.size())));
    Type function = linker.classes.type(type, file);
    int result = body.newTemporary();
    body.emit(new Instruction.New(result, function, Set.of(), captures, closure.routine(), null));
    return new Operand(result, function);
  }
}
