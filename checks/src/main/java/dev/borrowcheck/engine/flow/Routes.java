package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.OverBudgetException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The orders in which a body's instructions can run. A route takes no branch that its own facts
 * rule out.
 */
public final class Routes {
  /** Stands for the point before the first instruction. */
  public static final int ENTRY = -1;

  /** The budget for all searches in one body. */
  private static final int MAX_STEPS = 20_000_000;

  /**
   * How many different sets of facts an instruction is visited with, before it is visited with
   * none.
   */
  private static final int MAX_VISITS = 8;

  private record Visit(int at, Condition known, int earlier, @Nullable Visit previous) {}

  /** What a search looks for. */
  private interface Goal {
    boolean isMet(int at, Condition known);
  }

  private final Flow flow;
  private final Body body;
  private final RouteFacts facts;
  private long budget = MAX_STEPS;

  Routes(Flow flow) {
    this.flow = flow;
    this.body = flow.body();
    this.facts = new RouteFacts(flow);
  }

  /**
   * The nearest wanted effect that can follow another, on a route that passes no barrier and throws
   * nothing.
   */
  public @Nullable Effect next(Effect from, Predicate<Effect> wanted, IntPredicate barrier) {
    return next(from.at(), facts.after(from), wanted, barrier, false);
  }

  /** The same, after an instruction. */
  public @Nullable Effect next(int from, Predicate<Effect> wanted, IntPredicate barrier) {
    return next(from, knownAfter(from), wanted, barrier, false);
  }

  /** As {@link #next}, also by way of exceptions that later instructions throw. */
  public @Nullable Effect nextOnAnyRoute(
      Effect from, Predicate<Effect> wanted, IntPredicate barrier) {
    return next(from.at(), facts.after(from), wanted, barrier, true);
  }

  private @Nullable Effect next(
      int from, Condition start, Predicate<Effect> wanted, IntPredicate barrier, boolean throwing) {
    Visit found =
        !isAnyAfter(from, wanted)
            ? null
            : search(
                from, start, (at, known) -> possible(at, wanted, known) != null, barrier, throwing);
    return found == null ? null : possible(found.at, wanted, found.known);
  }

  /** Most searches are for something that the body never does, which a scan tells at less cost. */
  private boolean isAnyAfter(int from, Predicate<Effect> wanted) {
    int first = from == ENTRY || body.mayRepeat(from) ? 0 : from + 1;
    for (int at = first; at < body.size(); at++) {
      if (flow.firstAt(at, wanted) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Effect possible(int at, Predicate<Effect> wanted, Condition known) {
    for (Effect effect : flow.effectsAt(at)) {
      if (wanted.test(effect) && RouteFacts.allow(known, effect)) {
        return effect;
      }
    }
    return null;
  }

  public boolean leads(int from, int to) {
    return leads(from, to, at -> false);
  }

  public boolean leads(int from, int to, IntPredicate barrier) {
    return search(from, knownAfter(from), (at, known) -> at == to, barrier, true) != null;
  }

  /** Whether the body can end normally after an instruction without passing a barrier. */
  public boolean exits(int from, IntPredicate barrier) {
    return search(from, knownAfter(from), this::isExit, barrier, false) != null;
  }

  /** Whether a run that meets a condition can end normally without passing some instructions. */
  public boolean avoids(Condition given, IntPredicate instructions) {
    return search(ENTRY, given, this::isExit, instructions, false) != null;
  }

  /** Whether a run that gets to an instruction always passes some others, before it or after. */
  public boolean alwaysPasses(int at, IntPredicate others) {
    return !leads(ENTRY, at, others) || !exits(at, others);
  }

  private boolean isExit(int at, Condition known) {
    return body.instruction(at) instanceof Instruction.Exit;
  }

  private Condition knownAfter(int at) {
    return at == ENTRY ? Condition.ALWAYS : flow.course.factsAfter(at);
  }

  /**
   * Whether one instruction can follow another whatever the conditions around them are: each
   * implies the other, or nothing but an exception or the next round of a loop lies between.
   */
  public boolean areLinked(int first, int second, IntPredicate barrier) {
    return first == second
        || !leads(ENTRY, second, at -> at == first)
        || leads(first, second, barrier.or(at -> body.node(at).successors().size() > 1))
        || (!body.isDoomed(first) && !exits(first, at -> at == second))
        || (!leads(ENTRY, first, at -> at == second) && !leads(second, second, at -> at == first));
  }

  /**
   * Whether every normal run that meets a condition has an effect like this one, unless its object
   * is null.
   */
  public boolean isUnavoidable(Effect effect, Condition given) {
    Predicate<Effect> settles =
        other ->
            other.action() == Action.IS_NULL
                ? other.target().equals(effect.target()) || effect.views().contains(other.target())
                : other.target().equals(effect.target())
                    && other.action() == effect.action()
                    && other.occurrence().must()
                    && (other.isCertain() || given.includes(other.occurrence().undecided()));
    return !avoids(given, at -> flow.firstAt(at, settles) != null);
  }

  /** What the body returns whenever an effect has happened: a constant, some value, or any. */
  public Constant resultAfter(Effect effect) {
    Term result = flow.result().term();
    Set<Constant> outcomes = new LinkedHashSet<>(facts.enumConstantsIn(result));
    outcomes.addAll(List.of(Constant.SOME, Constant.FALSE, Constant.NULL));
    for (Constant outcome : outcomes) {
      Goal differs = (at, known) -> isExit(at, known) && !gives(known, result, outcome);
      if (search(effect.at(), facts.after(effect), differs, at -> false, false) == null) {
        return outcome;
      }
    }
    return Constant.ANY;
  }

  /** Whether the body returns a null that it spells out, on any route. */
  public boolean mayReturnNull() {
    Term result = flow.result().term();
    return result.equals(Constant.NULL)
        || (result instanceof Path merged && facts.startsAsNull(merged));
  }

  private static boolean gives(Condition known, Term result, Constant outcome) {
    return outcome.equals(Constant.SOME)
        ? known.rulesOut(Fact.compare(result, Fact.Relation.EQUALS, Constant.FALSE))
        : known.implies(Fact.compare(result, Fact.Relation.EQUALS, outcome));
  }

  /**
   * Whether an instruction is there to throw: the body recovers if it does, and fails if it does
   * not.
   */
  public boolean mustThrow(int instruction) {
    List<Integer> handlers = body.node(instruction).handlers();
    return !handlers.isEmpty()
        && !flow.course.successors(instruction).isEmpty()
        && !exits(instruction, at -> false)
        && handlers.stream()
            .anyMatch(handler -> isExit(handler, Condition.ALWAYS) || exits(handler, at -> false));
  }

  /** The instructions at which a value comes to mean another object, as a loop goes round. */
  public static IntPredicate renewing(Value value) {
    Path name = value.name();
    return at ->
        (name != null && name.root().isLocal() && name.root().index() == at)
            || value.any(object -> object.root().isLocal() && object.root().index() == at);
  }

  /** Breadth first, so the nearest goal is found. */
  private @Nullable Visit search(
      int from, Condition start, Goal goal, IntPredicate barrier, boolean throwing) {
    @Nullable Visit[] visits = new Visit[body.size()];
    Deque<Visit> open = new ArrayDeque<>();
    List<Integer> first = from == ENTRY ? List.of(0) : flow.course.successors(from);
    offer(from, first.isEmpty() ? body.node(from).handlers() : first, start, visits, open);
    while (!open.isEmpty()) {
      if (--budget < 0) {
        throw new OverBudgetException("it has too many routes to search");
      }
      Visit visit = open.remove();
      if (barrier.test(visit.at)) {
        continue;
      } else if (goal.isMet(visit.at, visit.known)) {
        return visit;
      }
      offer(visit.at, flow.course.successors(visit.at), visit.known, visits, open);
      if (throwing) {
        offer(visit.at, body.node(visit.at).handlers(), visit.known, visits, open);
      }
    }
    return null;
  }

  private void offer(
      int from,
      List<Integer> targets,
      Condition before,
      @Nullable Visit[] visits,
      Deque<Visit> open) {
    for (int at : targets) {
      Condition known = facts.step(from, at, before);
      Visit last = visits[at];
      if (known != null && !isCovered(known, last)) {
        int earlier = last == null ? 0 : last.earlier + 1;
        Visit visit = new Visit(at, earlier < MAX_VISITS ? known : Condition.ALWAYS, earlier, last);
        visits[at] = visit;
        open.add(visit);
      }
    }
  }

  /** A route that knows more than an earlier one can go nowhere that the earlier cannot. */
  private static boolean isCovered(Condition known, @Nullable Visit last) {
    for (Visit visit = last; visit != null; visit = visit.previous) {
      if (known.includes(visit.known)) {
        return true;
      }
    }
    return false;
  }
}
