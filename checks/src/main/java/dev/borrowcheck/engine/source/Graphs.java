package dev.borrowcheck.engine.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import org.checkerframework.nullaway.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.nullaway.dataflow.cfg.UnderlyingAST;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseThree;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseTwo;
import org.checkerframework.nullaway.javacutil.trees.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Builds the Checker Framework's control-flow graphs. */
final class Graphs {
  /**
   * The body of a routine or a switch expression in it, which no jump can leave.
   *
   * @param monitors how many are held as it starts
   */
  record Request(TreePath routine, Tree code, int monitors, boolean isInTry) {}

  private final Context javac;
  private @Nullable TreeBuilder trees;

  Graphs(Context javac) {
    this.javac = javac;
  }

  ControlFlowGraph of(Request request) {
    TreePath around = request.routine();
    while (!(around.getLeaf() instanceof ClassTree)) {
      around = around.getParentPath();
    }
    UnderlyingAST ast =
        new UnderlyingAST.CFGStatement(request.code(), (ClassTree) around.getLeaf());
    TreePath code = new TreePath(request.routine(), request.code());
    JavacProcessingEnvironment environment = JavacProcessingEnvironment.instance(javac);
    if (trees == null) {
      trees = new TreeBuilder(environment);
    }
    return CFGTranslationPhaseThree.process(
        CFGTranslationPhaseTwo.process(
            new Translator(request, trees, environment).process(code, ast)));
  }
}
