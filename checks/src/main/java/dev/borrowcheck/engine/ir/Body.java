package dev.borrowcheck.engine.ir;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Step;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;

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
  private final Map<Constant, Integer> constants;
  private final boolean[] doomed;
  private final BitSet refusals = new BitSet();
  private final BitSet loopHeads = new BitSet();

  /** For the head of a loop, the last instruction that leads back to it. */
  private final int[] loopEnds;

  /** How many edges lead to each instruction; a handler counts as having many. */
  private final int[] waysIn;

  Body(
      MethodSymbol routine,
      List<Node> nodes,
      int variables,
      int temporaries,
      Map<Constant, Integer> constants) {
    this.constants = constants;
    this.routine = routine;
    this.nodes = nodes;
    this.variables = variables;
    this.temporaries = temporaries;
    this.doomed = new boolean[nodes.size()];
    this.waysIn = new int[nodes.size()];
    this.loopEnds = new int[nodes.size()];
    waysIn[0] = 1;
    for (int at = nodes.size() - 1; at >= 0; at--) {
      Node node = nodes.get(at);
      doomed[at] = !(node.instruction() instanceof Instruction.Exit);
      for (int i = 0; i < node.successors().size(); i++) {
        int next = node.successors().get(i);
        doomed[at] &= next > at && doomed[next];
        waysIn[next]++;
        noteEdge(at, next);
      }
      for (int i = 0; i < node.handlers().size(); i++) {
        int handler = node.handlers().get(i);
        waysIn[handler] += 2;
        noteEdge(at, handler);
      }
      for (int i = 0; !doomed[at] && i < node.successors().size(); i++) {
        int next = node.successors().get(i);
        refusals.set(next, next > at && doomed[next]);
      }
    }
  }

  private void noteEdge(int from, int to) {
    if (to <= from) {
      loopHeads.set(to);
      loopEnds[to] = Math.max(loopEnds[to], from);
    }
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

  /** The slot of each constant. */
  public Map<Constant, Integer> constants() {
    return constants;
  }

  /** Whether any instruction takes a step from some object. */
  public boolean loads(Step step) {
    return nodes.stream()
        .anyMatch(
            node ->
                node.instruction() instanceof Instruction.Load load && load.step().equals(step));
  }

  /** Whether a slot is the constant null. */
  public boolean isNull(int slot) {
    Integer known = constants.get(Constant.NULL);
    return known != null && known == slot;
  }

  /** Whether a later instruction leads back to this one. */
  public boolean isLoopHead(int at) {
    return loopHeads.get(at);
  }

  /** The last instruction that leads back to this one; 0 if none does. */
  public int loopEnd(int at) {
    return loopEnds[at];
  }

  /** False if no loop starts before an instruction, which then runs at most once. */
  public boolean mayRepeat(int at) {
    return loopHeads.previousSetBit(at) >= 0;
  }

  /** Whether an instruction starts that arm of a branch which can only throw. */
  public boolean isRefusal(int at) {
    return refusals.get(at);
  }

  /** Whether control can come to an instruction in more than one way. */
  public boolean isMeeting(int at) {
    return waysIn[at] > 1;
  }

  /** Whether every way on from an instruction ends in a throw. */
  public boolean isDoomed(int at) {
    return at >= 0 && at < doomed.length && doomed[at];
  }

  /** Whether one instruction can follow another with no exception in between. */
  public boolean flowsTo(int from, int to) {
    return (to > from || mayRepeat(to)) && reachable(from, to).get(to);
  }

  /** The instructions that can follow one, whatever the conditions, up to another and with it. */
  public BitSet reachable(int from, int last) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(node(from).successors());
    while (!open.isEmpty()) {
      int at = open.remove();
      if (!seen.get(at) && at != last) {
        open.addAll(node(at).successors());
      }
      seen.set(at);
    }
    return seen;
  }
}
