package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Restates a summary's paths, values and conditions in the terms of one call. */
final class Substitution {
  private final Calls calls;
  private final Summary summary;
  private final Value receiver;
  private final List<Value> arguments;
  private final Type resultType;
  private final Setting setting;
  private final int at;
  private final State state;
  private final Heap before;
  private final Condition known;
  private final Map<Path, Value> resolved = new HashMap<>();

  /** What the closures returned that the callee ran, by the callee's stand-ins for it. */
  private final Map<Path, Value> returned = new HashMap<>(2);

  Substitution(
      Calls calls,
      Summary summary,
      Value receiver,
      List<Value> arguments,
      Type resultType,
      Recorder recorder,
      Setting setting) {
    this.calls = calls;
    this.summary = summary;
    this.receiver = receiver;
    this.arguments = arguments;
    this.resultType = resultType;
    this.setting = setting;
    this.at = recorder.at();
    this.state = recorder.state();
    this.before = state.heap;
    this.known = setting.occurrence().condition();
  }

  /** From now on, a stand-in means what the caller's closure returned. */
  void bind(Path standIn, Value result) {
    returned.put(standIn, result);
    resolved.keySet().removeIf(path -> path.startsWith(standIn));
  }

  boolean hasBound() {
    return !returned.isEmpty();
  }

  /** Whether an object is, or lies within, what one of the caller's closures returned. */
  boolean isBound(Path object) {
    return hasBound() && returned.containsKey(object.start());
  }

  /** What is left of a callee's condition for the caller to meet; null if it cannot be met. */
  @Nullable Condition undecided(Condition theirs) {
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
  Term restate(Fact fact) {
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

  boolean isLocal(Path object) {
    return object.root().isLocal() && !isBound(object);
  }

  List<Hold> resolve(List<Hold> holds) {
    if (holds.isEmpty()) {
      return holds;
    }
    List<Hold> all = new ArrayList<>(holds.size());
    for (Hold hold : holds) {
      Value object =
          hold.isLock() ? resolve(hold.path()) : Views.iterated(resolve(hold.object()), state.heap);
      if (hold.isLock() || !object.isEmpty()) {
        all.add(hold.on(object, hold.taken() == null ? setting.trace().origin() : hold.taken()));
      }
    }
    return all;
  }

  Value resolve(Value value) {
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

  Value resolve(Path path) {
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
  Path local(Path theirs) {
    if (!theirs.isRoot()) {
      return local(theirs.parent()).then(theirs.step());
    }
    Root root = theirs.root();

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
  Type typeOf(Path theirs) {
    Type type = theirs.root().type();
    Value result = summary.result();
    boolean vague = type.hasTag(TypeTag.NONE) || type.hasTag(TypeTag.TYPEVAR);
    if (vague && result != null && result.contains(theirs)) {
      return resultType;
    }
    return type.hasTag(TypeTag.NONE) ? calls.types.symbols().objectType : type;
  }
}
