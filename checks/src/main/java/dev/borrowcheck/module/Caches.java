package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;

/** Recognises fields that only save work. */
public final class Caches {
  private Caches() {}

  /** Whether a routine is a getter that fills a field on first use. */
  public static boolean fillsLazily(Flow flow, VarSymbol field) {
    Step step = Step.field(field);
    Path old = flow.roots().self().then(step);
    return !flow.storesTo(step).isEmpty()
        && flow.result().contains(old)
        && flow.storesTo(step).stream()
            .allMatch(
                store ->
                    !store.value().contains(old.then(Step.DERIVED))
                        && store.value().any(flow.result()::contains));
  }
}
