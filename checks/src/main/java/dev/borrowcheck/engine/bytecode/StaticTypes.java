package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Slots;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Recovers what it can of the types that expressions had in source, before erasure. */
final class StaticTypes {
  private final Classes classes;
  private final TypeFacts types;

  StaticTypes(Linker linker) {
    this.classes = linker.classes;
    this.types = linker.types;
  }

  boolean isKnownToBe(Operand value, Type type) {
    return value.type != null
        && (type.hasTag(TypeTag.ARRAY)
            ? value.type.hasTag(TypeTag.ARRAY)
                && Classes.descriptor(value.type).equals(Classes.descriptor(type))
            : classes.extend(value.type, type.tsym));
  }

  Type ofReceiver(Operand receiver, MethodInsnNode call, MethodSymbol method, ClassFile user) {
    if (call.getOpcode() == Opcodes.INVOKESPECIAL && !call.itf && !method.isPrivate()) {
      return user.symbol.getSuperclass();
    }
    if (method.isStatic() || receiver.slot == Slots.THIS) {
      return method.owner.type;
    }
    Type named = classes.type(Descriptors.ofOperand(call.owner), user);
    Type known = receiver.type;
    if (known == null) {
      return named;
    }
    // A method that only Object declares is called on Object, whatever the receiver's type.
    if (named.tsym.equals(types.symbols().objectType.tsym)) {
      return known;
    }
    Type generic = named.hasTag(TypeTag.CLASS) ? as(known, named.tsym) : null;
    return generic != null ? generic : named;
  }

  Type ofResult(Type receiver, MethodSymbol method, Code code, int at) {
    Type type = typeIn(receiver, method).getReturnType();
    return narrowed(type, method.getReturnType(), code, at);
  }

  Type ofField(Operand holder, Step step, Code code, int at) {
    Type declared = types.typeOf(Type.noType, step);
    VarSymbol field = step.field();
    Type type = field == null || holder.type == null ? declared : typeIn(holder.type, field);
    return narrowed(type, declared, code, at);
  }

  /** The type of a member, with the type arguments of the object that has it. */
  private Type typeIn(Type holder, Symbol member) {
    boolean isGeneric =
        (member.flags() & Flags.STATIC) == 0
            && member.owner instanceof ClassSymbol owner
            && owner.type.isParameterized();
    try {
      return isGeneric && as(holder, member.owner) != null
          ? types.javac().memberType(holder, member)
          : member.type;
    } catch (CompletionFailure missing) {
      return member.type;
    }
  }

  /** Null if the type is not known to extend the class. */
  private @Nullable Type as(Type type, Symbol parent) {
    try {
      return type.hasTag(TypeTag.CLASS) || type.hasTag(TypeTag.TYPEVAR)
          ? types.javac().asSuper(type, parent)
          : null;
    } catch (CompletionFailure missing) {
      return null;
    }
  }

  /** The cast that follows a value of a generic type tells which type was inferred for it. */
  private Type narrowed(Type type, Type declared, Code code, int at) {
    Type bound = type.hasTag(TypeTag.WILDCARD) ? types.javac().wildUpperBound(type) : type;
    if (isVariable(declared) && code.opcode(at + 1) == Opcodes.CHECKCAST) {
      String name = ((TypeInsnNode) code.get(at + 1)).desc;
      Type cast = classes.type(Descriptors.ofOperand(name), code.file);
      return isKnownToBe(new Operand(Slots.NONE, bound), cast) ? bound : cast;
    }
    return bound;
  }

  private static boolean isVariable(Type type) {
    return type instanceof Type.ArrayType array
        ? isVariable(array.elemtype)
        : type.hasTag(TypeTag.TYPEVAR);
  }
}
