package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Instruction.Fact;
import dev.borrowcheck.engine.ir.OverBudgetException;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The orders in which a body's instructions can run. A route respects boolean locals, so it does
 * not go round a loop again after {@code done = true}.
 */
public final class Routes {
  /** Stands for the point before the first instruction. */
  public static final int ENTRY = -1;

  /** The budget for all searches in one body. */
  private static final int MAX_STEPS = 20_000_000;

  private static final int MAX_FLAGS = 6;
  private static final int NO_PREDECESSOR = -1;
  private static final int MANY_PREDECESSORS = -2;

  private final Flow flow;
  private final Body body;
  private final int[] predecessors;
  private long budget = MAX_STEPS;

  /** The boolean variables that branches test. A route knows two bits of each: known, and true. */
  private final List<Integer> flags = new ArrayList<>();

  Routes(Flow flow) {
    this.flow = flow;
    this.body = flow.body();
    this.predecessors = new int[body.size()];
    Arrays.fill(predecessors, NO_PREDECESSOR);
    for (int at = 0; at < body.size(); at++) {
      for (int next : body.node(at).successors()) {
        predecessors[next] =
            predecessors[next] == NO_PREDECESSOR && next > 0 ? at : MANY_PREDECESSORS;
      }
      if (body.instruction(at) instanceof Instruction.Assume assume
          && assume.fact() != Fact.NULL
          && flags.size() < MAX_FLAGS
          && !flags.contains(assume.value())) {
        flags.add(assume.value());
      }
    }
  }

  /**
   * The nearest wanted effect after an instruction, on a route that passes no barrier and throws
   * nothing.
   */
  public @Nullable Effect next(int from, Predicate<Effect> wanted, IntPredicate barrier) {
    return next(from, wanted, barrier, false);
  }

  /** As {@link #next}, also by way of exceptions that later instructions throw. */
  public @Nullable Effect nextOnAnyRoute(int from, Predicate<Effect> wanted, IntPredicate barrier) {
    return next(from, wanted, barrier, true);
  }

  private @Nullable Effect next(
      int from, Predicate<Effect> wanted, IntPredicate barrier, boolean throwing) {
    int found = search(from, at -> flow.firstAt(at, wanted) != null, barrier, throwing);
    return found < 0 ? null : flow.firstAt(found, wanted);
  }

  public boolean leads(int from, int to) {
    return leads(from, to, at -> false);
  }

  public boolean leads(int from, int to, IntPredicate barrier) {
    return search(from, at -> at == to, barrier, true) >= 0;
  }

  /** Whether the body can end normally after an instruction without passing a barrier. */
  public boolean exits(int from, IntPredicate barrier) {
    return search(from, at -> body.instruction(at) instanceof Instruction.Exit, barrier, false)
        >= 0;
  }

  /**
   * Whether one instruction can follow another whatever the conditions around them are: each
   * implies the other, or nothing but an exception or the next round of a loop lies between.
   */
  public boolean areLinked(int first, int second, IntPredicate barrier) {
    if (!leads(ENTRY, first)) {
      return false;
    }
    return !leads(ENTRY, second, at -> at == first && at != second)
        || first == second
        || leads(first, second, barrier.or(at -> body.node(at).successors().size() > 1))
        || (!body.isDoomed(first) && !exits(first, at -> at == second))
        || (!leads(ENTRY, first, at -> at == second) && !leads(second, second, at -> at == first));
  }

  /**
   * Whether the code at an origin can run, given what a call passes: literal booleans, and objects
   * that the caller has made, which are not null.
   */
  public boolean canRun(Origin origin, Instruction.Call call, List<Value> arguments) {
    int known = 0;
    BitSet excluded = new BitSet();
    for (int i = 0; i < Math.min(arguments.size(), Integer.SIZE); i++) {
      int parameter = Slots.parameter(i);
      if (call.arguments().get(i) == Slots.NONE) {
        known |= bits(parameter, (call.trueArguments() & (1 << i)) != 0);
      } else if (arguments.get(i).all(Path::isFresh)) {
        excludeNull(parameter, excluded);
      }
    }
    IntPredicate goal = at -> body.node(at).origin().equals(origin);
    return (known == 0 && excluded.isEmpty())
        || search(ENTRY, known, goal, excluded::get, true) >= 0;
  }

  private void excludeNull(int variable, BitSet excluded) {
    for (int at = 0; at < body.size(); at++) {
      if (body.instruction(at) instanceof Instruction.Assume assume
          && assume.fact() == Fact.NULL
          && assume.value() == variable) {
        excluded.set(at);
      }
    }
  }

  /** Whether every normal run has an effect like this one, unless its object is null. */
  public boolean isUnavoidable(Effect effect) {
    Predicate<Effect> settles =
        other ->
            other.action() == Action.IS_NULL
                ? other.target().equals(effect.target()) || effect.views().contains(other.target())
                : other.target().equals(effect.target())
                    && other.action() == effect.action()
                    && other.certain();
    return !exits(ENTRY, at -> flow.firstAt(at, settles) != null);
  }

  /** The instructions at which a value comes to mean another object, as a loop goes round. */
  public static IntPredicate renewing(Value value) {
    Path name = value.name();
    return at ->
        (name != null && name.root().isLocal() && name.root().index() == at)
            || value.any(object -> object.root().isLocal() && object.root().index() == at);
  }

  /** Breadth first, so the nearest goal is found. */
  private int search(int from, IntPredicate goal, IntPredicate barrier, boolean throwing) {
    return search(from, from == ENTRY ? 0 : knownAfter(from), goal, barrier, throwing);
  }

  private int search(
      int from, int start, IntPredicate goal, IntPredicate barrier, boolean throwing) {
    Frontier open = new Frontier();
    boolean startsByThrowing = from != ENTRY && flow.successors(from).isEmpty();
    open.offer(
        from == ENTRY
            ? List.of(0)
            : startsByThrowing ? body.node(from).handlers() : body.node(from).successors(),
        start);
    while (open.advance()) {
      if (--budget < 0) {
        throw new OverBudgetException("it has too many routes to search");
      }
      int at = open.instruction();
      int known = after(at, open.known());
      if (known < 0 || barrier.test(at)) {
        continue;
      }
      if (goal.test(at)) {
        return at;
      }
      open.offer(flow.successors(at), known);
      if (throwing) {
        open.offer(body.node(at).handlers(), known);
      }
    }
    return -1;
  }

  /** What the straight run of instructions up to this one says about the flags. */
  private int knownAfter(int at) {
    Deque<Integer> run = new ArrayDeque<>();
    for (int i = at; i >= 0 && !flags.isEmpty(); i = predecessors[i]) {
      run.push(i);
    }
    int known = 0;
    for (int i : run) {
      known = Math.max(0, after(i, known));
    }
    return known;
  }

  /** What is known of the flags after an instruction; negative if the route cannot be taken. */
  private int after(int at, int known) {
    Instruction instruction = body.instruction(at);
    if (instruction instanceof Instruction.Move move) {
      return known & ~bits(move.result(), true);
    }
    if (instruction instanceof Instruction.Flag flag) {
      return (known & ~bits(flag.result(), true)) | bits(flag.result(), flag.value());
    }
    if (instruction instanceof Instruction.Assume assume && assume.fact() != Fact.NULL) {
      int before = known & bits(assume.value(), true);
      int assumed = bits(assume.value(), assume.fact() == Fact.TRUE);
      return before != 0 && before != assumed ? -1 : known | assumed;
    }
    return known;
  }

  private int bits(int variable, boolean value) {
    int index = flags.indexOf(variable);
    return index < 0 ? 0 : (value ? 3 : 1) << (2 * index);
  }
}
