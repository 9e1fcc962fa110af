package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a method that issues handles: it files something in a container of its own, under a
 * key that it chose, and returns that key, bare or wrapped. The key then carries its issuer.
 */
final class Handles {
  private final Flow flow;
  private final List<Effect> filings = new ArrayList<>();

  private Handles(Flow flow) {
    this.flow = flow;
    for (Effect effect : flow.effects()) {
      Path container = effect.target();
      boolean files =
          effect.action() == Action.ADD
              || effect.action() == Action.PUT
              || effect.action() == Action.WRITE;
      if (files
          && container.root().kind() == Root.Kind.THIS
          && container.depth() == 1
          && container.field() != null) {
        filings.add(effect);
      }
    }
  }

  static Summary markIssued(Summary summary, Flow flow, TypeFacts types) {
    Value result = summary.result();
    Type type = flow.routine().getReturnType();
    if (result == null
        || result.isEmpty()
        || type.hasTag(TypeTag.BOOLEAN)
        || types.isMutableData(type)) {
      return summary;
    }
    Handles handles = new Handles(flow);
    return handles.filings.isEmpty() ? summary : handles.mark(summary, result, types);
  }

  private Summary mark(Summary summary, Value result, TypeFacts types) {
    List<Summary.Store> stores = new ArrayList<>();
    Value marked = result;
    Path container = containerKeyedBy(flow.result());
    if (container != null && result.all(Path::isFresh)) {
      for (Path handle : result) {
        stores.add(new Summary.Store(handle, Step.ISSUER, Value.of(container)));
      }
    } else if (container != null) {
      marked = issued(container, flow.routine().getReturnType(), stores);
    }
    for (Summary.Store store : summary.stores()) {
      boolean isPartOfHandle =
          store.object().isFresh()
              && result.contains(store.object())
              && store.step().field() != null;
      Type type = types.typeOf(Type.noType, store.step());
      Path keyed =
          isPartOfHandle && types.isInert(type)
              ? containerKeyedBy(flow.heap().read(store.object(), store.step()))
              : null;
      stores.add(
          keyed == null
              ? store
              : new Summary.Store(store.object(), store.step(), issued(keyed, type, stores)));
    }
    return summary.with(marked, stores, summary.effects());
  }

  private static Value issued(Path container, Type type, List<Summary.Store> stores) {
    Path key = new Path(new Root(Root.Kind.FRESH, -1, type, Set.of(), null, null));
    stores.add(new Summary.Store(key, Step.ISSUER, Value.of(container)));
    return Value.of(key);
  }

  private @Nullable Path containerKeyedBy(Value key) {
    if (key.isEmpty()
        || key.any(path -> path.root().kind() == Root.Kind.PARAMETER && path.isRoot())) {
      return null;
    }
    for (Effect filing : filings) {
      boolean isPosition =
          filing.action() == Action.ADD && key.contains(filing.target().then(Step.DERIVED));
      if (isPosition || isChosenKey(key, filing)) {
        return filing.target();
      }
    }
    return null;
  }

  /**
   * A key is chosen if it is a new object, or comes from a counter or from the container's size.
   */
  private boolean isChosenKey(Value key, Effect filing) {
    return key.any(
        path ->
            filing.key().any(used -> used.underived().equals(path.underived()))
                && (isBlank(path)
                    || path.underived().equals(filing.target())
                    || isCounter(path.underived())));
  }

  /** A key that is built from an argument is the caller's own, and valid in any storage. */
  private boolean isBlank(Path key) {
    return key.isFresh()
        && flow.heap().stepsWritten(key).stream()
            .noneMatch(
                step ->
                    flow.heap()
                        .read(key, step)
                        .any(part -> part.root().kind() == Root.Kind.PARAMETER));
  }

  private boolean isCounter(Path path) {
    return path.root().kind() == Root.Kind.THIS
        && !path.isRoot()
        && flow.first(
                effect ->
                    effect.action().mutates()
                        && (effect.target().equals(path)
                            || (effect.target().isThis() && path.step().equals(effect.field()))))
            != null;
  }
}
