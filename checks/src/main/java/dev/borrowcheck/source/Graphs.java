package dev.borrowcheck.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import org.checkerframework.nullaway.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.nullaway.dataflow.cfg.UnderlyingAST;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGBuilder;

/** Builds the Checker Framework's control-flow graphs. */
final class Graphs {
  private final Context javac;

  Graphs(Context javac) {
    this.javac = javac;
  }

  /** The graph of a method, lambda, field initialiser or initialiser block. */
  ControlFlowGraph of(TreePath routine) {
    TreePath around = routine;
    while (!(around.getLeaf() instanceof ClassTree)) {
      around = around.getParentPath();
    }
    ClassTree owner = (ClassTree) around.getLeaf();
    UnderlyingAST ast;
    TreePath code = routine;
    if (routine.getLeaf() instanceof MethodTree method) {
      ast = new UnderlyingAST.CFGMethod(method, owner);
      code = new TreePath(routine, method.getBody());
    } else if (routine.getLeaf() instanceof LambdaExpressionTree lambda) {
      ast = new UnderlyingAST.CFGLambda(lambda, owner, null);
      code = new TreePath(routine, lambda.getBody());
    } else {
      ast = new UnderlyingAST.CFGStatement(routine.getLeaf(), owner);
    }
    return CFGBuilder.build(
        code,
        ast,
        /* assumeAssertionsEnabled= */ false,
        /* assumeAssertionsDisabled= */ true,
        JavacProcessingEnvironment.instance(javac));
  }
}
