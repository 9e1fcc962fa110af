package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies a summary at one call: restates its paths in the caller's terms, and replays it. */
final class Instantiation {
  private final Calls calls;
  private final Summary summary;
  private final Value receiver;
  private final List<Value> arguments;
  private final Recorder recorder;
  private final Setting setting;
  private final State state;
  private final Heap before;
  private final Map<Path, Value> resolved = new HashMap<>();

  /** What the closures returned that the callee ran, by the callee's stand-ins for it. */
  private final Map<Path, Value> returned = new HashMap<>(2);

  private Type resultType = Type.noType;

  Instantiation(
      Calls calls,
      Summary summary,
      Value receiver,
      List<Value> arguments,
      Recorder recorder,
      Setting setting) {
    this.calls = calls;
    this.summary = summary;
    this.receiver = receiver;
    this.arguments = arguments;
    this.recorder = recorder;
    this.setting = setting;
    this.state = recorder.state();
    this.before = state.heap;
  }

  /** Returns the call's result, if the summary gives one. */
  @Nullable Value apply(Type type, boolean receiverIsThreadSafe) {
    resultType = type;
    fillLocalObjects();
    for (Effect effect : summary.effects()) {
      replay(effect, receiverIsThreadSafe && effect.target().root().kind() == Root.Kind.THIS);
    }
    if (!returned.isEmpty()) {
      fillLocalObjects();
    }
    if (setting.timing() == Timing.NOW || setting.timing() == Timing.PARALLEL) {
      storeIntoInputs();
      changeLocks();
    }
    Value result = summary.result();
    return result == null ? null : resolve(result);
  }

  private void fillLocalObjects() {
    List<Summary.Store> stores = summary.stores();
    // The stores into one object come in a row.
    Path last = null;
    for (Summary.Store store : stores) {
      if (!store.object().equals(last) && isLocal(store.object()) && store.object().isRoot()) {
        state.heap = state.heap.without(local(store.object()));
      }
      last = store.object();
    }
    for (int first = 0, end = 0; first < stores.size(); first = end) {
      Path object = stores.get(first).object();
      while (end < stores.size() && stores.get(end).object().equals(object)) {
        end++;
      }
      if (isLocal(object)) {
        fill(local(object), stores.subList(first, end));
      }
    }
  }

  private void fill(Path object, List<Summary.Store> stores) {
    List<Step> steps = new ArrayList<>(stores.size());
    List<Value> values = new ArrayList<>(stores.size());
    for (Summary.Store store : stores) {
      steps.add(store.step());
      values.add(resolve(store.value()));
    }
    state.heap = state.heap.set(object, steps, values);
  }

  private boolean isLocal(Path object) {
    return object.root().isLocal() && (returned.isEmpty() || !returned.containsKey(object.start()));
  }

  private void storeIntoInputs() {
    for (Summary.Store store : summary.stores()) {
      if (!store.object().root().isInput()) {
        continue;
      }
      Value objects = resolve(store.object());
      Value value = resolve(store.value());
      if (setting.closures() == 0) {
        state.heap = state.heap.assign(objects, store.step(), value);
      } else {
        // The closure may never run.
        for (Path object : objects) {
          state.heap = state.heap.add(object, store.step(), value);
        }
      }
    }
  }

  private void changeLocks() {
    for (Hold lock : resolve(summary.releases())) {
      if (!state.unlock(lock) && !calls.released.contains(lock)) {
        calls.released.add(lock);
      }
    }
    for (Hold lock : resolve(summary.acquires())) {
      state.lock(new Hold(lock.kind(), lock.object(), setting.trace().origin()));
    }
  }

  private void replay(Effect effect, boolean atomic) {
    Value object = resolve(effect.target());
    if (object.isEmpty() && effect.action() != Action.SPAWN && effect.action() != Action.JOIN) {
      return;
    }
    List<Value> operands = new ArrayList<>(effect.operands().size());
    for (Value operand : effect.operands()) {
      operands.add(resolve(operand));
    }
    Setting inner =
        setting.within(
            effect.trace(),
            resolve(effect.holds()),
            timingOf(effect),
            effect.isExact(),
            atomic || effect.atomic(),
            effect.certain());
    if (effect.action() != Action.RUN) {
      recorder.record(effect.action(), object, operands, effect.field(), null, inner);
      return;
    }
    Path standIn = effect.result();
    Type type = standIn == null ? calls.types.symbols().voidType : typeOf(standIn);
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
      returned.put(standIn, result);
      resolved.keySet().removeIf(path -> path.startsWith(standIn));
    }
  }

  /** Whether the callee itself calls the object's method, rather than handing it to a library. */
  private boolean isDirectRun(Effect run) {
    MethodSymbol called = run.where().leaf().callee();
    return called != null
        && calls.types.extend(calls.types.classOf(calls.types.typeOf(run.target())), called.owner);
  }

  private Timing timingOf(Effect effect) {
    for (Hold hold : effect.holds()) {
      if (!hold.isLock() && Views.isParallel(resolve(hold.object()), state.heap)) {
        return Timing.PARALLEL;
      }
    }
    return effect.timing();
  }

  private List<Hold> resolve(List<Hold> holds) {
    if (holds.isEmpty()) {
      return holds;
    }
    List<Hold> all = new ArrayList<>(holds.size());
    for (Hold hold : holds) {
      Value object =
          hold.isLock() ? resolve(hold.path()) : Views.iterated(resolve(hold.object()), state.heap);
      if (hold.isLock() || !object.isEmpty()) {
        all.add(
            new Hold(
                hold.kind(),
                object,
                hold.taken() == null ? setting.trace().origin() : hold.taken()));
      }
    }
    return all;
  }

  private Value resolve(Value value) {
    Value result = Value.NONE;
    for (int i = 0; i < value.size(); i++) {
      result = result.or(resolve(value.get(i)));
    }
    Path name = value.name();
    if (value.size() > 1 && name != null && name.root().isInput()) {
      result = result.named(resolve(name).name());
    }
    return result.isEmpty() ? result : result.takenUnder(resolve(value.takenUnder()));
  }

  private Value resolve(Path path) {
    if (path.isRoot() && !path.root().isLocal()) {
      return lookUp(path);
    }
    Value value = resolved.get(path);
    if (value == null) {
      value = lookUp(path);
      resolved.put(path, value);
    }
    return value;
  }

  private Value lookUp(Path path) {
    Root root = path.root();
    if (isLocal(path)) {
      return Value.of(local(path));
    }
    if (!path.isRoot()) {
      Heap heap = root.isLocal() ? state.heap : before;
      return state.load(heap, resolve(path.parent()), path.step());
    }
    return switch (root.kind()) {
      case THIS -> receiver;
      case PARAMETER -> root.index() < arguments.size() ? arguments.get(root.index()) : Value.NONE;
      case STATICS -> Value.of(calls.roots.statics());
      case NEW, FRESH, OPAQUE, UNKNOWN -> returned.getOrDefault(path, Value.UNKNOWN);
    };
  }

  /** The caller's name for an object that the callee made or obtained. */
  private Path local(Path theirs) {
    if (!theirs.isRoot()) {
      return local(theirs.parent()).then(theirs.step());
    }
    Root root = theirs.root();
    int at = recorder.at();
    Path known = calls.roots.local(at, theirs);
    return known != null
        ? known
        : calls.roots.newLocal(
            theirs,
            new Root(
                root.kind(),
                at,
                typeOf(theirs),
                root.traits(),
                root.code(),
                setting.trace().then(root.made())));
  }

  /** A model names no types, and a generic callee knows less about them than its caller. */
  private Type typeOf(Path theirs) {
    Type type = theirs.root().type();
    Value result = summary.result();
    boolean vague = type.hasTag(TypeTag.NONE) || type.hasTag(TypeTag.TYPEVAR);
    if (vague && result != null && result.contains(theirs)) {
      return resultType;
    }
    return type.hasTag(TypeTag.NONE) ? calls.types.symbols().objectType : type;
  }
}
