package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.OverBudgetException;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a body's instructions until the states where its paths meet stop changing. */
public final class Solver {
  /** The budget: each instruction may be run this often on average. */
  private static final int MAX_ROUNDS = 60;

  private static final int MAX_EFFECTS = 200_000;

  private final Body body;
  private final Roots roots;
  private final Calls calls;
  private final Interpreter interpreter;

  private final BitSet halting = new BitSet();
  private final BitSet pending = new BitSet();
  private final @Nullable State[] states;
  private final List<List<Effect>> effects;
  private @Nullable State exit;
  private long budget;

  private Solver(Body body, TypeFacts types, Callees callees) {
    this.body = body;
    this.roots = new Roots(body.routine());
    this.calls = new Calls(body, roots, types, callees);
    this.interpreter = new Interpreter(body, calls);
    this.states = new State[body.size()];
    this.effects = new ArrayList<>(Collections.nCopies(body.size(), List.of()));
    this.budget = (long) MAX_ROUNDS * body.size();
  }

  /** Analyses a body, or throws {@link OverBudgetException}. */
  public static Flow solve(Body body, TypeFacts types, Callees callees) {
    return new Solver(body, types, callees).solve();
  }

  private Flow solve() {

    flowTo(0, interpreter.entry());
    for (int at = 0; at >= 0; at = pending.nextSetBit(0)) {
      pending.clear(at);
      State state = states[at];
      if (state != null) {
        runFrom(at, state.copy());
      }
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
              acquired,
              calls.released,
              interpreter.conferred);
    }
    Flow flow = new Flow(body, roots, effects, halting, end);
    if (flow.effects().size() > MAX_EFFECTS) {
      throw new OverBudgetException("it has more than " + MAX_EFFECTS + " effects");
    }
    return flow;
  }

  private void runFrom(int first, State state) {
    for (int at = first; ; at++) {
      if (--budget < 0) {
        throw new OverBudgetException("its loops did not settle within " + MAX_ROUNDS + " rounds");
      }
      effects.set(at, interpreter.execute(at, state));
      Body.Node node = body.node(at);
      if (node.instruction() instanceof Instruction.Exit) {
        exit = state;
      }
      if (!node.handlers().isEmpty()) {
        State thrown = state.thrown();
        node.handlers().forEach(handler -> flowTo(handler, thrown));
      }
      halting.set(at, halts(effects.get(at)));
      List<Integer> successors = halting.get(at) ? List.of() : node.successors();
      if (successors.size() != 1 || successors.get(0) != at + 1 || body.isMeeting(at + 1)) {
        for (int next : successors) {
          flowTo(next, state);
        }
        return;
      }
    }
  }

  private static boolean halts(List<Effect> effects) {
    Effect last = effects.isEmpty() ? null : effects.get(effects.size() - 1);
    return last != null && last.action() == Action.HALT && last.certain() && last.isNow();
  }

  private void flowTo(int at, State state) {
    State known = states[at];
    if (known == null || !body.isMeeting(at)) {
      states[at] = state.copy();
      pending.set(at);
    } else if (known.absorb(state, roots, at)) {
      pending.set(at);
    }
  }
}
