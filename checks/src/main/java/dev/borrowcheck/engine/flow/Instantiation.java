package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a summary at one call: replays its effects, stores and locks in the caller's terms. */
final class Instantiation {
  private final Calls calls;
  private final Summary summary;
  private final Type resultType;
  private final Recorder recorder;
  private final Setting setting;
  private final State state;
  private final Substitution terms;
  private boolean runsAtOnce;

  Instantiation(
      Calls calls,
      Summary summary,
      Value receiver,
      List<Value> arguments,
      Type resultType,
      Recorder recorder,
      Setting setting) {
    this.calls = calls;
    this.summary = summary;
    this.resultType = resultType;
    this.recorder = recorder;
    this.setting = setting;
    this.state = recorder.state();
    this.terms =
        new Substitution(calls, summary, receiver, arguments, resultType, recorder, setting);
  }

  /** Returns the call's result, if the summary gives one. */
  @Nullable Value apply(boolean receiverIsThreadSafe) {
    fillLocalObjects();
    for (Effect effect : summary.effects()) {
      replay(effect, receiverIsThreadSafe && effect.target().root().kind() == Root.Kind.THIS);
    }
    if (terms.hasBound()) {
      fillLocalObjects();
    }
    if (setting.timing() == Timing.NOW || setting.timing() == Timing.PARALLEL) {
      storeIntoInputs();
      changeLocks();
      if (setting.closures() == 0) {
        addEnsured();
      }
    }
    Value result = summary.result();
    return result == null ? null : terms.resolve(result);
  }

  private void addEnsured() {
    for (int i = 0; i < summary.ensures().size(); i++) {
      if (terms.restate(summary.ensures().get(i)) instanceof Fact fact) {
        state.facts = state.facts.and(fact);
      }
    }
  }

  private void fillLocalObjects() {
    List<Summary.Store> stores = summary.stores();
    // The stores into one object come in a row.
    Path last = null;
    for (Summary.Store store : stores) {
      if (!store.object().equals(last)
          && terms.isLocal(store.object())
          && store.object().isRoot()) {
        state.heap = state.heap.without(terms.local(store.object()));
      }
      last = store.object();
    }
    for (int first = 0, end = 0; first < stores.size(); first = end) {
      Path object = stores.get(first).object();
      while (end < stores.size() && stores.get(end).object().equals(object)) {
        end++;
      }
      if (terms.isLocal(object)) {
        fill(terms.local(object), stores.subList(first, end));
      }
    }
  }

  private void fill(Path object, List<Summary.Store> stores) {
    List<Step> steps = new ArrayList<>(stores.size());
    List<Value> values = new ArrayList<>(stores.size());
    for (Summary.Store store : stores) {
      Value value = terms.resolve(store.value());
      // Constants are no objects, and yet two reads of them need names to be told apart.
      if (!store.step().isContent() || !value.isEmpty() || value.isUnset()) {
        steps.add(store.step());
        values.add(value);
      }
    }
    state.heap = state.heap.set(object, steps, values);
  }

  private void storeIntoInputs() {
    for (Summary.Store store : summary.stores()) {
      if (!store.object().root().isInput() && !terms.isBound(store.object())) {
        continue;
      }
      Value objects = terms.resolve(store.object());
      Value value = terms.resolve(store.value());
      if (setting.closures() == 0) {
        state.assign(objects, store.step(), value, calls.roots);
      } else {
        // The closure may never run.
        for (Path object : objects) {
          state.heap = state.heap.add(object, store.step(), value.withTerm(Constant.ANY));
        }
      }
    }
  }

  private void changeLocks() {
    for (Hold lock : terms.resolve(summary.releases())) {
      if (!state.unlock(lock) && !calls.released.contains(lock)) {
        calls.released.add(lock);
      }
    }
    for (Hold lock : terms.resolve(summary.acquires())) {
      state.lock(lock.on(lock.object(), setting.trace().origin()));
    }
  }

  private void replay(Effect effect, boolean atomic) {
    Value object = terms.resolve(effect.target());
    if (object.isEmpty() && effect.action() != Action.SPAWN && effect.action() != Action.JOIN) {
      return;
    }
    if (effect.action() == Action.SPAWN) {
      runsAtOnce = object.all(executor -> executor.madeAs(Trait.DIRECT));
      if (runsAtOnce) {
        return;
      }
    }
    Condition undecided = terms.undecided(effect.occurrence().when());
    if (undecided == null) {
      return;
    }
    List<Value> operands = new ArrayList<>(effect.operands().size());
    for (Value operand : effect.operands()) {
      operands.add(terms.resolve(operand));
    }
    Setting inner =
        setting.within(
            effect,
            terms.resolve(effect.holds()),
            timingOf(effect),
            atomic,
            undecided,
            outcomeOf(effect));
    if (effect.action() != Action.RUN) {
      recorder.record(effect.action(), object, operands, effect.field(), null, inner);
      return;
    }
    Path standIn = effect.result();
    Type type = standIn == null ? calls.types.symbols().voidType : terms.typeOf(standIn);
    MethodSymbol method =
        effect.trace() == null || effect.where().leaf().callee() == null || !isDirectRun(effect)
            ? null
            : effect.where().leaf().callee();
    Value result =
        calls.run(
            object,
            method,
            operands,
            type,
            standIn == null ? effect.target() : standIn,
            recorder,
            inner);
    if (standIn != null) {
      terms.bind(standIn, result);
    }
  }

  /** A library's collection says by its result whether it has changed. */
  private Constant outcomeOf(Effect effect) {
    if (effect.trace() != null || !effect.action().resizes()) {
      return effect.occurrence().outcome();
    }
    return resultType.hasTag(TypeTag.BOOLEAN)
        ? Constant.TRUE
        : effect.action() == Action.REMOVE ? Constant.SOME : Constant.ANY;
  }

  /** Whether the callee itself calls the object's method, rather than handing it to a library. */
  private boolean isDirectRun(Effect run) {
    MethodSymbol called = run.where().leaf().callee();
    return called != null
        && calls.types.extend(calls.types.classOf(calls.types.typeOf(run.target())), called.owner);
  }

  private Timing timingOf(Effect effect) {
    for (Hold hold : effect.holds()) {
      if (!hold.isLock() && Views.isParallel(terms.resolve(hold.object()), state.heap)) {
        return Timing.PARALLEL;
      }
    }
    return runsAtOnce && effect.timing().isOffThread() ? Timing.NOW : effect.timing();
  }
}
