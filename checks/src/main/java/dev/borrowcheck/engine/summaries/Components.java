package dev.borrowcheck.engine.summaries;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Tarjan's strongly connected components, with a stack of its own so that no call chain is too
 * long.
 */
public final class Components<T> {
  private final class Visit {
    final T node;
    final Iterator<T> edges;
    final int index = visits.size();
    int lowest = index;
    boolean open = true;

    Visit(T node) {
      this.node = node;
      this.edges = successors.apply(node).iterator();
    }
  }

  private final Function<T, ? extends Iterable<T>> successors;
  private final Map<T, Visit> visits = new HashMap<>();
  private final Deque<Visit> path = new ArrayDeque<>();
  private final Deque<Visit> unassigned = new ArrayDeque<>();

  private Components(Function<T, ? extends Iterable<T>> successors) {
    this.successors = successors;
  }

  /** Hands over each component reachable from {@code start}, after all those that it reaches. */
  public static <T> void visit(
      T start, Function<T, ? extends Iterable<T>> successors, Consumer<List<T>> action) {
    new Components<>(successors).run(start, action);
  }

  private void run(T start, Consumer<List<T>> action) {
    enter(start);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.edges.hasNext()) {
        T next = visit.edges.next();
        Visit known = visits.get(next);
        if (known == null) {
          enter(next);
        } else if (known.open) {
          visit.lowest = Math.min(visit.lowest, known.index);
        }
        continue;
      }
      path.pop();
      if (visit.lowest == visit.index) {
        action.accept(componentOf(visit));
      } else {
        path.element().lowest = Math.min(path.element().lowest, visit.lowest);
      }
    }
  }

  private void enter(T node) {
    Visit visit = new Visit(node);
    visits.put(node, visit);
    path.push(visit);
    unassigned.push(visit);
  }

  /** The members, the last found first, which puts most callees before their callers. */
  private List<T> componentOf(Visit root) {
    List<T> members = new ArrayList<>();
    while (root.open) {
      Visit member = unassigned.pop();
      member.open = false;
      members.add(member.node);
    }
    return members;
  }
}
