package dev.borrowcheck.module.copies;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the merges that take over a source's inner collection for a new key, and add to that for a
 * known one: {@code all.merge(key, list, (a, b) -> { a.addAll(b); return a; })}.
 */
public final class Merges {
  /** The put that shares an inner collection, and the addition that then changes it. */
  public record Merge(Effect adoption, Path inner, Effect addition) {}

  private Merges() {}

  public static List<Merge> in(Flow flow, TypeFacts types) {
    List<Merge> found = new ArrayList<>();
    for (Effect put : flow.effects(Action.PUT)) {
      for (Path inner : put.isNow() ? put.value() : Value.NONE) {
        Effect addition =
            isSourcesOwn(inner, put, types)
                ? flow.first(change -> addsTo(change, put.target(), inner))
                : null;
        if (addition != null) {
          found.add(new Merge(put, inner, addition));
        }
      }
    }
    return found;
  }

  private static boolean isSourcesOwn(Path inner, Effect put, TypeFacts types) {
    return !inner.isRoot()
        && inner.step().equals(Step.ELEMENT)
        && inner.root().isInput()
        && !inner.startsWith(put.target())
        && types.is(inner, Trait.COLLECTION)
        && types.isMutableData(types.typeOf(inner));
  }

  private static boolean addsTo(Effect change, Path merged, Path inner) {
    return (change.action() == Action.ADD || change.action() == Action.PUT)
        && change.isNow()
        && (change.target().equals(inner) || change.target().equals(merged.then(Step.ELEMENT)))
        && change.value().contains(inner.then(Step.ELEMENT));
  }
}
