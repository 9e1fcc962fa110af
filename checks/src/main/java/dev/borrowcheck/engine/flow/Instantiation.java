package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Condition known;
  private final Map<Path, Value> resolved = new HashMap<>();

  /** What the closures returned that the callee ran, by the callee's stand-ins for it. */
  private final Map<Path, Value> returned = new HashMap<>(2);

  private Type resultType = Type.noType;
  private boolean runsAtOnce;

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
    this.known = setting.occurrence().condition();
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
      if (setting.closures() == 0) {
        addEnsured();
      }
    }
    Value result = summary.result();
    return result == null ? null : resolve(result);
  }

  private void addEnsured() {
    for (int i = 0; i < summary.ensures().size(); i++) {
      if (restate(summary.ensures().get(i)) instanceof Fact fact) {
        state.facts = state.facts.and(fact);
      }
    }
  }

  /** What is left of a callee's condition for the caller to meet; null if it cannot be met. */
  private @Nullable Condition undecided(Condition theirs) {
    Condition left = Condition.ALWAYS;
    for (int i = 0; i < theirs.size(); i++) {
      Fact fact = theirs.get(i);
      Term truth = restate(fact);
      if (truth.equals(Constant.FALSE)) {
        return null;
      } else if (truth instanceof Fact open) {
        left = left.and(open);
      } else if (!truth.equals(Constant.TRUE) && fact.isAboutState() && !isPassingData(fact)) {
        left = left.and(Fact.UNDECIDED);
      }
    }
    return left;
  }

  /**
   * What a library gives a callback, as in {@code thenAccept(ok -> ...)}, is no flag of the
   * program.
   */
  private boolean isPassingData(Fact fact) {
    return setting.closures() > 0 && fact.subject().isParameter();
  }

  /** The truth of a callee's fact in the caller's terms, as far as the caller knows it. */
  private Term restate(Fact fact) {
    if (fact.subject().isUnknown()) {
      return fact;
    }
    Value subject = resolve(fact.subject());
    if (fact.relation() == Fact.Relation.OTHER) {
      // A test of what a container holds stays one after the caller has put more into it.
      Path tested = fact.subject();
      Path container =
          subject.size() > 1 && !tested.isRoot() && tested.step().isContent()
              ? resolve(tested.parent()).only()
              : null;
      Path source = container != null ? container.then(tested.step()) : subject.only();
      return source == null
          ? Constant.ANY
          : new Fact(source.underived(), fact.relation(), fact.operand(), fact.holds());
    }
    Term truth =
        fact.operand() instanceof Term operand
            ? calls.comparisons.compare(
                subject,
                fact.relation(),
                operand instanceof Path path ? resolve(path) : Value.ofTerm(operand))
            : calls.comparisons.isInstance(subject, (ClassSymbol) fact.operand());
    return known.evaluate(fact.holds() ? truth : Fact.not(truth));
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
      Value value = resolve(store.value());
      // Constants are no objects, and yet two reads of them need names to be told apart.
      if (!store.step().isContent() || !value.isEmpty() || value.isUnset()) {
        steps.add(store.step());
        values.add(value);
      }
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
          state.heap = state.heap.add(object, store.step(), value.withTerm(Constant.ANY));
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
    if (effect.action() == Action.SPAWN) {
      runsAtOnce = object.all(executor -> executor.madeAs(Trait.DIRECT));
      if (runsAtOnce) {
        return;
      }
    }
    Condition undecided = undecided(effect.occurrence().when());
    if (undecided == null) {
      return;
    }
    List<Value> operands = new ArrayList<>(effect.operands().size());
    for (Value operand : effect.operands()) {
      operands.add(resolve(operand));
    }
    Setting inner =
        setting.within(
            effect,
            resolve(effect.holds()),
            timingOf(effect),
            atomic,
            undecided,
            outcomeOf(effect));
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
      if (!hold.isLock() && Views.isParallel(resolve(hold.object()), state.heap)) {
        return Timing.PARALLEL;
      }
    }
    return runsAtOnce && effect.timing().isOffThread() ? Timing.NOW : effect.timing();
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
    if (value.isUnset()) {
      return value;
    }
    Value result = Value.NONE;
    int alternatives = 0;
    for (int i = 0; i < value.size(); i++) {
      Condition guard = undecided(value.guard(i));
      if (guard != null) {
        // The old value that 'if (other.x != null) x = copy(other.x)' leaves in a clone is null.
        result = result.or(resolve(value.get(i)).given(guard).onlyIf(guard));
        alternatives++;
      }
    }
    Path name = value.name();
    if (alternatives > 1 && name != null && name.root().isInput()) {
      result = result.named(resolve(name).name());
    }
    if (value.size() != 1 || !value.term().equals(value.get(0))) {
      result = result.withTerm(resolve(value.term()));
    }
    return result.isEmpty() ? result : result.takenUnder(resolve(value.takenUnder()));
  }

  private Term resolve(Term term) {
    if (term instanceof Path path) {
      return path.root().isInput() ? resolve(path).term() : Constant.ANY;
    }
    return term instanceof Fact fact
        ? fact.isAbout(path -> path.root().isInput()) ? restate(fact) : Constant.ANY
        : term;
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
    Path argument =
        path.madeAs(Trait.LIKE_ARGUMENT) && !arguments.isEmpty() ? arguments.get(0).only() : null;
    if (argument != null && !before.linked(argument, Step.PART).isEmpty()) {
      return before.linked(argument, Step.PART);
    } else if (isLocal(path)) {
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
                traitsOf(root),
                root.code(),
                setting.trace().then(root.made())));
  }

  private Set<Trait> traitsOf(Root theirs) {
    if (!theirs.traits().contains(Trait.LIKE_ARGUMENT)) {
      return theirs.traits();
    }
    Set<Trait> traits = EnumSet.copyOf(theirs.traits());
    traits.remove(Trait.LIKE_ARGUMENT);
    Path argument = arguments.isEmpty() ? null : arguments.get(0).only();
    if (argument != null && argument.isRoot()) {
      traits.addAll(argument.root().traits());
    }
    return traits;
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
