package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers calls of methods and constructors, each to the slot of its result. */
final class CallLowering {
  private final BodyBuilder body;
  private final Scope scope;
  private final Creations creations;
  private final ExpressionLowering expressions;

  CallLowering(BodyBuilder body, Scope scope, Creations creations, ExpressionLowering expressions) {
    this.body = body;
    this.scope = scope;
    this.creations = creations;
    this.expressions = expressions;
  }

  int call(JCTree.JCMethodInvocation tree) {
    MethodSymbol method = (MethodSymbol) TreeInfo.symbol(tree.meth).baseSymbol();
    JCExpression qualifier =
        tree.meth instanceof JCTree.JCFieldAccess select
            ? TreeInfo.skipParens(select.selected)
            : null;
    int receiver = qualifier == null ? Slots.NONE : expressions.value(qualifier);
    List<Integer> arguments = arguments(tree.args, tree.meth.type, tree.varargsElement);
    body.from(tree);
    boolean isOfObject = !method.isStatic() && !method.isConstructor();
    if (!isOfObject) {
      receiver = method.isStatic() ? Slots.NONE : Slots.THIS;
    } else if (qualifier == null) {
      receiver = scope.receiverOf(method);
    }
    boolean isOfSuper =
        qualifier != null && method.name.table.names._super.equals(TreeInfo.name(qualifier));
    int result =
        emit(
            new Instruction.Call(
                body.newTemporary(),
                tree.type,
                method,
                receiver,
                isOfObject && qualifier != null ? qualifier.type : method.owner.type,
                arguments,
                isOfObject && !isOfSuper));
    if (method.isConstructor() && !method.owner.equals(scope.owner())) {
      creations.initialise();
    }
    return result;
  }

  /** Lowers a call that javac adds, such as {@code next()} or {@code close()}. */
  int implicit(int receiver, Type receiverType, MethodSymbol method, Type result) {
    MethodSymbol declared = (MethodSymbol) method.baseSymbol();
    return emit(
        new Instruction.Call(
            body.newTemporary(), result, declared, receiver, receiverType, List.of(), true));
  }

  private int emit(Instruction.Call call) {
    body.emit(call);
    body.handledBy(scope.handlers().ofCall(call.method()));
    return call.result();
  }

  int construct(JCTree.JCNewClass tree) {
    MethodSymbol constructor = (MethodSymbol) tree.constructor.baseSymbol();
    int enclosing = tree.encl == null ? Slots.NONE : expressions.value(tree.encl);
    List<Integer> arguments = arguments(tree.args, tree.constructorType, tree.varargsElement);
    body.from(tree);
    int made = creations.object(tree, enclosing, arguments);
    body.handledBy(scope.handlers().ofCall(constructor));
    return made;
  }

  /** One slot for each parameter, so variable arguments are put in an array. */
  private List<Integer> arguments(
      List<JCExpression> written, Type signature, @Nullable Type varargsElement) {
    List<Integer> slots = expressions.values(written);
    if (varargsElement != null) {
      int fixed = Math.min(signature.getParameterTypes().size() - 1, slots.size());
      List<Integer> rest = slots.subList(fixed, slots.size());
      int array = creations.array(signature.getParameterTypes().last(), rest, rest.isEmpty());
      slots = new ArrayList<>(slots.subList(0, fixed));
      slots.add(array);
    }
    return slots;
  }
}
