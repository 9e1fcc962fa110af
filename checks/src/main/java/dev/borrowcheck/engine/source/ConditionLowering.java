package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact.Relation;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Assume;

/** Lowers conditions to branches, each with what it has found out. */
final class ConditionLowering {
  private final BodyBuilder body;
  private final ExpressionLowering expressions;

  ConditionLowering(BodyBuilder body, ExpressionLowering expressions) {
    this.body = body;
    this.expressions = expressions;
  }

  /** Goes on at one of two labels. */
  void branch(JCExpression condition, Label ifTrue, Label ifFalse) {
    branch(condition, true, ifTrue, ifFalse);
  }

  /**
   * Goes on at {@code first} if the condition is as wanted. That keeps a loop's body before its
   * exit.
   */
  private void branch(JCExpression condition, boolean wanted, Label first, Label second) {
    JCExpression tree = TreeInfo.skipParens(condition);
    if (tree instanceof JCTree.JCLiteral literal) {
      body.jump(literal.type.isTrue() == wanted ? first : second);
    } else if (tree instanceof JCTree.JCUnary not && not.hasTag(Tag.NOT)) {
      branch(not.arg, !wanted, first, second);
    } else if (tree instanceof JCTree.JCBinary both
        && (both.hasTag(Tag.AND) || both.hasTag(Tag.OR))) {
      Label undecided = new Label();
      boolean needsBoth = both.hasTag(Tag.AND) == wanted;
      branch(both.lhs, wanted, needsBoth ? undecided : first, needsBoth ? second : undecided);
      body.bind(undecided);
      branch(both.rhs, wanted, first, second);
    } else {
      Assume test =
          tree instanceof JCTree.JCBinary comparison && isCondition(tree)
              ? compare(comparison)
              : body.isTrue(expressions.value(tree));
      body.from(tree);
      body.branch(
          new Assume(test.left(), test.relation(), test.right(), test.holds() == wanted),
          first,
          second);
    }
  }

  private Assume compare(JCTree.JCBinary tree) {
    int left =
        tree.rhs.type.constValue() instanceof Integer bound && bound == 0
            ? sizeOrValue(tree.lhs)
            : expressions.value(tree.lhs);
    int right = expressions.value(tree.rhs);
    if (tree.hasTag(Tag.EQ) || tree.hasTag(Tag.NE)) {
      if (tree.rhs.type.isTrue()) {
        return new Assume(
            left, Relation.EQUALS, body.constant(Constant.FALSE), tree.hasTag(Tag.NE));
      }
      boolean swaps = TreeInfo.isNull(tree.lhs);
      return new Assume(
          swaps ? right : left, Relation.EQUALS, swaps ? left : right, tree.hasTag(Tag.EQ));
    }
    boolean swaps = tree.hasTag(Tag.LT) || tree.hasTag(Tag.GE);
    boolean isStrict = tree.hasTag(Tag.LT) || tree.hasTag(Tag.GT);
    return new Assume(swaps ? right : left, Relation.GREATER, swaps ? left : right, isStrict);
  }

  /**
   * In {@code array.length > 0}, the length is the state that {@code isEmpty()} tests in a list.
   */
  private int sizeOrValue(JCExpression operand) {
    return TreeInfo.skipParens(operand) instanceof JCTree.JCFieldAccess length
            && length.selected.type.hasTag(TypeTag.ARRAY)
        ? body.load(expressions.value(length.selected), Step.SIZE)
        : expressions.value(operand);
  }

  /** Lowers a condition whose value is kept, as javac does: each arm assigns a constant. */
  int value(JCExpression condition) {
    Label ifTrue = new Label();
    Label ifFalse = new Label();
    Label end = new Label();
    int result = body.newVariable();
    branch(condition, ifTrue, ifFalse);
    body.bind(ifTrue);
    body.emit(new Instruction.Move(result, body.constant(Constant.TRUE)));
    body.jump(end);
    body.bind(ifFalse);
    body.emit(new Instruction.Move(result, body.constant(Constant.FALSE)));
    body.bind(end);
    return result;
  }

  static boolean isCondition(JCTree tree) {
    return switch (tree.getTag()) {
      case NOT, AND, OR, EQ, NE, LT, GT, LE, GE -> true;
      default -> false;
    };
  }
}
