package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Fact;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers conditions to branches, each with what it has found out. */
final class ConditionLowering {
  /** A condition's value, and what its last operand tells of a subject on each outcome. */
  private record Test(int value, int subject, @Nullable Fact ifTrue, @Nullable Fact ifFalse) {}

  private final BodyBuilder body;
  private final ExpressionLowering expressions;

  ConditionLowering(BodyBuilder body, ExpressionLowering expressions) {
    this.body = body;
    this.expressions = expressions;
  }

  /** Goes on at one of two labels, and returns the slot of the condition's value. */
  int branch(JCExpression condition, Label ifTrue, Label ifFalse) {
    JCExpression tree = TreeInfo.skipParens(condition);
    if (tree instanceof JCTree.JCLiteral literal) {
      body.jump(literal.type.isTrue() ? ifTrue : ifFalse);
      return Slots.NONE;
    }
    Test test = test(tree, ifTrue, ifFalse);
    Label whenTrue = test.ifTrue == null ? ifTrue : new Label();
    Label whenFalse = test.ifFalse == null ? ifFalse : new Label();
    body.from(tree);
    body.jump(test.value, List.of(whenTrue, whenFalse));
    assume(whenFalse, test.subject, test.ifFalse, ifFalse);
    assume(whenTrue, test.subject, test.ifTrue, ifTrue);
    return test.value;
  }

  private void assume(Label edge, int subject, @Nullable Fact fact, Label next) {
    if (fact != null) {
      body.bind(edge);
      body.emit(new Instruction.Assume(subject, fact));
      body.jump(next);
    }
  }

  /** Emits all but the last branch; a short circuit goes straight to its outcome. */
  private Test test(JCExpression condition, Label ifTrue, Label ifFalse) {
    JCExpression tree = TreeInfo.skipParens(condition);
    if (tree instanceof JCTree.JCUnary not && not.hasTag(Tag.NOT)) {
      Test operand = test(not.arg, /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
      return new Test(
          body.derive(List.of(operand.value)),
          operand.subject,
          /* ifTrue= */ operand.ifFalse,
          /* ifFalse= */ operand.ifTrue);
    } else if (tree instanceof JCTree.JCBinary both && isShortCircuit(both)) {
      int left = leftOperand(both, both.hasTag(Tag.AND) ? ifFalse : ifTrue);
      Test right = test(both.rhs, ifTrue, ifFalse);
      return new Test(
          body.derive(List.of(left, right.value)), right.subject, right.ifTrue, right.ifFalse);
    }
    JCExpression tested = nullTested(tree);
    if (tested != null) {
      int subject = expressions.value(tested);
      return tree.hasTag(Tag.EQ)
          ? new Test(Slots.NONE, subject, Fact.NULL, null)
          : new Test(Slots.NONE, subject, null, Fact.NULL);
    }
    int value = expressions.value(tree);
    return value > 0 && tree.hasTag(Tag.IDENT) && tree.type.hasTag(TypeTag.BOOLEAN)
        ? new Test(value, value, Fact.TRUE, Fact.FALSE)
        : new Test(value, Slots.NONE, null, null);
  }

  /** Lowers the left of {@code &&} or {@code ||}, and goes on only if it has not decided. */
  int leftOperand(JCTree.JCBinary both, Label decided) {
    Label undecided = new Label();
    int left =
        both.hasTag(Tag.AND)
            ? branch(both.lhs, undecided, decided)
            : branch(both.lhs, decided, undecided);
    body.bind(undecided);
    return left;
  }

  static boolean isShortCircuit(JCTree.JCBinary tree) {
    return tree.hasTag(Tag.AND) || tree.hasTag(Tag.OR);
  }

  /** The operand that a tree compares with null, if it does. */
  static @Nullable JCExpression nullTested(JCExpression tree) {
    if (tree instanceof JCTree.JCBinary test && (test.hasTag(Tag.EQ) || test.hasTag(Tag.NE))) {
      return TreeInfo.isNull(test.rhs) ? test.lhs : TreeInfo.isNull(test.lhs) ? test.rhs : null;
    }
    return null;
  }
}
