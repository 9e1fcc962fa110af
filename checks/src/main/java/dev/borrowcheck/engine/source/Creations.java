package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Capture;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lowers the making of objects and closures, with everything that they capture. */
final class Creations {
  private final BodyBuilder body;
  private final Scope scope;
  private final Nest nest;

  Creations(BodyBuilder body, Scope scope, Nest nest) {
    this.body = body;
    this.scope = scope;
    this.nest = nest;
  }

  /** Lowers {@code new}; {@code enclosing} is the slot of its qualifier, if it has one. */
  int object(JCTree.JCNewClass tree, int enclosing, List<Integer> arguments) {
    MethodSymbol constructor = (MethodSymbol) tree.constructor.baseSymbol();
    ClassSymbol type = constructor.enclClass();
    List<Capture> captures = new ArrayList<>();
    if (type.hasOuterInstance()) {
      int outer = enclosing != Slots.NONE ? enclosing : enclosingInstance(type);
      captures.add(new Capture(Step.outer(type.owner.enclClass()), outer));
    }
    TreePath declaration = type.owner instanceof ClassSymbol ? null : nest.declaration(type);
    if (declaration != null) {
      captureVariables(declaration.getLeaf(), captures);
    }
    int result = body.newTemporary();
    Type made = tree.def == null ? tree.type : type.type;
    Instruction.Call call =
        new Instruction.Call(Slots.NONE, made, constructor, result, made, arguments, false);
    body.emit(new Instruction.New(result, made, Set.of(), captures, null, call));
    return result;
  }

  private int enclosingInstance(ClassSymbol inner) {
    return inner.owner instanceof ClassSymbol
        ? scope.receiverOf(inner)
        : scope.instanceOf(inner.owner.enclClass());
  }

  /** Lowers a lambda, or a method reference that is bound to {@code receiver} or to nothing. */
  int closure(JCTree.JCFunctionalExpression tree, int receiver) {
    List<Capture> captures = new ArrayList<>();
    if (tree instanceof JCTree.JCLambda) {
      captures.add(new Capture(Step.outer(scope.owner()), scope.self()));
      captureVariables(tree, captures);
    } else if (receiver != Slots.NONE) {
      captures.add(new Capture(Step.RECEIVER, receiver));
    }
    Routine code = nest.closures.get(tree);
    int result = body.newTemporary();
    body.emit(
        new Instruction.New(
            result, tree.type, Set.of(), captures, code == null ? null : code.symbol(), null));
    return result;
  }

  private void captureVariables(Tree closure, List<Capture> captures) {
    for (VarSymbol local : Scope.freeVariables(closure)) {
      captures.add(new Capture(Step.field(local), scope.variable(local)));
    }
  }

  int array(Type type, List<Integer> elements, boolean isEmpty) {
    List<Capture> captures = new ArrayList<>();
    for (int element : elements) {
      captures.add(new Capture(Step.ELEMENT, element));
    }
    int result = body.newTemporary();
    body.emit(
        new Instruction.New(
            result, type, isEmpty ? Set.of(Trait.EMPTY) : Set.of(), captures, null, null));
    return result;
  }

  /** The view through which a variable marked read-only sees its value. */
  int frozen(Type type, int value) {
    int result = body.newTemporary();
    List<Capture> backing = List.of(new Capture(Step.BACKING, value));
    body.emit(new Instruction.New(result, type, Set.of(Trait.FROZEN), backing, null, null));
    return result;
  }

  /** Runs the field initialisers, which follow the call of the superclass's constructor. */
  void initialise() {
    ClassSymbol owner = scope.owner();
    for (MethodSymbol initialiser : nest.instanceInitialisers.getOrDefault(owner, List.of())) {
      body.emit(
          new Instruction.Call(
              Slots.NONE,
              initialiser.getReturnType(),
              initialiser,
              Slots.THIS,
              owner.type,
              List.of(),
              false));
    }
  }
}
