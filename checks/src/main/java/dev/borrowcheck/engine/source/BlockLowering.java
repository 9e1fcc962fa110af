package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.nullaway.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.nullaway.dataflow.cfg.block.Block;
import org.checkerframework.nullaway.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.ExceptionBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.SingleSuccessorBlock;
import org.checkerframework.nullaway.dataflow.cfg.block.SpecialBlock;
import org.checkerframework.nullaway.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.nullaway.dataflow.cfg.node.CaseNode;
import org.checkerframework.nullaway.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.nullaway.dataflow.cfg.node.MethodInvocationNode;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.dataflow.cfg.node.ReturnNode;
import org.checkerframework.nullaway.dataflow.cfg.node.SwitchExpressionNode;
import org.jspecify.annotations.Nullable;

/** Lowers one control-flow graph: its edges, and the nodes that it adds between the leaves. */
final class BlockLowering {
  private final BodyBuilder body;
  private final Scope scope;
  private final StatementLowering statements;
  private final TypeFacts types;

  /** Those around a switch expression, which get what its graph does not catch. */
  private final Handlers outer;

  private final Map<Block, Label> labels = new HashMap<>();

  /** In source order, so that a leaf is lowered before the node that uses its value. */
  private final TreeMap<Long, Block> pending = new TreeMap<>();

  private final Map<Node, Integer> values = new HashMap<>();
  private @Nullable CaseNode lastCase;
  private int result = Slots.NONE;

  BlockLowering(BodyBuilder body, Scope scope, StatementLowering statements, TypeFacts types) {
    this.body = body;
    this.scope = scope;
    this.statements = statements;
    this.types = types;
    this.outer = scope.handlers();
  }

  /**
   * Emits the graph's code, and leaves the builder at its normal exit. Returns the slot of a switch
   * expression's value.
   */
  int lower(ControlFlowGraph graph) {
    Label exit = new Label();
    labels.put(graph.getRegularExitBlock(), exit);
    lowerFrom(graph.getEntryBlock());
    while (!pending.isEmpty()) {
      Block block = pending.pollFirstEntry().getValue();
      body.bind(label(block));
      lowerFrom(block);
    }
    body.bind(exit);
    scope.catchIn(outer);
    return result;
  }

  private Label label(Block block) {
    Label label = labels.get(block);
    if (label == null) {
      label = new Label();
      labels.put(block, label);
      pending.put(block.getUid(), block);
    }
    return label;
  }

  private void lowerFrom(Block first) {
    for (Block block = first; ; ) {
      if (block instanceof ConditionalBlock cases) {
        Label matched = label(cases.getThenSuccessor());
        chooseCase(matched, label(cases.getElseSuccessor()));
        return;
      }
      Block next = ((SingleSuccessorBlock) block).getSuccessor();
      scope.catchIn(handlers(block));
      for (Node node : block.getNodes()) {
        if (next instanceof ConditionalBlock branch
            && node instanceof Leaf condition
            && node.equals(block.getLastNode())) {
          Label ifTrue = label(branch.getThenSuccessor());
          statements.branch(condition, ifTrue, label(branch.getElseSuccessor()));
          return;
        }
        lower(node);
      }
      if (next == null) {
        // A finally block that an exception led to throws it again.
        body.emit(new Instruction.Throw());
        body.handledBy(scope.handlers().of(types.symbols().throwableType));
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

  private void chooseCase(Label matched, Label otherwise) {
    CaseNode arm = lastCase;
    lastCase = null;
    if (arm == null || arm.getCaseOperands().isEmpty()) {
      body.jump(List.of(matched, otherwise));
      return;
    }
    int selector = valueOf(arm.getSwitchOperand().getExpression());
    for (Node constant : arm.getCaseOperands()) {
      Label next = new Label();
      body.branch(
          new Instruction.Assume(selector, Fact.Relation.EQUALS, valueOf(constant), true),
          matched,
          next);
      body.bind(next);
    }
    body.jump(otherwise);
  }

  private void lower(Node node) {
    if (node instanceof CaseNode arm) {
      lastCase = arm;
    } else if (node instanceof Leaf leaf) {
      values.put(leaf, statements.lower(leaf));
    } else if (node instanceof ReturnNode exit) {
      body.from(exit.getTree());
      body.emit(new Instruction.Return(valueOf(exit.getResult())));
    } else if (node instanceof MethodInvocationNode close
        && close.getTarget().getReceiver() instanceof Leaf resource) {
      statements.close(resource, valueOf(resource), (MethodSymbol) close.getTarget().getMethod());
    } else if (node instanceof AssignmentNode yielding) {
      int value = valueOf(yielding.getExpression());
      body.emit(new Instruction.Move(variable(yielding.getTarget()), value));
    } else if (node instanceof SwitchExpressionNode choice) {
      result = variable(choice.getSwitchExpressionVar());
    }
  }

  private int valueOf(@Nullable Node leaf) {
    return values.getOrDefault(leaf, Slots.NONE);
  }

  private int variable(Node madeUp) {
    return scope.variable((VarSymbol) ((LocalVariableNode) madeUp).getElement());
  }

  private Handlers handlers(Block block) {
    Handlers handlers = new Handlers(types);
    if (block instanceof ExceptionBlock thrower) {
      for (Map.Entry<TypeMirror, Set<Block>> edge : thrower.getExceptionalSuccessors().entrySet()) {
        Type cause = (Type) edge.getKey();
        for (Block target : edge.getValue()) {
          handlers.add(
              cause, target instanceof SpecialBlock ? outer.of(cause) : List.of(label(target)));
        }
      }
    }
    return handlers;
  }
}
