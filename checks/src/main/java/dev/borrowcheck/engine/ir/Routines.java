package dev.borrowcheck.engine.ir;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Symbols for the routines that have none in javac, and the bodies that have no code. */
public final class Routines {
  private static final class Lambda extends MethodSymbol {
    Lambda(Name name, Type type, Symbol owner) {
      super(Flags.PRIVATE, name, type, owner);
    }
  }

  private static final class Initialiser extends MethodSymbol {
    Initialiser(long flags, Name name, Type type, Symbol owner) {
      super(flags, name, type, owner);
    }
  }

  private Routines() {}

  /**
   * A lambda or method reference. Its receiver is the closure.
   *
   * @param type the parameters and result of the function, without what it captures
   * @param ordinal tells it from the other lambdas of the top-level class
   */
  public static MethodSymbol lambda(ClassSymbol owner, Type type, int ordinal) {
    return new Lambda(name(owner, "<lambda>" + ordinal), type, owner);
  }

  /** A field's initialiser or an initialiser block. */
  public static MethodSymbol initialiser(
      ClassSymbol owner, Type type, boolean isStatic, int ordinal) {
    long flags = Flags.PRIVATE | (isStatic ? Flags.STATIC : 0);
    return new Initialiser(flags, name(owner, "<initialiser>" + ordinal), type, owner);
  }

  private static Name name(ClassSymbol owner, String text) {
    return owner.name.table.fromString(text);
  }

  public static boolean isLambda(MethodSymbol routine) {
    return routine instanceof Lambda;
  }

  public static boolean isInitialiser(MethodSymbol routine) {
    return routine instanceof Initialiser || routine.name.equals(routine.name.table.names.clinit);
  }

  /** Whether a routine is a constructor that takes just an object of its own class. */
  public static boolean isCopyConstructor(MethodSymbol routine) {
    List<Type> parameters = routine.type.getParameterTypes();
    return routine.isConstructor()
        && parameters.size() == 1
        && routine.owner.equals(parameters.get(0).tsym);
  }

  /** Whether a routine runs before anyone else can see its object or class. */
  public static boolean constructs(MethodSymbol routine) {
    return routine.isConstructor() || isInitialiser(routine);
  }

  /** Emits the body of a routine that only returns a field. */
  public static Body getter(BodyBuilder body, VarSymbol field) {
    body.emit(new Instruction.Return(body.load(Slots.THIS, Step.field(field))));
    body.emit(new Instruction.Exit());
    return body.build();
  }

  /**
   * Emits the body of a method reference, which passes its parameters on.
   *
   * @param receiver the slot of a bound receiver; if none, an instance method takes the first
   *     parameter
   */
  public static Body reference(
      BodyBuilder body,
      MethodSymbol routine,
      MethodSymbol target,
      int receiver,
      Type receiverType) {
    List<Integer> arguments = new ArrayList<>();
    for (int i = 0; i < routine.type.getParameterTypes().size(); i++) {
      arguments.add(Slots.parameter(i));
    }
    int result = body.newTemporary();
    Type resultType = routine.getReturnType();
    if (target.isConstructor()) {
      Instruction.Call call =
          new Instruction.Call(
              Slots.NONE, resultType, target, result, receiverType, arguments, false);
      body.emit(new Instruction.New(result, receiverType, Set.of(), List.of(), null, call));
    } else {
      boolean unbound = receiver == Slots.NONE && !target.isStatic() && !arguments.isEmpty();
      int self = unbound ? arguments.remove(0) : receiver;
      body.emit(
          new Instruction.Call(
              result, resultType, target, self, receiverType, arguments, !target.isStatic()));
    }
    body.emit(new Instruction.Return(result));
    body.emit(new Instruction.Exit());
    return body.build();
  }

  /** Whether a subclass can put other code in a routine's place. */
  public static boolean isOverridable(MethodSymbol routine) {
    return !routine.isConstructor()
        && (routine.flags() & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL)) == 0
        && (routine.owner.flags() & Flags.FINAL) == 0
        && !routine.owner.isAnonymous();
  }
}
