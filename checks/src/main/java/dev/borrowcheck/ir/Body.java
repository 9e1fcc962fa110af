package dev.borrowcheck.ir;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.model.Origin;
import java.util.BitSet;
import java.util.List;

/**
 * The code of a routine: a method, constructor, lambda or initialiser. Instructions are numbered in
 * reverse postorder from 0, and all are reachable.
 */
public final class Body {
  /**
   * An instruction in its place.
   *
   * @param successors where control goes normally
   * @param handlers where it goes if the instruction throws
   */
  public record Node(
      Instruction instruction, Origin origin, List<Integer> successors, List<Integer> handlers) {}

  private final MethodSymbol routine;
  private final List<Node> nodes;
  private final int variables;
  private final int temporaries;
  private final BitSet doomed = new BitSet();

  Body(MethodSymbol routine, List<Node> nodes, int variables, int temporaries) {
    this.routine = routine;
    this.nodes = nodes;
    this.variables = variables;
    this.temporaries = temporaries;
    for (int at = nodes.size() - 1; at >= 0; at--) {
      doomed.set(at, leadsOnlyToThrow(nodes.get(at)));
    }
  }

  private boolean leadsOnlyToThrow(Node node) {
    for (int next : node.successors()) {
      if (!doomed.get(next)) {
        return false;
      }
    }
    return !(node.instruction() instanceof Instruction.Exit);
  }

  public MethodSymbol routine() {
    return routine;
  }

  public int size() {
    return nodes.size();
  }

  public Node node(int at) {
    return nodes.get(at);
  }

  public Instruction instruction(int at) {
    return nodes.get(at).instruction();
  }

  /** One more than the highest variable slot. */
  public int variables() {
    return variables;
  }

  /** One more than the highest temporary slot, negated. */
  public int temporaries() {
    return temporaries;
  }

  /** Whether every way on from an instruction ends in a throw. */
  public boolean isDoomed(int at) {
    return doomed.get(at);
  }
}
