package dev.borrowcheck.leads;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls and assignments of a routine, with what each operand may come from. It costs one pass
 * over the tree, and shows that most routines are not worth analysing.
 */
public final class Sketch extends TreeScanner {
  /** An enhanced {@code for} over something other than an array, and the touches in its body. */
  public record Loop(Sources iterated, List<Touch> body) {}

  private final Sources.Definitions definitions;
  private final Sources self;
  private final Sources nothing;
  private final Sources returned;
  private final List<JCTree> results = new ArrayList<>();
  private final List<Touch> touches = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private boolean asserts;
  private boolean hasClosures;

  /** Where the innermost loop body or closure around the current tree starts. */
  private int repeatedFrom = -1;

  Sketch(Routine routine, Sources.Results calls) {
    definitions = new Sources.Definitions(routine.symbol().enclClass(), calls);
    self = new Sources(definitions, List.of(), List.of(definitions.self));
    nothing = new Sources(definitions, List.of(), List.of());
    scan((JCTree) routine.tree());
    List<Symbol> implied = new ArrayList<>(0);
    if (!(routine.tree() instanceof MethodTree || routine.tree() instanceof JCTree.JCLambda)) {
      implied.addAll(routine.outline().fields());
      implied.add(definitions.self);
    }
    returned = new Sources(definitions, results, implied);
  }

  /** In the order in which they are written to run. */
  public List<Touch> touches() {
    return touches;
  }

  public List<Loop> loops() {
    return loops;
  }

  /** The sources of what the routine or a closure in it returns. */
  Sources returned() {
    return returned;
  }

  /** Whether it has an {@code assert}, which its body leaves out. */
  public boolean asserts() {
    return asserts;
  }

  /** Whether it holds a lambda, a method reference or a class. */
  public boolean hasClosures() {
    return hasClosures;
  }

  private Sources sources(JCTree expression) {
    return new Sources(definitions, List.of(expression), List.of());
  }

  @Override
  public void visitApply(JCTree.JCMethodInvocation call) {
    super.visitApply(call);
    if (TreeInfo.symbol(call.meth) instanceof MethodSymbol callee && !Outline.isBuiltIn(callee)) {
      Sources receiver = self;
      if (call.meth instanceof JCTree.JCFieldAccess access) {
        receiver = sources(access.selected);
        passElements(access.selected, call.args);
      }
      touch(callee, callee.isStatic() ? nothing : receiver, call.args);
    }
  }

  /** A closure's parameters may be parts of the receiver of the call that it is given to. */
  private void passElements(JCTree.JCExpression receiver, List<JCTree.JCExpression> arguments) {
    for (JCTree argument : arguments) {
      if (argument instanceof JCTree.JCLambda lambda) {
        lambda.params.forEach(parameter -> definitions.assignElementOf(parameter.sym, receiver));
      } else if (argument instanceof JCTree.JCMemberReference reference
          && reference.sym instanceof MethodSymbol callee
          && !Outline.isBuiltIn(callee)) {
        touch(
            callee,
            sources(reference.expr),
            Collections.nCopies(callee.type.getParameterTypes().size(), receiver));
      }
    }
  }

  @Override
  public void visitNewClass(JCTree.JCNewClass creation) {
    super.visitNewClass(creation);
    if (creation.constructor instanceof MethodSymbol constructor) {
      touch(constructor, nothing, creation.args);
    }
  }

  @Override
  public void visitReference(JCTree.JCMemberReference reference) {
    super.visitReference(reference);
    hasClosures = true;
    if (reference.sym instanceof MethodSymbol callee && !Outline.isBuiltIn(callee)) {
      touch(callee, sources(reference.expr), List.of());
    }
  }

  private void touch(
      @Nullable Symbol member, Sources receiver, List<JCTree.JCExpression> arguments) {
    List<Sources> operands = new ArrayList<>(4);
    operands.add(receiver);
    for (JCTree.JCExpression argument : arguments) {
      operands.add(sources(argument));
    }
    touches.add(
        new Touch(
            member == null ? null : member.baseSymbol(), operands, touches.size(), repeatedFrom));
  }

  @Override
  public void visitAssign(JCTree.JCAssign assignment) {
    super.visitAssign(assignment);
    assign(assignment.lhs, List.of(assignment.rhs));
    definitions.assign(TreeInfo.symbol(TreeInfo.skipParens(assignment.lhs)), assignment.rhs);
  }

  @Override
  public void visitAssignop(JCTree.JCAssignOp assignment) {
    super.visitAssignop(assignment);
    assign(assignment.lhs, List.of());
  }

  @Override
  public void visitUnary(JCTree.JCUnary operation) {
    super.visitUnary(operation);
    if (operation.getTag().isIncOrDecUnaryOp()) {
      assign(operation.arg, List.of());
    }
  }

  private void assign(JCTree.JCExpression variable, List<JCTree.JCExpression> value) {
    JCTree target = TreeInfo.skipParens(variable);
    if (target instanceof JCTree.JCArrayAccess element) {
      touch(null, sources(element.indexed), value);
    } else if (target instanceof JCTree.JCFieldAccess field) {
      touch(field.sym, sources(field.selected), value);
    } else if (target instanceof JCTree.JCIdent field
        && field.sym != null
        && field.sym.owner instanceof ClassSymbol) {
      touch(field.sym, self, value);
    }
  }

  @Override
  public void visitVarDef(JCTree.JCVariableDecl variable) {
    if (variable.init != null) {
      definitions.assign(variable.sym, variable.init);
      scan(variable.init);
    }
  }

  @Override
  public void visitTypeTest(JCTree.JCInstanceOf test) {
    if (test.pattern instanceof JCTree.JCBindingPattern binding) {
      definitions.assign(binding.var.sym, test.expr);
    }
    scan(test.expr);
  }

  @Override
  public void visitForeachLoop(JCTree.JCEnhancedForLoop loop) {
    scan(loop.expr);
    definitions.assignElementOf(loop.var.sym, loop.expr);
    int first = touches.size();
    repeat(loop.var, List.of(loop.body));
    if (loop.expr.type != null && !loop.expr.type.hasTag(TypeTag.ARRAY)) {
      loops.add(new Loop(sources(loop.expr), List.copyOf(touches.subList(first, touches.size()))));
    }
  }

  @Override
  public void visitForLoop(JCTree.JCForLoop loop) {
    scan(loop.init);
    List<@Nullable JCTree> parts = new ArrayList<>(Arrays.asList(loop.cond, loop.body));
    parts.addAll(loop.step);
    repeat(loop.body, parts);
  }

  @Override
  public void visitWhileLoop(JCTree.JCWhileLoop loop) {
    repeat(loop, List.of(loop.cond, loop.body));
  }

  @Override
  public void visitDoLoop(JCTree.JCDoWhileLoop loop) {
    repeat(loop, List.of(loop.body, loop.cond));
  }

  @Override
  public void visitLambda(JCTree.JCLambda lambda) {
    hasClosures = true;
    if (lambda.body instanceof JCTree.JCExpression) {
      results.add(lambda.body);
    }
    repeat(lambda, List.of(lambda.body));
  }

  @Override
  public void visitClassDef(JCTree.JCClassDecl type) {
    hasClosures = true;
    repeat(type, type.defs);
  }

  private void repeat(JCTree start, List<? extends @Nullable JCTree> parts) {
    int outer = repeatedFrom;
    repeatedFrom = Math.max(0, TreeInfo.getStartPos(start));
    for (JCTree part : parts) {
      scan(part);
    }
    repeatedFrom = outer;
  }

  @Override
  public void visitReturn(JCTree.JCReturn exit) {
    if (exit.expr != null) {
      results.add(exit.expr);
      scan(exit.expr);
    }
  }

  @Override
  public void visitAssert(JCTree.JCAssert assertion) {
    asserts = true;
  }
}
