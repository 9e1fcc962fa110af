package dev.borrowcheck.source;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import javax.annotation.processing.ProcessingEnvironment;
import org.checkerframework.nullaway.dataflow.cfg.builder.CFGTranslationPhaseOne;
import org.checkerframework.nullaway.dataflow.cfg.builder.ExtendedNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MarkerNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MethodInvocationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.dataflow.cfg.node.ObjectCreationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ThrowNode;
import org.checkerframework.nullaway.javacutil.BasicAnnotationProvider;
import org.checkerframework.nullaway.javacutil.trees.TreeBuilder;

/** The first phase of building a graph, less the work whose results the lowering never reads. */
class Translator extends CFGTranslationPhaseOne {
  private int openTries;

  Translator(TreeBuilder trees, ProcessingEnvironment environment) {
    super(
        trees,
        new BasicAnnotationProvider(),
        /* assumeAssertionsEnabled= */ false,
        /* assumeAssertionsDisabled= */ true,
        environment);
  }

  @Override
  public Node visitTry(TryTree tree, Void unused) {
    openTries++;
    Node last = super.visitTry(tree, null);
    openTries--;
    return last;
  }

  /**
   * Keeps exception edges only for throws, and for calls that a handler can see: no program is
   * written to recover from a null dereference half-way through.
   */
  @Override
  protected void extendWithExtendedNode(ExtendedNode extended) {
    if (extended.getType() != ExtendedNode.ExtendedNodeType.EXCEPTION_NODE
        || keepsEdges(extended.getNode())) {
      super.extendWithExtendedNode(extended);
    } else {
      extendWithNode(extended.getNode());
    }
  }

  private boolean keepsEdges(Node node) {
    // A marker stands for the rethrow at the end of a finally block.
    return node instanceof ThrowNode
        || node instanceof MarkerNode
        || (openTries > 0
            && (node instanceof MethodInvocationNode || node instanceof ObjectCreationNode));
  }

  // Nothing asks for the nodes of a tree.
  @Override
  protected void addToLookupMap(Node node) {}

  @Override
  protected void addToConvertedLookupMap(Tree tree, Node node) {}
}
