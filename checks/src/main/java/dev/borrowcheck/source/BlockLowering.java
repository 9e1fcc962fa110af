package dev.borrowcheck.source;

import dev.borrowcheck.ir.BodyBuilder;
import dev.borrowcheck.ir.BodyBuilder.Label;
import dev.borrowcheck.ir.Slots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.checkerframework.nullaway.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.nullaway.dataflow.cfg.block.Block;
import org.checkerframework.nullaway.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.ExceptionBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.RegularBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.SingleSuccessorBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.SpecialBlock;
import org.checkerframework.nullaway.dataflow.cfg.node.BooleanLiteralNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalAndNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalNotNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ConditionalOrNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MethodInvocationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.dataflow.cfg.node.ObjectCreationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.ThrowNode;
import org.jspecify.annotations.Nullable;

/** Lowers the edges of a control-flow graph. */
final class BlockLowering {
  private final BodyBuilder body;
  private final NodeLowering nodes;
  private final Map<Block, Label> labels = new HashMap<>();

  /** In source order, so that an operand is lowered before the block that uses it. */
  private final Queue<Block> pending = new PriorityQueue<>(Comparator.comparingLong(Block::getUid));

  BlockLowering(BodyBuilder body, NodeLowering nodes) {
    this.body = body;
    this.nodes = nodes;
  }

  /** Emits the graph's code, and leaves the builder at its normal exit. */
  void lower(ControlFlowGraph graph) {
    Label exit = new Label();
    labels.put(graph.getRegularExitBlock(), exit);
    lowerFrom(graph.getEntryBlock());
    while (!pending.isEmpty()) {
      Block block = pending.remove();
      body.bind(label(block));
      lowerFrom(block);
    }
    body.bind(exit);
  }

  private Label label(Block block) {
    Label label = labels.get(block);
    if (label == null) {
      label = new Label();
      labels.put(block, label);
      pending.add(block);
    }
    return label;
  }

  private void lowerFrom(Block first) {
    nodes.startBlock();
    Node last = null;
    Block block = first;
    while (true) {
      for (Node node : block.getNodes()) {
        nodes.lower(node);
        last = node;
      }
      if (block instanceof ExceptionBlock thrower && canThrow(thrower.getNode())) {
        body.handledBy(handlers(thrower));
      }
      if (block instanceof ConditionalBlock branch) {
        branch(branch, last);
        return;
      }
      Block next = ((SingleSuccessorBlock) block).getSuccessor();
      if (next == null) {
        body.jump(Slots.NONE, List.of());
        return;
      }
      if (next instanceof SpecialBlock
          || labels.containsKey(next)
          || next.getPredecessors().size() > 1) {
        body.jump(label(next));
        return;
      }
      // The graph's predecessors can be incomplete, so a jump may still come here.
      Label here = new Label();
      labels.put(next, here);
      body.bind(here);
      block = next;
    }
  }

  private static boolean canThrow(Node node) {
    return node instanceof MethodInvocationNode
        || node instanceof ObjectCreationNode
        || node instanceof ThrowNode;
  }

  private List<Label> handlers(ExceptionBlock thrower) {
    List<Label> handlers = new ArrayList<>();
    for (Set<Block> targets : thrower.getExceptionalSuccessors().values()) {
      for (Block target : targets) {
        if (!(target instanceof SpecialBlock) && !handlers.contains(label(target))) {
          handlers.add(label(target));
        }
      }
    }
    return handlers;
  }

  private void branch(ConditionalBlock branch, @Nullable Node condition) {
    if (condition instanceof BooleanLiteralNode literal) {
      body.jump(label(destination(branch, literal.getValue())));
      return;
    }
    List<Label> edges = List.of(new Label(), new Label());
    body.jump(condition == null ? Slots.NONE : nodes.slot(condition), edges);
    for (boolean outcome : new boolean[] {false, true}) {
      body.bind(edges.get(outcome ? 0 : 1));
      if (condition != null) {
        nodes.assume(condition, outcome);
      }
      body.jump(label(destination(branch, outcome)));
    }
  }

  /**
   * Where an outcome leads. The graph routes a short circuit through its {@code &&} or {@code ||}
   * node and branches again, which would merge the outcomes; this skips to the branch it takes.
   */
  private static Block destination(ConditionalBlock branch, boolean outcome) {
    Block target = outcome ? branch.getThenSuccessor() : branch.getElseSuccessor();
    boolean value = outcome;
    Block block = target;
    while (block instanceof RegularBlock regular && !regular.getNodes().isEmpty()) {
      for (Node node : regular.getNodes()) {
        if (node instanceof ConditionalNotNode) {
          value = !value;
        } else if (!(node instanceof ConditionalAndNode || node instanceof ConditionalOrNode)) {
          return target;
        }
      }
      block = regular.getSuccessor();
    }
    return block instanceof ConditionalBlock next && !block.equals(target)
        ? destination(next, value)
        : target;
  }
}
