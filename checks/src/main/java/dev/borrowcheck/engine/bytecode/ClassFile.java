package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** One class file. Its declarations are read at once, the code of a method when it is asked for. */
final class ClassFile {
  final ClassSymbol symbol;
  final String name;
  final List<Member> methods = new ArrayList<>();
  final List<Member> fields = new ArrayList<>();

  /** The member, local and anonymous classes directly or further within. */
  final Set<String> nested = new TreeSet<>();

  private final ClassReader reader;
  private final Map<String, List<Member>> methodsByName = new HashMap<>();

  private final Map<Integer, Code> code = new HashMap<>();

  private boolean local;
  private @Nullable String enclosing;

  ClassFile(ClassSymbol symbol, byte[] bytes) {
    this.symbol = symbol;
    this.reader = new ClassReader(bytes);
    this.name = reader.getClassName();
    reader.accept(new Declarations(), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
  }

  /** Whether this is a local or anonymous class. */
  boolean isLocal() {
    return local;
  }

  /** The class whose code declares this local class; not recorded before Java 5. */
  @Nullable String enclosing() {
    return enclosing;
  }

  List<Member> methods(String named) {
    return methodsByName.getOrDefault(named, List.of());
  }

  @Nullable Member method(String named, String descriptor) {
    for (Member method : methods(named)) {
      if (method.descriptor().equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  Code code(Member method) {
    return code.computeIfAbsent(method.index(), index -> read(index, index + 1).get(0));
  }

  /** The code of every method, in the order of {@link #methods}. */
  List<Code> allCode() {
    return read(0, methods.size());
  }

  /** The code of a synthetic method that only reaches a private member for a nested class. */
  @Nullable Code accessor(MethodInsnNode call) {
    Member method = method(call.name, call.desc);
    if (method == null || !method.is(Opcodes.ACC_SYNTHETIC) || !method.hasCode()) {
      return null;
    }
    Code code = code(method);
    return code.isStraight() ? code : null;
  }

  private List<Code> read(int first, int end) {
    List<MethodNode> nodes = new ArrayList<>();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          private int index;

          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            if (index++ < first || index > end) {
              return null;
            }
            MethodNode node = new MethodNode(access, name, descriptor, signature, thrown);
            nodes.add(node);
            return node;
          }
        },
        ClassReader.SKIP_FRAMES);
    List<Code> code = new ArrayList<>();
    for (MethodNode node : nodes) {
      code.add(new Code(this, methods.get(first + code.size()), node));
    }
    return code;
  }

  private final class Declarations extends ClassVisitor {
    Declarations() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String method, @Nullable String type) {
      local = true;
      enclosing = owner;
    }

    @Override
    public void visitInnerClass(
        String inner, @Nullable String outer, @Nullable String simpleName, int access) {
      if (inner.equals(name)) {
        local |= outer == null;
      } else if ((access & Opcodes.ACC_SYNTHETIC) == 0
          && (outer == null ? inner.startsWith(name + '$') : outer.equals(name))) {
        nested.add(inner);
      }
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object constant) {
      fields.add(new Member(fields.size(), access, name, descriptor));
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      Member method = new Member(methods.size(), access, name, descriptor);
      methods.add(method);
      methodsByName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(method);
      return null;
    }
  }
}
