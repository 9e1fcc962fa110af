package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Gives a routine to each {@code invokedynamic} that makes a lambda or method reference. */
final class Closures {
  private static final String FACTORY = "java/lang/invoke/LambdaMetafactory";

  private final Classes classes;
  private final Methods methods;
  private final Map<ClassFile, Map<Integer, Closure>> bySite = new HashMap<>();
  private final Map<MethodSymbol, Closure> byRoutine = new HashMap<>();

  Closures(Classes classes, Methods methods) {
    this.classes = classes;
    this.methods = methods;
  }

  @Nullable Closure of(MethodSymbol routine) {
    return byRoutine.get(routine);
  }

  /** The closure that an instruction makes, if it makes one. */
  @Nullable Closure madeAt(Code code, int at) {
    if (!(code.get(at) instanceof InvokeDynamicInsnNode site
        && site.bsm.getOwner().equals(FACTORY))) {
      return null;
    }
    // Numbered by place, not by order of discovery, which would depend on the order of files.
    int number = code.method.index() << Short.SIZE | at;
    Closure closure =
        bySite
            .computeIfAbsent(code.file, key -> new HashMap<>())
            .computeIfAbsent(number, key -> describe(site, number, code.file));
    byRoutine.put(closure.routine(), closure);
    return closure;
  }

  private Closure describe(InvokeDynamicInsnNode site, int number, ClassFile file) {
    Handle target = (Handle) site.bsmArgs[1];
    String function = Objects.requireNonNull(Descriptors.ofConstant(site.bsmArgs[2]));
    Type type =
        classes.methodType(Descriptors.parameters(function), Descriptors.result(function), file);
    MethodSymbol routine = Routines.lambda(file.symbol, type, number);
    List<String> captured = Descriptors.parameters(site.desc);
    Member own =
        target.getOwner().equals(file.name)
            ? file.method(target.getName(), target.getDesc())
            : null;
    boolean isStatic = target.getTag() == Opcodes.H_INVOKESTATIC;
    boolean isLambda =
        own != null
            && own.hasCode()
            && (captured.isEmpty()
                ? isStatic && own.is(Opcodes.ACC_SYNTHETIC)
                : isStatic || own.is(Opcodes.ACC_SYNTHETIC));
    return own != null && isLambda
        ? lambda(routine, file.code(own), captured.subList(isStatic ? 0 : 1, captured.size()))
        : reference(routine, target, captured, file);
  }

  private Closure lambda(MethodSymbol routine, Code code, List<String> captured) {
    SortedMap<Integer, Step> captures = new TreeMap<>();
    int local = code.method.is(Opcodes.ACC_STATIC) ? 0 : 1;
    for (String descriptor : captured) {
      String name = Objects.requireNonNullElse(code.parameterName(local), "arg" + captures.size());
      Type type = classes.type(descriptor, code.file);
      captures.put(
          captures.size(),
          Step.field(new VarSymbol(Flags.FINAL, classes.name(name), type, routine)));
      local += Descriptors.words(descriptor);
    }
    return new Closure(
        new Signature(routine, captured.size(), captures), code.method, null, routine.owner.type);
  }

  private Closure reference(
      MethodSymbol routine, Handle target, List<String> captured, ClassFile file) {
    boolean isStatic = target.getTag() == Opcodes.H_INVOKESTATIC;
    MethodInsnNode call =
        new MethodInsnNode(
            isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
            target.getOwner(),
            target.getName(),
            target.getDesc());
    MethodSymbol method = methods.called(call, file).routine();
    boolean hasReceiver = !isStatic && !method.isConstructor();
    if (hasReceiver && captured.size() == 1) {
      Signature bound = new Signature(routine, 1, new TreeMap<>(Map.of(0, Step.RECEIVER)));
      return new Closure(bound, null, method, classes.type(captured.get(0), file));
    }
    // The instruction names the class that declares the method, and the source the receiver's.
    Type named =
        hasReceiver && captured.isEmpty()
            ? routine.type.getParameterTypes().get(0)
            : classes.type(Descriptors.ofOperand(target.getOwner()), file);
    return new Closure(Signature.of(routine), null, captured.isEmpty() ? method : null, named);
  }
}
