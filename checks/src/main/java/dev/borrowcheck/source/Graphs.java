package dev.borrowcheck.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.nullaway.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.nullaway.dataflow.cfg.UnderlyingAST;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseThree;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseTwo;
import org.checkerframework.nullaway.javacutil.trees.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Builds the Checker Framework's control-flow graphs. */
final class Graphs {
  private final Context javac;
  private final Map<Class<?>, TypeMirror> namedTypes = new HashMap<>();
  private @Nullable TreeBuilder trees;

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
    ControlFlowGraph graph =
        CFGTranslationPhaseTwo.process(translator(namedTypes).process(code, ast));
    return CFGTranslationPhaseThree.process(graph);
  }

  /**
   * A translator's constructor looks up a dozen classes in every module, which for a short body
   * costs more than the graph. It runs before a subclass has fields, so the answers are captured.
   */
  private Translator translator(Map<Class<?>, TypeMirror> known) {
    ProcessingEnvironment environment = JavacProcessingEnvironment.instance(javac);
    if (trees == null) {
      trees = new TreeBuilder(environment);
    }
    return new Translator(trees, environment) {
      @Override
      protected TypeMirror getTypeMirror(Class<?> type) {
        TypeMirror mirror = known.get(type);
        return mirror != null ? mirror : known.computeIfAbsent(type, super::getTypeMirror);
      }

      @Override
      protected @Nullable TypeMirror maybeGetTypeMirror(Class<?> type) {
        TypeMirror mirror = known.get(type);
        return mirror != null ? mirror : known.computeIfAbsent(type, super::maybeGetTypeMirror);
      }
    };
  }
}
