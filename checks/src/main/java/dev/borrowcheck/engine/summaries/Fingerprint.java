package dev.borrowcheck.engine.summaries;

import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A number that changes when a summary does, though its objects are new each time. */
final class Fingerprint {
  private Fingerprint() {}

  static int of(@Nullable Summary summary) {
    if (summary == null) {
      return 0;
    }
    int sum = 1 + shape(summary.result());
    Set<String> seen = new HashSet<>();
    for (Summary.Store store : summary.stores()) {
      boolean isVisible = store.object().root().isInput() || shape(store.value()) > 1;
      sum +=
          isVisible
                  && seen.add(
                      store.step() + "" + store.object().depth() + "=" + shape(store.value()))
              ? 31 + shape(store.value())
              : 0;
    }
    for (Effect effect : summary.effects()) {
      sum += effect.action().name().hashCode() + effect.target().depth() + effect.holds().size();
    }
    return sum;
  }

  private static int shape(@Nullable Value value) {
    int inputs = 0;
    int others = 0;
    for (Path path : value == null ? Value.NONE : value) {
      if (path.root().isInput()) {
        inputs += 7 * path.depth() + 3 * path.root().index() + 11;
      } else {
        others = 1;
      }
    }
    return 2 * inputs + others;
  }
}
