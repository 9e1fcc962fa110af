package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds the symbols of methods and constructors. Where javac has none, for a synthetic method or in
 * a missing class, it makes one.
 */
final class Methods {
  static final String CONSTRUCTOR = "<init>";

  private static final int MODIFIERS =
      Opcodes.ACC_PUBLIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED;

  private final Classes classes;
  private final ClassFiles files;
  private final Fields fields;
  private final Map<ClassSymbol, Map<String, Signature>> resolved = new HashMap<>();

  Methods(Classes classes, ClassFiles files, Fields fields) {
    this.classes = classes;
    this.files = files;
    this.fields = fields;
  }

  /** The routine that a method of a class file is. Null for a bridge that javac did not keep. */
  @Nullable Signature declared(Member method, ClassFile file) {
    if (!method.is(Opcodes.ACC_BRIDGE)) {
      return resolve(file.symbol, method, file);
    }
    for (Symbol member : file.symbol.members().getSymbolsByName(classes.name(method.name()))) {
      if (member instanceof MethodSymbol bridge
          && takes(bridge, Descriptors.parameters(method.descriptor()))
          && returns(bridge, Descriptors.result(method.descriptor()))) {
        return Signature.of(bridge);
      }
    }
    return null;
  }

  /** What a call refers to, which may be inherited or stand behind a bridge. */
  Signature called(MethodInsnNode call, ClassFile user) {
    ClassSymbol owner = classes.named(call.owner, user);
    int access = call.getOpcode() == Opcodes.INVOKESTATIC ? Opcodes.ACC_STATIC : 0;
    String descriptor = call.name.equals(CONSTRUCTOR) ? privateTarget(call, owner) : call.desc;
    return resolve(owner, new Member(0, access, call.name, descriptor), user);
  }

  /** The code to put in the place of a call, if it calls an accessor such as {@code access$000}. */
  @Nullable Code accessor(MethodInsnNode call, ClassFile user) {
    boolean candidate = call.getOpcode() == Opcodes.INVOKESTATIC && call.name.startsWith("access$");
    ClassFile file = candidate ? files.of(classes.named(call.owner, user)) : null;
    return file == null ? null : file.accessor(call);
  }

  /** Before Java 11, a private constructor is reached through one with a dummy last parameter. */
  private String privateTarget(MethodInsnNode call, ClassSymbol owner) {
    ClassFile file = files.of(owner);
    Code code = file == null ? null : file.accessor(call);
    if (code != null
        && code.size() > 1
        && code.get(code.size() - 2) instanceof MethodInsnNode target
        && target.owner.equals(call.owner)
        && call.desc.startsWith(target.desc.substring(0, target.desc.lastIndexOf(')')))) {
      return target.desc;
    }
    return call.desc;
  }

  private Signature resolve(ClassSymbol owner, Member method, ClassFile user) {
    return resolved
        .computeIfAbsent(owner, key -> new HashMap<>())
        .computeIfAbsent(
            method.name() + method.descriptor(),
            key ->
                method.name().equals(CONSTRUCTOR)
                    ? constructor(owner, method, user)
                    : Signature.of(method(owner, method, user)));
  }

  private MethodSymbol method(ClassSymbol owner, Member method, ClassFile user) {
    List<String> parameters = Descriptors.parameters(method.descriptor());
    for (ClassSymbol ancestor : classes.lineage(owner)) {
      MethodSymbol found = find(ancestor, method, parameters);
      if (found != null) {
        return found;
      }
    }
    return make(owner, method, parameters, user);
  }

  private Signature constructor(ClassSymbol owner, Member constructor, ClassFile user) {
    List<String> parameters = Descriptors.parameters(constructor.descriptor());
    SortedMap<Integer, Step> captures = new TreeMap<>();
    ClassFile file = files.of(owner);
    boolean isLocal = file != null && file.isLocal();
    if (file != null && isLocal) {
      addCapturedVariables(file, parameters, captures);
    }
    int end = parameters.size() - captures.size();
    int first = 0;
    if ((owner.flags() & Flags.ENUM) != 0) {
      first = Math.min(2, end);
    } else if (end > 0 && parameters.get(0).equals(outerInstance(owner, isLocal ? file : null))) {
      captures.put(first++, Step.outer((ClassSymbol) classes.type(parameters.get(0), user).tsym));
    }
    List<String> declared = parameters.subList(first, end);
    MethodSymbol found = find(owner, constructor, declared);
    return new Signature(
        found != null ? found : make(owner, constructor, declared, user), first, captures);
  }

  /** Captured variables are the last parameters, in the order of their fields. */
  private void addCapturedVariables(
      ClassFile local, List<String> parameters, Map<Integer, Step> captures) {
    List<Member> variables = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Member field : local.fields) {
      if (field.name().startsWith(Fields.CAPTURED)) {
        variables.add(field);
        expected.add(field.descriptor());
      }
    }
    int position = parameters.size() - variables.size();
    if (position >= 0 && parameters.subList(position, parameters.size()).equals(expected)) {
      for (Member field : variables) {
        captures.put(position++, fields.step(local.symbol, field, local));
      }
    }
  }

  /** The descriptor of the enclosing instance that a class may have. */
  private static @Nullable String outerInstance(ClassSymbol type, @Nullable ClassFile local) {
    if (local == null) {
      return type.owner instanceof ClassSymbol outer && !type.isStatic()
          ? Classes.descriptor(outer.type)
          : null;
    }
    for (Member field : local.fields) {
      if (field.name().startsWith(Fields.OUTER)) {
        return field.descriptor();
      }
    }
    // Since Java 18 the field is left out if it is never read, but the parameter remains.
    String enclosing = local.enclosing();
    boolean isStatic = type.owner instanceof MethodSymbol around && around.isStatic();
    return enclosing == null || isStatic || (type.flags() & Flags.RECORD) != 0
        ? null
        : Descriptors.ofOperand(enclosing);
  }

  /** The result type only breaks ties, so that a bridge leads to the override behind it. */
  private @Nullable MethodSymbol find(ClassSymbol owner, Member method, List<String> parameters) {
    MethodSymbol found = null;
    for (Symbol member : owner.members().getSymbolsByName(classes.name(method.name()))) {
      if (member instanceof MethodSymbol candidate
          && (candidate.flags() & Flags.SYNTHETIC) == 0
          && takes(candidate, parameters)
          && (found == null || returns(candidate, Descriptors.result(method.descriptor())))) {
        found = candidate;
      }
    }
    return found;
  }

  private static boolean takes(MethodSymbol method, List<String> parameters) {
    List<Type> declared = method.type.getParameterTypes();
    if (declared.size() != parameters.size()) {
      return false;
    }
    Iterator<String> wanted = parameters.iterator();
    for (Type type : declared) {
      if (!Classes.descriptor(type).equals(wanted.next())) {
        return false;
      }
    }
    return true;
  }

  private static boolean returns(MethodSymbol method, String result) {
    return Classes.descriptor(method.getReturnType()).equals(result);
  }

  private MethodSymbol make(
      ClassSymbol owner, Member method, List<String> parameters, ClassFile user) {
    ClassFile file = files.of(owner);
    Member declared = file == null ? null : file.method(method.name(), method.descriptor());
    Type type = classes.methodType(parameters, Descriptors.result(method.descriptor()), user);
    int flags = (declared == null ? method : declared).access() & MODIFIERS;
    return new MethodSymbol(flags, classes.name(method.name()), type, owner);
  }
}
