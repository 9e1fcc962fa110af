package dev.borrowcheck.source;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.ir.BodyBuilder;
import dev.borrowcheck.ir.Instruction;
import dev.borrowcheck.ir.Instruction.Fact;
import dev.borrowcheck.ir.Slots;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.nullaway.dataflow.cfg.node.ArrayAccessNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ArrayCreationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.nullaway.dataflow.cfg.node.BinaryOperationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.BooleanLiteralNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalAndNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalNotNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalOrNode;
import org.checkerframework.nullaway.dataflow.cfg.node.EqualToNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ExplicitThisNode;
import org.checkerframework.nullaway.dataflow.cfg.node.FieldAccessNode;
import org.checkerframework.nullaway.dataflow.cfg.node.FunctionalInterfaceNode;
import org.checkerframework.nullaway.dataflow.cfg.node.InstanceOfNode;
import org.checkerframework.nullaway.dataflow.cfg.node.IntegerLiteralNode;
import org.checkerframework.nullaway.dataflow.cfg.node.LambdaResultExpressionNode;
import org.checkerframework.nullaway.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MethodInvocationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.NarrowingConversionNode;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.dataflow.cfg.node.NotEqualNode;
import org.checkerframework.nullaway.dataflow.cfg.node.NullChkNode;
import org.checkerframework.nullaway.dataflow.cfg.node.NullLiteralNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ObjectCreationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ReturnNode;
import org.checkerframework.nullaway.dataflow.cfg.node.StringConversionNode;
import org.checkerframework.nullaway.dataflow.cfg.node.SuperNode;
import org.checkerframework.nullaway.dataflow.cfg.node.SwitchExpressionNode;
import org.checkerframework.nullaway.dataflow.cfg.node.SynchronizedNode;
import org.checkerframework.nullaway.dataflow.cfg.node.TernaryExpressionNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ThrowNode;
import org.checkerframework.nullaway.dataflow.cfg.node.TypeCastNode;
import org.checkerframework.nullaway.dataflow.cfg.node.UnaryOperationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.WideningConversionNode;
import org.jspecify.annotations.Nullable;

/** Lowers the nodes of a control-flow graph, each to the slot that holds its value. */
final class NodeLowering {
  private static final int UNKNOWN_DEPTH = -1;

  private final BodyBuilder body;
  private final Scope scope;
  private final Layout layout;
  private final Creations creations;
  private final IdentityHashMap<Node, Integer> slots = new IdentityHashMap<>();
  private final Map<Tree, Integer> slotsOfTrees = new HashMap<>();

  /** For made-up calls such as {@code next()} and {@code close()}: where the receiver came from. */
  private final Map<Integer, Tree> assignedAt = new HashMap<>();

  private @Nullable Tree place;
  private int monitors = UNKNOWN_DEPTH;

  NodeLowering(BodyBuilder body, Scope scope, Layout layout, Creations creations) {
    this.body = body;
    this.scope = scope;
    this.layout = layout;
    this.creations = creations;
  }

  void startBlock() {
    monitors = UNKNOWN_DEPTH;
  }

  void lower(Node node) {
    Tree tree = node.getTree();
    boolean written = tree != null && layout.isWritten(tree);
    if (tree != null && written) {
      moveTo(tree);
      if (layout.hasSynchronizedBlocks() && monitors != layout.monitorsAt(tree)) {
        monitors = layout.monitorsAt(tree);
        body.emit(new Instruction.Leave(monitors));
      }
    }
    if (node.isLValue()) {
      return;
    }
    int slot = value(node);
    slots.put(node, slot);
    if (tree != null && written && slotsOfTrees.put(tree, slot) == null) {
      for (Tree pattern : layout.patternsOf(tree)) {
        scope.bind(pattern, slot);
      }
    }
  }

  private void moveTo(Tree tree) {
    place = tree;
    body.from(tree);
  }

  int slot(@Nullable Node node) {
    Integer slot = node == null ? Integer.valueOf(Slots.NONE) : slots.get(node);
    if (slot != null) {
      return slot;
    }
    boolean readsOnDemand = node instanceof LocalVariableNode || (node != null && node.isLValue());
    return node != null && readsOnDemand ? value(node) : Slots.NONE;
  }

  private List<Integer> slots(Collection<Node> nodes) {
    List<Integer> all = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      all.add(slot(node));
    }
    return all;
  }

  private int value(Node node) {
    if (node instanceof LocalVariableNode local) {
      return scope.variable((VarSymbol) local.getElement());
    } else if (node instanceof ExplicitThisNode || node instanceof SuperNode) {
      return scope.self();
    } else if (node instanceof FieldAccessNode field) {
      return field(field);
    } else if (node instanceof MethodInvocationNode call) {
      return call(call);
    } else if (node instanceof AssignmentNode assignment) {
      return assign(assignment.getTarget(), assignment.getExpression());
    } else if (node instanceof ArrayAccessNode element) {
      int result = body.newTemporary();
      body.emit(
          new Instruction.Load(
              result, slot(element.getArray()), Step.ELEMENT, slot(element.getIndex())));
      return result;
    } else if (node instanceof BinaryOperationNode || node instanceof UnaryOperationNode) {
      return nullTested(node) != null ? Slots.NONE : derive(slots(node.getOperands()));
    } else if (node instanceof TernaryExpressionNode choice) {
      return slot(choice.getTernaryExpressionVar());
    } else if (node instanceof SwitchExpressionNode choice) {
      return slot(choice.getSwitchExpressionVar());
    } else if (isConversion(node)) {
      return convert(node);
    }
    return creation(node);
  }

  private int creation(Node node) {
    if (node instanceof ObjectCreationNode made) {
      return creations.object(
          (JCTree.JCNewClass) made.getTree(),
          slot(made.getEnclosingExpression()),
          slots(made.getArguments()),
          trueArguments(made.getArguments()));
    } else if (node instanceof ArrayCreationNode array) {
      boolean isEmpty =
          array.getDimensions().isEmpty()
              ? array.getInitializers().isEmpty()
              : array.getDimension(0) instanceof IntegerLiteralNode length
                  && length.getValue() == 0;
      return creations.array((Type) array.getType(), slots(array.getInitializers()), isEmpty);
    } else if (node instanceof FunctionalInterfaceNode) {
      int receiver =
          node.getTree() instanceof JCTree.JCMemberReference reference
                  && RoutineLowering.isBound(reference)
              ? slotsOfTrees.getOrDefault(TreeInfo.skipParens(reference.expr), Slots.NONE)
              : Slots.NONE;
      return creations.closure((JCTree.JCFunctionalExpression) node.getTree(), receiver);
    }
    statement(node);
    return Slots.NONE;
  }

  private void statement(Node node) {
    if (node instanceof ReturnNode exit) {
      body.emit(new Instruction.Return(slot(exit.getResult())));
    } else if (node instanceof LambdaResultExpressionNode exit) {
      body.emit(new Instruction.Return(slot(exit.getResult())));
    } else if (node instanceof ThrowNode) {
      body.emit(new Instruction.Throw());
    } else if (node instanceof InstanceOfNode test) {
      body.emit(new Instruction.Test(slot(test.getOperand())));
    } else if (node instanceof SynchronizedNode monitor && monitor.getIsStartOfBlock()) {
      body.emit(new Instruction.Enter(slot(monitor.getExpression())));
      monitors++;
    }
  }

  private static boolean isConversion(Node node) {
    return node instanceof TypeCastNode
        || node instanceof WideningConversionNode
        || node instanceof NarrowingConversionNode
        || node instanceof StringConversionNode
        || node instanceof NullChkNode;
  }

  private int convert(Node node) {
    int operand = slot(node.getOperands().iterator().next());
    if (node instanceof TypeCastNode && !node.getType().getKind().isPrimitive()) {
      body.emit(new Instruction.Cast(operand, (Type) node.getType()));
    }
    return operand;
  }

  private int derive(List<Integer> operands) {
    int result = body.newTemporary();
    body.emit(new Instruction.Derive(result, operands));
    return result;
  }

  private int field(FieldAccessNode access) {
    VarSymbol field = (VarSymbol) access.getElement();
    Type qualifier = (Type) access.getReceiver().getType();
    if (field.name.equals(field.name.table.names._class)) {
      return qualifier.hasTag(TypeTag.CLASS) && qualifier.tsym instanceof ClassSymbol type
          ? body.load(Slots.STATICS, Step.classLiteral(type))
          : Slots.NONE;
    } else if (isNamed(access, "this") || isNamed(access, "super")) {
      return isNamed(access, "super") && qualifier.isInterface()
          ? scope.self()
          : scope.instanceOf(qualifier.tsym);
    } else if (qualifier instanceof Type.ArrayType) {
      // No change to an array changes its length.
      return derive(List.of());
    } else if (field.getConstantValue() != null) {
      return Slots.NONE;
    }
    return body.load(holder(access), Step.field(field));
  }

  private static boolean isNamed(Node node, String name) {
    return node instanceof FieldAccessNode access && access.getFieldName().equals(name);
  }

  private int holder(FieldAccessNode access) {
    VarSymbol field = (VarSymbol) access.getElement();
    if (field.isStatic()) {
      return Slots.STATICS;
    }
    return access.getTree() instanceof JCTree.JCFieldAccess
        ? slot(access.getReceiver())
        : scope.receiverOf(field.baseSymbol());
  }

  private int assign(Node target, Node source) {
    int value = slot(source);
    if (target instanceof FieldAccessNode access) {
      Step field = Step.field((VarSymbol) access.getElement());
      body.emit(new Instruction.Store(holder(access), field, Slots.NONE, value));
    } else if (target instanceof ArrayAccessNode element) {
      body.emit(
          new Instruction.Store(
              slot(element.getArray()), Step.ELEMENT, slot(element.getIndex()), value));
    } else if (target instanceof LocalVariableNode local) {
      VarSymbol symbol = (VarSymbol) local.getElement();
      int variable = scope.variable(symbol);
      int assigned =
          Annotations.READ_ONLY.isOn(symbol) && variable > scope.lastParameter()
              ? creations.frozen(symbol.type, value)
              : value;
      // A deliberate alias is not tracked any further.
      assigned = Annotations.SHARED.isOn(symbol) ? Slots.NONE : assigned;
      body.emit(
          source instanceof BooleanLiteralNode literal
              ? new Instruction.Flag(variable, literal.getValue())
              : new Instruction.Move(variable, assigned));
      if (place != null) {
        assignedAt.put(variable, place);
      }
      return variable;
    }
    return value;
  }

  private int call(MethodInvocationNode call) {
    MethodSymbol method = (MethodSymbol) ((MethodSymbol) call.getTarget().getMethod()).baseSymbol();
    Node qualifier = call.getTarget().getReceiver();
    boolean implicit = call.getTarget().getTree() instanceof IdentifierTree;
    int receiver = Slots.NONE;
    Type receiverType = method.owner.type;
    if (method.isConstructor()) {
      receiver = Slots.THIS;
    } else if (!method.isStatic()) {
      receiver = implicit ? scope.receiverOf(method) : slot(qualifier);
      receiverType = implicit ? receiverType : (Type) qualifier.getType();
    }
    if (!layout.isWritten(call.getTree())) {
      Tree origin =
          call.getIterableExpression() != null
              ? call.getIterableExpression()
              : method.name.contentEquals("iterator") ? null : assignedAt.get(receiver);
      if (origin != null) {
        moveTo(origin);
      }
    }
    boolean virtual =
        !method.isStatic()
            && !method.isConstructor()
            && !(qualifier instanceof SuperNode)
            && !isNamed(qualifier, "super");
    int result = body.newTemporary();
    body.emit(
        new Instruction.Call(
            result,
            (Type) call.getType(),
            method,
            receiver,
            receiverType,
            slots(call.getArguments()),
            trueArguments(call.getArguments()),
            virtual));
    if (method.isConstructor() && !method.owner.equals(scope.owner())) {
      creations.initialise();
    }
    return result;
  }

  private static int trueArguments(List<Node> arguments) {
    int bits = 0;
    for (int i = 0; i < Math.min(arguments.size(), Integer.SIZE); i++) {
      Node argument = arguments.get(i);
      if ((argument instanceof BooleanLiteralNode flag && flag.getValue())
          || (argument instanceof IntegerLiteralNode number && number.getValue() == 1)) {
        bits |= 1 << i;
      }
    }
    return bits;
  }

  /** Emits what follows from a condition's outcome. */
  void assume(Node condition, boolean outcome) {
    Node tested = nullTested(condition);
    if (tested != null) {
      if (outcome == (condition instanceof EqualToNode)) {
        body.emit(new Instruction.Assume(slot(tested), Fact.NULL));
      }
    } else if (condition instanceof ConditionalNotNode not) {
      assume(not.getOperand(), !outcome);
    } else if (condition instanceof ConditionalAndNode || condition instanceof ConditionalOrNode) {
      // The short circuit took another way, so the right operand decided.
      assume(((BinaryOperationNode) condition).getRightOperand(), outcome);
    } else if (condition instanceof LocalVariableNode && slot(condition) > 0) {
      body.emit(new Instruction.Assume(slot(condition), outcome ? Fact.TRUE : Fact.FALSE));
    }
  }

  private static @Nullable Node nullTested(Node node) {
    if (!(node instanceof EqualToNode || node instanceof NotEqualNode)) {
      return null;
    }
    Node left = ((BinaryOperationNode) node).getLeftOperand();
    Node right = ((BinaryOperationNode) node).getRightOperand();
    return right instanceof NullLiteralNode ? left : left instanceof NullLiteralNode ? right : null;
  }
}
