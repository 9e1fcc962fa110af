package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the solver found out about control: which edges are taken, and what holds on them. */
final class Course {
  private final Body body;
  private final @Nullable Fact[] stated;
  private final @Nullable Condition[] facts;
  private final Value[] results;
  private final BitSet stops = new BitSet();
  private final Map<Integer, Map<Integer, State>> arrivals = new HashMap<>();

  Course(Body body, @Nullable Fact[] stated) {
    this.body = body;
    this.stated = stated;
    this.facts = new Condition[body.size()];
    this.results = new Value[body.size()];
  }

  void note(int at, Condition after, boolean stopsHere, Value result) {
    facts[at] = after;
    results[at] = result;
    stops.set(at, stopsHere);
  }

  void arrive(int from, int meeting, State state) {
    Map<Integer, State> known = arrivals.get(meeting);
    if (known == null) {
      known = new LinkedHashMap<>(4);
      arrivals.put(meeting, known);
    }
    known.put(from, state);
  }

  /** The state on each way into a meeting, by the instruction that it comes from. */
  Map<Integer, State> arrivals(int meeting) {
    return arrivals.getOrDefault(meeting, Map.of());
  }

  /** The fact that an instruction finds out, if it is a branch. */
  @Nullable Fact stated(int at) {
    return stated[at];
  }

  /** What holds after an instruction, on every route. */
  Condition factsAfter(int at) {
    Condition known = facts[at];
    return known == null ? Condition.ALWAYS : known;
  }

  /** What a call returns, or a variable is given. */
  Value result(int at) {
    return facts[at] == null ? Value.NONE : results[at];
  }

  /**
   * Where control goes on normally: nowhere after a call that never returns, or a branch that is
   * never taken.
   */
  List<Integer> successors(int at) {
    return stops.get(at) ? List.of() : body.node(at).successors();
  }
}
