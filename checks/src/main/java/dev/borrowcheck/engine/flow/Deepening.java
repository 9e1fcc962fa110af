package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes a body that overwrites the slots of a new container, or empties it, to get to all of them:
 * {@code copy = rows.clone(); for (...) copy[i] = copy[i].clone();}. Each such store is weak by
 * itself, so the old elements would still show.
 */
final class Deepening {
  /** The containers that have none of their old elements, and what each has been given since. */
  private final Map<Path, Value> renewed = new LinkedHashMap<>();

  Deepening(Body body, List<Effect> effects) {
    for (Effect effect : effects) {
      Path container = effect.target();
      if (container.isFresh() && effect.isNow() && (empties(effect) || overwrites(effect, body))) {
        renewed.putIfAbsent(container, Value.NONE);
      }
      if (!renewed.isEmpty() && effect.action().inserts() && effect.field() == null) {
        renewed.computeIfPresent(container, (same, given) -> given.or(effect.value()));
      }
    }
  }

  /** The heap as the body is left, less the elements that are gone by then. */
  Heap of(Heap last) {
    Heap heap = last;
    for (Map.Entry<Path, Value> container : renewed.entrySet()) {
      Value old = heap.read(container.getKey(), Step.ELEMENT);
      if (!old.all(Deepening::isNew)) {
        Value kept = old.filter(Deepening::isNew).or(container.getValue());
        heap = heap.set(container.getKey(), Step.ELEMENT, kept);
      }
    }
    return heap;
  }

  /** Only a shallow copy has old elements; any other container is a buffer that is used again. */
  private static boolean empties(Effect effect) {
    return effect.action() == Action.CLEAR
        && !effect.heap().linked(effect.target(), Step.SOURCE).isEmpty();
  }

  /** A callee's loop, such as that of {@code replaceAll}, shows as a write with no known key. */
  private static boolean overwrites(Effect write, Body body) {
    Action action = write.action();
    return (action == Action.WRITE || action == Action.PUT || action == Action.REPLACE)
        && !write.value().isEmpty()
        && write.value().all(Deepening::isNew)
        && (write.key().contains(Path.UNKNOWN)
            || write.isInCallback()
            || (action == Action.WRITE
                && write.value().any(made -> !write.heap().linked(made, Step.SOURCE).isEmpty()))
            || body.flowsTo(write.at(), write.at()));
  }

  private static boolean isNew(Path element) {
    return element.isRoot() && element.root().isLocal();
  }
}
