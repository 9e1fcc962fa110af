package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a body's flow down to what its callers can notice. What lies deep in other objects is
 * bounded, so summaries stay small however long the call chains are.
 */
final class Summariser {
  private static final int MAX_DEEP_STORES = 24;
  private static final int MAX_NESTING = 2;

  private final Flow flow;
  private final Heap heap;
  private final TypeFacts types;
  private final CallerScope scope;
  private final List<Summary.Store> stores = new ArrayList<>();

  private Summariser(Flow flow, Heap heap, TypeFacts types) {
    this.types = types;
    this.flow = flow;
    this.heap = heap;
    this.scope = new CallerScope(flow);
  }

  /** Null if the body always throws but may be a stand-in for overrides that really run. */
  static @Nullable Summary of(Flow flow, TypeFacts types) {
    Flow.Exit exit = flow.exit();
    if (exit != null) {
      return new Summariser(flow, exit.heap(), types).summarise(exit);
    }
    MethodSymbol routine = flow.routine();
    boolean isFinal = (routine.flags() & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL)) != 0;
    return isFinal && !Routines.constructs(routine) && routine.getReturnType().hasTag(TypeTag.VOID)
        ? Summary.HALTS
        : null;
  }

  private Summary summarise(Flow.Exit exit) {
    Value result = scope.show(exit.result(), true);
    if (result.term() instanceof Constant
        && !result.isUnset()
        && Routines.isOverridable(flow.routine())) {
      // A constant result is a default, which is there to be overridden.
      result = result.withTerm(Constant.ANY);
    }
    List<Path> written = heap.objects();
    addStoresIntoInputs(written);
    int opened = addStoresIntoAdmitted(0);
    List<Effect> effects = new EffectSummariser(flow, scope, types).effects();
    addStoresIntoAdmitted(opened);
    return new Summary(
        result,
        stores,
        effects,
        scope.show(exit.acquired()),
        scope.show(exit.released()),
        exit.conferred(),
        scope
            .shown(exit.facts())
            .filter(
                fact ->
                    fact.relation() != Fact.Relation.OTHER
                        && fact.relation() != Fact.Relation.CONTAINS));
  }

  private void addStoresIntoInputs(List<Path> written) {
    int deep = 0;
    for (Path object : written) {
      for (Step step : scope.isVisible(object) ? heap.stepsWritten(object) : List.<Step>of()) {
        Value value = heap.read(object, step);
        Value changed = value.filter(path -> !path.equals(object.then(step)));
        boolean mayBeSet =
            object.isRoot() && !step.isContent() && !value.term().equals(object.then(step));
        boolean unchanged = step.isState() || (changed.isEmpty() && !value.isEmpty() && !mayBeSet);
        if (!unchanged
            && (object.depth() < 2 || changed.any(held -> leadsToInput(held, MAX_NESTING)))
            && scope.isVisible(object.then(step))
            && (object.isRoot() || deep++ < MAX_DEEP_STORES)) {
          stores.add(
              new Summary.Store(
                  object, step, scope.show(step.isContent() ? changed : value, object.isRoot())));
        }
      }
    }
  }

  private int addStoresIntoAdmitted(int first) {
    List<Path> admitted = scope.admitted();
    for (int i = first; i < admitted.size(); i++) {
      Path object = admitted.get(i);
      boolean isResult = flow.result().contains(object);
      // What a copy is not said to hold, it is taken to share with its source.
      boolean isWhole = isResult || heap.written(object, Step.SOURCE) != null;
      for (Step step : heap.stepsWritten(object)) {
        if (!step.isState() && (isWhole || isTelling(object, step))) {
          stores.add(
              new Summary.Store(
                  object, step, scope.show(heap.read(object, step), isResult && !step.isLink())));
        }
      }
    }
    return admitted.size();
  }

  /**
   * Whether callers need to know what a place in an inner object holds: it is data, or a way to one
   * of their own objects. The rest of what a constructor builds would only swell their heaps.
   */
  private boolean isTelling(Path object, Step step) {
    return step.isLink()
        || step.isContent()
        || heap.read(object, step)
            .any(
                held ->
                    (types.is(held, Trait.DATA) && held.isFresh())
                        || leadsToInput(held, MAX_NESTING));
  }

  private boolean leadsToInput(Path object, int nesting) {
    if (!object.isFresh()) {
      return object.root().isInput() && !object.isDerived();
    }
    for (Step step : nesting == 0 ? List.<Step>of() : heap.stepsWritten(object)) {
      if (heap.read(object, step).any(held -> leadsToInput(held, nesting - 1))) {
        return true;
      }
    }
    return false;
  }
}
