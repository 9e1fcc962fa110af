package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Names;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Lowers expressions, each to the slot that holds its value. A box stands for its number. */
final class ExpressionLowering {
  /** A local variable, or else a field or element; {@code holder} is the variable or the object. */
  private record Place(int holder, @Nullable Step step, int index, @Nullable VarSymbol local) {}

  final ConditionLowering conditions;
  final CallLowering calls;

  private final BodyBuilder body;
  private final Scope scope;
  private final Creations creations;
  private final ToIntFunction<JCTree> switches;

  ExpressionLowering(BodyBuilder body, Scope scope, Nest nest, ToIntFunction<JCTree> switches) {
    this.body = body;
    this.scope = scope;
    this.switches = switches;
    this.creations = new Creations(body, scope, nest);
    this.conditions = new ConditionLowering(body, this);
    this.calls = new CallLowering(body, scope, creations, this);
  }

  int value(JCExpression tree) {
    Constant constant = constantOf(tree);
    if (constant != null) {
      body.from(tree);
      return body.constant(constant);
    } else if (tree instanceof JCTree.JCIdent name) {
      return name.sym instanceof VarSymbol variable ? named(name, variable) : Slots.NONE;
    } else if (tree instanceof JCTree.JCMethodInvocation call) {
      return calls.call(call);
    } else if (tree instanceof JCTree.JCFieldAccess select) {
      return select.sym instanceof VarSymbol field ? selected(select, field) : Slots.NONE;
    } else if (tree instanceof JCTree.JCParens parens) {
      return value(parens.expr);
    } else if (tree instanceof JCTree.JCAssign assignment) {
      return assign(assignment, place(assignment.lhs), assignment.rhs);
    } else if (tree instanceof JCTree.JCNewClass creation) {
      return calls.construct(creation);
    } else if (tree instanceof JCTree.JCArrayAccess element) {
      return read(element, place(element));
    } else if (tree instanceof JCTree.JCOperatorExpression operation) {
      return operation(operation);
    } else if (tree instanceof JCTree.JCTypeCast cast) {
      return cast(cast);
    } else if (tree instanceof JCTree.JCInstanceOf test) {
      return test(test);
    } else if (tree instanceof JCTree.JCConditional choice) {
      return choose(choice);
    } else if (tree instanceof JCTree.JCNewArray array) {
      return array(array);
    } else if (tree instanceof JCTree.JCFunctionalExpression closure) {
      return closure(closure);
    } else if (tree instanceof JCTree.JCSwitchExpression choice) {
      return switches.applyAsInt(choice);
    }
    body.from(tree);
    return Slots.NONE;
  }

  /** The value of a literal or constant expression, if conditions can use it. */
  static @Nullable Constant constantOf(JCExpression tree) {
    Type type = tree.type;
    if (tree instanceof JCTree.JCLiteral && type.hasTag(TypeTag.BOT)) {
      return Constant.NULL;
    }
    Object value = type == null ? null : type.constValue();
    return value instanceof Integer number
        ? Constant.of(number)
        : value instanceof String text ? Constant.of(text) : null;
  }

  List<Integer> values(List<JCExpression> trees) {
    List<Integer> slots = new ArrayList<>();
    for (JCExpression tree : trees) {
      slots.add(value(tree));
    }
    return slots;
  }

  private int named(JCTree.JCIdent tree, VarSymbol variable) {
    body.from(tree);
    Names names = variable.name.table.names;
    if (tree.name.equals(names._this) || tree.name.equals(names._super)) {
      return scope.self();
    } else if (!isField(variable)) {
      return scope.variable(variable);
    }
    return variable.getConstValue() != null ? Slots.NONE : read(tree, place(tree));
  }

  private int selected(JCTree.JCFieldAccess tree, VarSymbol field) {
    Names names = field.name.table.names;
    Type qualifier = tree.selected.type;
    body.from(tree);
    if (tree.name.equals(names._class)) {
      return qualifier.hasTag(TypeTag.CLASS) && qualifier.tsym instanceof ClassSymbol type
          ? body.load(Slots.STATICS, Step.classLiteral(type))
          : Slots.NONE;
    } else if (tree.name.equals(names._this) || tree.name.equals(names._super)) {
      return tree.name.equals(names._super) && qualifier.isInterface()
          ? scope.self()
          : scope.instanceOf(qualifier.tsym);
    } else if (Outline.isBuiltIn(field)) {
      // No change to an array changes its length.
      value(tree.selected);
      return derive(tree, List.of());
    }
    Place place = place(tree);
    return field.getConstValue() != null ? Slots.NONE : read(tree, place);
  }

  private static boolean isField(Symbol variable) {
    return variable.owner instanceof ClassSymbol;
  }

  /** Lowers the operands of a variable, field or array element. */
  private Place place(JCExpression target) {
    JCExpression tree = TreeInfo.skipParens(target);
    if (tree instanceof JCTree.JCArrayAccess element) {
      int array = value(element.indexed);
      return new Place(array, Step.ELEMENT, value(element.index), null);
    }
    VarSymbol variable = (VarSymbol) TreeInfo.symbol(tree);
    if (tree instanceof JCTree.JCFieldAccess select) {
      int object = value(select.selected);
      return new Place(
          variable.isStatic() ? Slots.STATICS : object, Step.field(variable), Slots.NONE, null);
    }
    return place(variable);
  }

  private Place place(VarSymbol variable) {
    if (!isField(variable)) {
      return new Place(scope.variable(variable), null, Slots.NONE, variable);
    }
    int holder = variable.isStatic() ? Slots.STATICS : scope.receiverOf(variable.baseSymbol());
    return new Place(holder, Step.field(variable), Slots.NONE, null);
  }

  private int read(JCTree tree, Place place) {
    if (place.step == null) {
      return place.holder;
    }
    int result = body.newTemporary();
    body.from(tree);
    body.emit(new Instruction.Load(result, place.holder, place.step, place.index));
    return result;
  }

  int initialise(JCTree.JCVariableDecl variable) {
    return assign(variable, place(variable.sym), variable.init);
  }

  private int assign(JCTree tree, Place place, JCExpression source) {
    int value = value(source);
    body.from(tree);

    return write(place, value);
  }

  private int write(Place place, int value) {
    if (place.local != null) {
      return assignLocal(place.local, value);
    }
    body.emit(
        new Instruction.Store(
            place.holder, Objects.requireNonNull(place.step), place.index, value));
    return value;
  }

  int assignLocal(VarSymbol local, int value) {
    int variable = scope.variable(local);
    int assigned =
        Annotations.READ_ONLY.isOn(local) && variable > scope.lastParameter()
            ? creations.frozen(local.type, value)
            : value;
    // A deliberate alias is not tracked any further.
    body.emit(
        new Instruction.Move(variable, Annotations.SHARED.isOn(local) ? Slots.NONE : assigned));
    return variable;
  }

  private int operation(JCTree.JCOperatorExpression tree) {
    if (ConditionLowering.isCondition(tree)) {
      return conditions.value(tree);
    } else if (tree instanceof JCTree.JCBinary binary) {
      return compute(tree, binary.hasTag(Tag.PLUS), value(binary.lhs), value(binary.rhs));
    } else if (tree instanceof JCTree.JCAssignOp update) {
      Place place = place(update.lhs);
      int before = read(TreeInfo.skipParens(update.lhs), place);
      return write(place, compute(tree, update.hasTag(Tag.PLUS_ASG), before, value(update.rhs)));
    }
    JCExpression operand = ((JCTree.JCUnary) tree).arg;
    if (tree.getTag().isIncOrDecUnaryOp()) {
      return step(tree, operand);
    }
    int value = value(operand);
    return tree.hasTag(Tag.NULLCHK) ? value : derive(tree, List.of(value));
  }

  private int compute(JCTree tree, boolean adds, int left, int right) {
    body.from(tree);
    return adds && tree.type.hasTag(TypeTag.INT)
        ? body.add(left, right)
        : body.derive(List.of(left, right));
  }

  /** Lowers {@code ++} or {@code --}. */
  private int step(JCTree tree, JCExpression operand) {
    Place place = place(operand);
    int before = read(TreeInfo.skipParens(operand), place);
    boolean adds = tree.hasTag(Tag.PREINC) || tree.hasTag(Tag.POSTINC);
    if (!tree.getTag().isPostUnaryOp()) {
      return write(place, compute(tree, adds, before, body.constant(Constant.TRUE)));
    }
    int kept = body.newTemporary();
    body.from(tree);
    body.emit(new Instruction.Move(kept, before));
    write(place, compute(tree, adds, before, body.constant(Constant.TRUE)));
    return kept;
  }

  private int derive(JCTree tree, List<Integer> operands) {
    body.from(tree);
    return body.derive(operands);
  }

  private int cast(JCTree.JCTypeCast tree) {
    int operand = value(tree.expr);
    if (!tree.clazz.type.isPrimitive()) {
      body.from(tree);
      body.emit(new Instruction.Cast(operand, tree.clazz.type));
    }
    return operand;
  }

  private int test(JCTree.JCInstanceOf tree) {
    int subject = value(tree.expr);
    if (tree.pattern instanceof JCTree.JCPattern) {
      scope.bindPatterns(tree, subject);
    }
    body.from(tree);
    int result = body.newTemporary();
    Type type =
        tree.pattern instanceof JCTree.JCBindingPattern binding
            ? binding.var.type
            : tree.pattern.type;
    body.emit(new Instruction.Test(result, subject, type == null ? Type.noType : type));
    return result;
  }

  private int choose(JCTree.JCConditional tree) {
    Label first = new Label();
    Label second = new Label();
    Label end = new Label();
    int result = body.newVariable();
    conditions.branch(tree.cond, first, second);
    alternative(first, tree.truepart, result);
    body.jump(end);
    alternative(second, tree.falsepart, result);
    body.bind(end);
    return result;
  }

  private void alternative(Label start, JCExpression tree, int result) {
    body.bind(start);
    int value = value(tree);
    body.from(TreeInfo.skipParens(tree));
    body.emit(new Instruction.Move(result, value));
  }

  private int array(JCTree.JCNewArray tree) {
    values(tree.dims);
    List<Integer> elements = tree.elems == null ? List.of() : values(tree.elems);
    boolean isEmpty =
        tree.dims.isEmpty()
            ? elements.isEmpty()
            : TreeInfo.skipParens(tree.dims.head) instanceof JCTree.JCLiteral length
                && Integer.valueOf(0).equals(length.value);
    body.from(tree);
    return creations.array(tree.type, elements, isEmpty);
  }

  private int closure(JCTree.JCFunctionalExpression tree) {
    int receiver =
        tree instanceof JCTree.JCMemberReference reference && RoutineLowering.isBound(reference)
            ? value(reference.expr)
            : Slots.NONE;
    body.from(tree);
    return creations.closure(tree, receiver);
  }
}
