package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a route knows as it goes: the facts of the branches that it takes, and what the variables
 * and fields that are tested later held on its way into each meeting. So after {@code found = x} it
 * does not get past {@code if (found == null)}.
 */
final class RouteFacts {
  private final Flow flow;
  private final Course course;

  /** The subjects that are tested more than once or merged; facts about others decide nothing. */
  private final Set<Path> tracked = new HashSet<>();

  private final Map<Integer, List<Path>> mergedAt = new HashMap<>();

  RouteFacts(Flow flow) {
    this.flow = flow;
    this.course = flow.course;
    Map<Path, Integer> tests = new HashMap<>();
    for (int at = 0; at < flow.body().size(); at++) {
      Fact fact = course.stated(at);
      // Each branch states its fact on both arms.
      if (fact != null
          && (tests.merge(fact.subject(), 1, Integer::sum) > 2 || isMerged(fact.subject()))) {
        track(fact.subject());
      }
    }
    for (Effect effect : flow.effects()) {
      Condition undecided = effect.occurrence().undecided();
      for (int i = 0; i < undecided.size(); i++) {
        track(undecided.get(i).subject());
      }
      if (effect.object().term() instanceof Path object && isMerged(object)) {
        track(object);
      }
      if (insertsObject(effect) && effect.value().term() instanceof Path value && isMerged(value)) {
        track(value);
      }
    }
    track(flow.result().term());
  }

  private boolean isMerged(Path name) {
    return flow.roots().cellOf(name) != null;
  }

  private void track(Term term) {
    Path subject =
        term instanceof Fact fact ? fact.subject() : term instanceof Path path ? path : null;
    Cell cell = subject == null || !tracked.add(subject) ? null : flow.roots().cellOf(subject);
    if (subject != null && cell != null) {
      int meeting = subject.root().index();
      mergedAt.computeIfAbsent(meeting, key -> new ArrayList<>()).add(subject);
      for (State arrival : course.arrivals(meeting).values()) {
        track(cell.in(arrival).term());
      }
    }
  }

  /** What is known just after an effect has happened. */
  Condition after(Effect effect) {
    Condition known = course.factsAfter(effect.at()).and(effect.occurrence().when());
    Constant outcome = effect.occurrence().outcome();
    if (course.result(effect.at()).term() instanceof Path result && !outcome.equals(Constant.ANY)) {
      known = state(known, result, outcome);
    }
    return known;
  }

  /**
   * What is known after going on to an instruction and past it; null if the route cannot be taken.
   */
  @Nullable Condition step(int from, int at, Condition known) {
    Condition next = known.isAlways() ? known : known.filter(fact -> survives(fact, at));
    State arrival = mergedAt.containsKey(at) ? course.arrivals(at).get(from) : null;
    if (arrival != null) {
      for (Path merged : mergedAt.getOrDefault(at, List.of())) {
        next =
            carry(
                merged,
                Objects.requireNonNull(flow.roots().cellOf(merged)).in(arrival),
                known.and(arrival.facts),
                next);
      }
    }
    Fact stated = course.stated(at);
    if (stated == null) {
      return next;
    }
    return next.rulesOut(stated)
        ? null
        : tracked.contains(stated.subject()) ? next.and(stated) : next;
  }

  /** A name gets a new value where it is defined, and unknown code may assign any field. */
  private boolean survives(Fact fact, int at) {
    Path subject = fact.subject();
    if (fact.relation() == Fact.Relation.OTHER
        || fact.relation() == Fact.Relation.CONTAINS
        || defines(at, subject)
        || (fact.operand() instanceof Path operand && defines(at, operand))) {
      return false;
    }
    VarSymbol field = subject.field();
    long flags =
        field != null
            ? field.flags()
            : subject.isRoot() || !subject.step().isState() ? Flags.FINAL : 0;
    return (flags & Flags.FINAL) != 0
        || ((flags & Flags.VOLATILE) == 0
            && flow.firstAt(
                    at, effect -> effect.action() == Action.JOIN || effect.action() == Action.RUN)
                == null);
  }

  private static boolean defines(int at, Path name) {
    return name.root().isLocal() && name.root().index() == at;
  }

  /**
   * Restates what is known of the value that comes into a meeting as facts about the merged name.
   */
  private Condition carry(Path merged, Value value, Condition known, Condition next) {
    Term term = known.evaluate(value.term());
    if (term instanceof Constant constant) {
      return state(next, merged, constant);
    }
    if (!(term instanceof Path name)) {
      return next;
    }
    Condition carried =
        name.isFresh() ? next.and(new Fact(merged, Fact.Relation.EQUALS, name, true)) : next;
    for (Fact fact : known.facts()) {
      if (fact.subject().equals(name) && (fact.operand() instanceof Constant || isChoice(fact))) {
        carried = carried.and(new Fact(merged, fact.relation(), fact.operand(), fact.holds()));
      }
    }
    boolean isObject =
        !isMerged(name)
            && value.all(path -> !path.isDerived())
            && (name.isFresh() || startsAsNull(merged));
    return isObject ? state(carried, merged, Constant.SOME) : carried;
  }

  /** Whether a route's facts leave an effect its object: that is not null, nor another new one. */
  static boolean allow(Condition known, Effect effect) {
    Term object = effect.object().term();
    return !known.contradicts(effect.occurrence().undecided())
        && !known.evaluate(object).equals(Constant.NULL)
        && !(insertsObject(effect) && known.evaluate(effect.value().term()).equals(Constant.NULL))
        && !known.any(
            fact ->
                fact.subject().equals(object)
                    && isChoice(fact)
                    && !fact.operand().equals(effect.target()));
  }

  private static boolean insertsObject(Effect effect) {
    return effect.action().inserts() && effect.field() == null && !effect.value().isEmpty();
  }

  /** A fact that tells which of several new objects a variable holds. */
  private static boolean isChoice(Fact fact) {
    return fact.holds()
        && fact.relation() == Fact.Relation.EQUALS
        && fact.operand() instanceof Path object
        && object.isFresh();
  }

  /** A variable that is null until something is found holds what is found, and that is not null. */
  boolean startsAsNull(Path merged) {
    return constantsIn(merged, new HashSet<>()).contains(Constant.NULL);
  }

  /** The enum constants that meet in a name. */
  List<Constant> enumConstantsIn(Term name) {
    return constantsIn(name, new HashSet<>()).stream().filter(Constant::isEnum).toList();
  }

  private List<Constant> constantsIn(Term term, Set<Path> seen) {
    List<Constant> found = new ArrayList<>();
    Cell cell = term instanceof Path name && seen.add(name) ? flow.roots().cellOf(name) : null;
    if (term instanceof Constant constant) {
      found.add(constant);
    } else if (cell != null && term instanceof Path merged) {
      for (State arrival : course.arrivals(merged.root().index()).values()) {
        found.addAll(constantsIn(cell.in(arrival).term(), seen));
      }
    }
    return found;
  }

  private static Condition state(Condition known, Path subject, Constant value) {
    if (value.equals(Constant.SOME)) {
      return known
          .and(new Fact(subject, Fact.Relation.GREATER, Constant.FALSE, true))
          .and(new Fact(subject, Fact.Relation.EQUALS, Constant.NULL, false));
    }
    return value.isExact()
        ? known.and(new Fact(subject, Fact.Relation.EQUALS, value, true))
        : known;
  }
}
