package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.OverBudgetException;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a body's instructions until the states at the heads of its loops stop changing. */
public final class Solver {
  /** The budget: each instruction may be run this often on average. */
  private static final int MAX_ROUNDS = 60;

  private static final int MAX_EFFECTS = 200_000;

  private final Body body;
  private final Roots roots;
  private final Calls calls;
  private final Interpreter interpreter;
  private final Course course;
  private final BitSet pending = new BitSet();
  private final @Nullable State[] states;
  private final List<List<Effect>> effects;
  private @Nullable State exit;
  private long budget;

  private Solver(Body body, TypeFacts types, Callees callees) {
    this.body = body;
    this.roots = new Roots(body);
    this.calls = new Calls(body, roots, types, callees);
    this.interpreter = new Interpreter(body, calls);
    this.course = new Course(body, interpreter.branches.stated);
    this.states = new State[body.size()];
    this.effects = new ArrayList<>(Collections.nCopies(body.size(), List.of()));
    this.budget = (long) MAX_ROUNDS * body.size();
  }

  /** Analyses a body, or throws {@link OverBudgetException}. */
  public static Flow solve(Body body, TypeFacts types, Callees callees) {
    return new Solver(body, types, callees).solve();
  }

  private Flow solve() {
    states[0] = interpreter.entry();
    for (int at = 0; at >= 0; at = next()) {
      pending.clear(at);
      State state = states[at];
      runFrom(at, state != null ? state.copy() : meet(at));
    }
    Flow.Exit end = null;
    if (exit != null) {
      List<Hold> acquired =
          exit.locks.isEmpty()
              ? List.of()
              : exit.locks.stream().filter(lock -> lock.kind() == Hold.Kind.LOCK).toList();
      end =
          new Flow.Exit(
              exit.variables[Slots.RESULT],
              exit.heap,
              exit.facts,
              acquired,
              calls.released,
              interpreter.conferred);
    }
    Flow flow = new Flow(body, roots, effects, course, end);
    if (flow.effects().size() > MAX_EFFECTS) {
      throw new OverBudgetException("it has more than " + MAX_EFFECTS + " effects");
    }
    return flow;
  }

  /**
   * The first instruction that is due, except that a round of a loop is finished before the next
   * starts. Otherwise each case of a switch in a loop would have a round of its own.
   */
  private int next() {
    int at = pending.nextSetBit(0);
    while (at >= 0) {
      int inner = pending.nextSetBit(at + 1);
      if (inner < 0 || inner > body.loopEnd(at)) {
        break;
      }
      at = inner;
    }
    return at;
  }

  /**
   * Joins the latest states of the ways in. Only a loop's head remembers earlier rounds, which is
   * what ends them.
   */
  private State meet(int at) {
    State state = null;
    for (State arrival : course.arrivals(at).values()) {
      if (state == null) {
        state = arrival.copy();
      } else {
        new Meeting(state, arrival, roots, at, false).join();
      }
    }
    return Objects.requireNonNull(state);
  }

  private void runFrom(int first, State state) {
    for (int at = first; ; at++) {
      if (--budget < 0) {
        throw new OverBudgetException("its loops did not settle within " + MAX_ROUNDS + " rounds");
      }
      Condition before = state.facts;
      List<Effect> caused = interpreter.execute(at, state);
      effects.set(at, caused == null ? List.of() : caused);
      Body.Node node = body.node(at);
      boolean stops = caused == null || halts(caused);
      course.note(at, state.facts, stops, resultOf(node.instruction(), state));
      if (node.instruction() instanceof Instruction.Exit) {
        exit = state;
      }
      State thrown = node.handlers().isEmpty() ? state : state.thrown(before);
      for (int handler : node.handlers()) {
        flowTo(at, handler, thrown);
      }
      List<Integer> successors = stops ? List.of() : node.successors();
      if (successors.size() != 1 || successors.get(0) != at + 1 || body.isMeeting(at + 1)) {
        for (int next : successors) {
          flowTo(at, next, state);
        }
        return;
      }
    }
  }

  private Value resultOf(Instruction instruction, State state) {
    if (instruction instanceof Instruction.Move move && move.result() > Slots.RESULT) {
      return state.variables[move.result()];
    }
    return instruction instanceof Instruction.Call call
        ? interpreter.temporary(call.result())
        : Value.NONE;
  }

  private static boolean halts(List<Effect> effects) {
    Effect last = effects.isEmpty() ? null : effects.get(effects.size() - 1);
    return last != null && last.action() == Action.HALT && last.isCertain() && last.isNow();
  }

  private void flowTo(int from, int at, State state) {
    State known = states[at];
    if (body.isMeeting(at)) {
      course.arrive(from, at, state);
    }
    if (!body.isMeeting(at) || (body.isLoopHead(at) && known == null)) {
      states[at] = body.isMeeting(at) ? state.copy() : state;
    } else if (known != null && !new Meeting(known, state, roots, at, true).join()) {
      return;
    }
    pending.set(at);
  }
}
