package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes a loop that overwrites the slots of a new container to get to all of them: {@code copy =
 * rows.clone(); for (...) copy[i] = copy[i].clone();}. Each such store is weak by itself, so the
 * old elements would still show.
 */
final class Deepening {
  private final List<Effect> overwrites = new ArrayList<>();

  Deepening(Body body, List<Effect> effects) {
    for (Effect effect : effects) {
      if (overwritesAll(effect, body)) {
        overwrites.add(effect);
      }
    }
  }

  /** The heap as the body is left, less the elements that are overwritten by then. */
  Heap of(Heap last) {
    Heap heap = last;
    for (Effect write : overwrites) {
      Value old = heap.read(write.target(), Step.ELEMENT);
      if (!old.all(Deepening::isNew)) {
        heap =
            heap.set(write.target(), Step.ELEMENT, old.filter(Deepening::isNew).or(write.value()));
      }
    }
    return heap;
  }

  /** A callee's loop, such as that of {@code replaceAll}, shows as a write with no known key. */
  private static boolean overwritesAll(Effect write, Body body) {
    Action action = write.action();
    return (action == Action.WRITE || action == Action.PUT || action == Action.REPLACE)
        && write.target().isFresh()
        && write.isNow()
        && !write.value().isEmpty()
        && write.value().all(Deepening::isNew)
        && (write.key().contains(Path.UNKNOWN)
            || write.holds().stream().anyMatch(hold -> !hold.isLock())
            || body.flowsTo(write.at(), write.at()));
  }

  private static boolean isNew(Path element) {
    return element.isRoot() && element.root().isLocal();
  }
}
