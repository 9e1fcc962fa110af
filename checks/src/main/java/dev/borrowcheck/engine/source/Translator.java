package dev.borrowcheck.engine.source;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeMaker;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseOne;
import org.checkerframework.nullaway.dataflow.cfg.builder.ExtendedNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MarkerNode;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.javacutil.BasicAnnotationProvider;
import org.checkerframework.nullaway.javacutil.trees.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The first phase of building a graph. It leaves jumps, switches and handlers to the Checker
 * Framework, and makes a {@link Leaf} of all between them, since a node for each operand would cost
 * more than the analysis.
 */
final class Translator extends CFGTranslationPhaseOne {
  private final Tree root;
  private final TreeMaker make;
  private final boolean isInTry;
  private int monitors;
  private int openTries;

  Translator(Graphs.Request request, TreeBuilder trees, JavacProcessingEnvironment env) {
    super(
        trees,
        new BasicAnnotationProvider(),
        /* assumeAssertionsEnabled= */ false,
        /* assumeAssertionsDisabled= */ true,
        env);
    this.root = request.code();
    this.monitors = request.monitors();
    this.isInTry = request.isInTry();
    this.make = TreeMaker.instance(env.getContext());
  }

  @Override
  public @Nullable Node scan(@Nullable Tree tree, Void unused) {
    if (!(tree instanceof JCTree code) || tree.equals(root) || !Leaf.isPlain(code, openTries > 0)) {
      return super.scan(tree, null);
    }
    Leaf leaf = new Leaf(code, getCurrentPath().getLeaf(), monitors);
    if (openTries > 0 || isInTry) {
      extendWithNodeWithExceptions(leaf, Handlers.thrownIn(code, uncheckedExceptionTypes));
    } else {
      extendWithNode(leaf);
    }
    return leaf;
  }

  @Override
  public Node visitTry(TryTree tree, Void unused) {
    openTries++;
    Node last = super.visitTry(tree, null);
    openTries--;
    return last;
  }

  /** The marker that ends a finally block would throw anything, not just what led to the block. */
  @Override
  protected void extendWithExtendedNode(ExtendedNode extended) {
    if (extended.getType() == ExtendedNode.ExtendedNodeType.EXCEPTION_NODE
        && extended.getNode() instanceof MarkerNode) {
      JCTree statement = (JCTree) getCurrentPath().getLeaf();
      ExtendedNode rethrow =
          extendWithNodeWithExceptions(
              new Leaf(statement, statement, monitors),
              Handlers.thrownIn(statement, uncheckedExceptionTypes));
      rethrow.setTerminatesExecution(true);
    } else {
      super.extendWithExtendedNode(extended);
    }
  }

  @Override
  public @Nullable Node visitSynchronized(SynchronizedTree tree, Void unused) {
    scan(tree.getExpression(), null);
    monitors++;
    scan(tree.getBlock(), null);
    monitors--;
    return null;
  }

  /** The iterated expression gets two leaves: one starts the loop, and one is its condition. */
  @Override
  public Node visitEnhancedForLoop(EnhancedForLoopTree tree, Void unused) {
    JCTree.JCEnhancedForLoop loop = (JCTree.JCEnhancedForLoop) tree;
    scan(loop.expr, null);
    return visitWhileLoop(make.WhileLoop(loop.expr, loop.body), null);
  }

  /** A box stands for its number. */
  @Override
  protected Node unbox(Node node) {
    return node;
  }

  /**
   * The constructor would look up a dozen classes in every module, which costs more than a graph.
   * All but three serve only the nodes that leaves replace.
   */
  @Override
  protected TypeMirror getTypeMirror(Class<?> type) {
    Symtab symbols = Symtab.instance(((JavacProcessingEnvironment) env).getContext());
    if (type == RuntimeException.class) {
      return symbols.runtimeExceptionType;
    }
    return type == Error.class ? symbols.errorType : symbols.throwableType;
  }

  @Override
  protected @Nullable TypeMirror maybeGetTypeMirror(Class<?> type) {
    return null;
  }

  // Nothing asks for the nodes of a tree.
  @Override
  protected void addToLookupMap(Node node) {}
}
