package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a body's flow down to what its callers can notice. What lies deep in other objects is
 * bounded, so summaries stay small however long the call chains are.
 */
final class Summariser {
  private static final int MAX_DEEP_EFFECTS = 48;
  private static final int MAX_DEEP_STORES = 24;
  private static final int MAX_INNER_OBJECTS = 16;
  private static final int MAX_NESTING = 2;
  private static final int MAX_HOLDS = 3;
  private static final int MAX_CONDITIONS = 3;

  private final Flow flow;
  private final Heap heap;
  private final TypeFacts types;
  private final List<Summary.Store> stores = new ArrayList<>();

  /** The objects made or obtained during the call that the summary mentions. */
  private final List<Path> admitted = new ArrayList<>();

  private final Set<Path> isAdmitted = new HashSet<>();
  private int innerObjects;

  private Summariser(Flow flow, Heap heap, TypeFacts types) {
    this.types = types;
    this.flow = flow;
    this.heap = heap;
  }

  /** Null if the body always throws but may be a stand-in for overrides that really run. */
  static @Nullable Summary of(Flow flow, TypeFacts types) {
    Flow.Exit exit = flow.exit();
    if (exit != null) {
      return new Summariser(flow, exit.heap(), types).summarise(exit);
    }
    MethodSymbol routine = flow.routine();
    boolean isFinal =
        (routine.flags() & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL)) != 0
            && !Routines.isLambda(routine);
    return isFinal && !Routines.constructs(routine) && routine.getReturnType().hasTag(TypeTag.VOID)
        ? Summary.HALTS
        : null;
  }

  private Summary summarise(Flow.Exit exit) {
    Value result = show(exit.result(), true);
    if (result.term() instanceof Constant
        && !result.isUnset()
        && Routines.isOverridable(flow.routine())) {
      // A constant result is a default, which is there to be overridden.
      result = result.withTerm(Constant.ANY);
    }
    List<Path> written = heap.objects();
    addStoresIntoInputs(written);
    int opened = addStoresIntoAdmitted(0);
    List<Effect> effects = effects();
    addStoresIntoAdmitted(opened);
    return new Summary(
        result,
        stores,
        effects,
        show(exit.acquired()),
        show(exit.released()),
        exit.conferred(),
        shown(exit.facts())
            .filter(
                fact ->
                    fact.relation() != Fact.Relation.OTHER
                        && fact.relation() != Fact.Relation.CONTAINS));
  }

  private void addStoresIntoInputs(List<Path> written) {
    int deep = 0;
    for (Path object : written) {
      for (Step step : isVisible(object) ? heap.stepsWritten(object) : List.<Step>of()) {
        Value value = heap.read(object, step);
        Value changed = value.filter(path -> !path.equals(object.then(step)));
        boolean mayBeSet =
            object.isRoot() && !step.isContent() && !value.term().equals(object.then(step));
        boolean unchanged = step.isState() || (changed.isEmpty() && !value.isEmpty() && !mayBeSet);
        if (!unchanged
            && (object.depth() < 2 || changed.any(held -> leadsToInput(held, MAX_NESTING)))
            && isVisible(object.then(step))
            && (object.isRoot() || deep++ < MAX_DEEP_STORES)) {
          stores.add(
              new Summary.Store(
                  object, step, show(step.isContent() ? changed : value, object.isRoot())));
        }
      }
    }
  }

  private int addStoresIntoAdmitted(int first) {
    for (int i = first; i < admitted.size(); i++) {
      Path object = admitted.get(i);
      boolean isResult = flow.result().contains(object);
      // What a copy is not said to hold, it is taken to share with its source.
      boolean isWhole = isResult || heap.written(object, Step.SOURCE) != null;
      for (Step step : heap.stepsWritten(object)) {
        if (!step.isState() && (isWhole || isTelling(object, step))) {
          stores.add(
              new Summary.Store(
                  object, step, show(heap.read(object, step), isResult && !step.isLink())));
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

  /** Of static state, only that of the routine's own top-level class is kept. */
  private boolean isVisible(Path path) {
    if (path.root().kind() == Root.Kind.STATICS && !path.isRoot()) {
      return isOwn(path.prefix(1).step());
    }
    return path.root().isInput();
  }

  private boolean isOwn(Step staticField) {
    Symbol symbol = staticField.symbol();
    return symbol != null && symbol.outermostClass().equals(flow.routine().outermostClass());
  }

  private Value show(Value value, boolean unbounded) {
    Value shown = value.filter(path -> !path.root().isLocal() || admit(path, unbounded));
    return (shown.size() == value.size() ? value : shown.or(Value.UNKNOWN))
        .keeping(this::isVisible);
  }

  private Condition shown(Condition condition) {
    return condition.filter(this::isVisible);
  }

  private boolean isVisible(Fact fact) {
    return fact.isAbout(path -> path.root().isInput()) || fact.equals(Fact.UNDECIDED);
  }

  private boolean admit(Path path, boolean unbounded) {
    Path object = path.start();
    if (!isAdmitted.contains(object)
        && !path.isDerived()
        && (unbounded || innerObjects++ < MAX_INNER_OBJECTS)) {
      isAdmitted.add(object);
      admitted.add(object);
    }
    return isAdmitted.contains(object);
  }

  private List<Hold> show(List<Hold> holds) {
    if (holds.isEmpty()) {
      return List.of();
    }
    List<Hold> shown = new ArrayList<>();
    for (Hold hold : holds) {
      boolean isNameable = hold.path().root().isInput();
      Hold seen = isNameable ? hold : new Hold(hold.kind(), Value.UNKNOWN, hold.taken());
      if ((isNameable || hold.isLock()) && !shown.contains(seen) && shown.size() < MAX_HOLDS) {
        shown.add(seen);
      }
    }
    return shown;
  }

  private List<Effect> effects() {
    Map<Likeness, List<Effect>> alike = new LinkedHashMap<>();
    for (Effect effect : flow.effects()) {
      if (concernsCallers(effect)) {
        Occurrence occurrence = effect.occurrence();
        Condition when =
            dependsOnConditions(effect.action()) ? shown(effect.condition()) : Condition.ALWAYS;
        merge(
            effect.with(
                effect.operands(),
                new Occurrence(when, Condition.ALWAYS, occurrence.must(), outcomeOf(effect))),
            alike.computeIfAbsent(new Likeness(effect), key -> new ArrayList<>(1)));
      }
    }
    List<Effect> merged = new ArrayList<>();
    alike.values().forEach(merged::addAll);
    List<Effect> kept = new ArrayList<>();
    Set<Effect> dropped = merged.size() > MAX_DEEP_EFFECTS ? tooDeep(merged) : Set.of();
    for (Effect effect : merged) {
      if (dropped.isEmpty() || !dropped.contains(effect)) {
        kept.add(summarised(effect));
      }
    }
    return kept;
  }

  private static boolean dependsOnConditions(Action action) {
    return action != Action.READ
        && action != Action.TOUCH
        && action != Action.ESCAPE
        && action != Action.TEST;
  }

  private Constant outcomeOf(Effect effect) {
    Term result = flow.result().term();
    boolean mayTell =
        effect.action().resizes()
            && (result instanceof Fact
                || (result instanceof Path name && name.root().kind() == Root.Kind.OPAQUE));
    return mayTell ? flow.routes().resultAfter(effect) : Constant.ANY;
  }

  /** Like effects stay apart while their conditions differ, so that a caller can rule out each. */
  private static void merge(Effect effect, List<Effect> alike) {
    Condition when = effect.condition();
    for (int i = 0; i < alike.size(); i++) {
      Effect earlier = alike.get(i);
      boolean isImplied = when.includes(earlier.condition()) || earlier.condition().includes(when);
      if (isImplied || i == MAX_CONDITIONS - 1) {
        Condition common = earlier.condition().or(when);
        boolean losesState =
            !isImplied
                && when.without(common).any(Fact::isAboutState)
                && earlier.condition().without(common).any(Fact::isAboutState);
        Constant outcome = earlier.occurrence().outcome();
        alike.set(
            i,
            withOperandsOf(
                earlier,
                effect,
                new Occurrence(
                    losesState ? common.and(Fact.UNDECIDED) : common,
                    Condition.ALWAYS,
                    earlier.occurrence().must(),
                    outcome.equals(effect.occurrence().outcome()) ? outcome : Constant.ANY)));
        return;
      }
    }
    alike.add(effect);
  }

  private static Set<Effect> tooDeep(Collection<Effect> effects) {
    List<Effect> deep = new ArrayList<>();
    for (Effect effect : effects) {
      if (!effect.target().isRoot() || effect.action() != Action.STORE) {
        deep.add(effect);
      }
    }
    Set<Effect> dropped = Collections.newSetFromMap(new IdentityHashMap<>(2));
    if (deep.size() > MAX_DEEP_EFFECTS) {
      deep.sort(
          Comparator.comparingInt(
              effect -> effect.target().depth() + (effect.action().mutates() ? 0 : 1)));
      dropped.addAll(deep.subList(MAX_DEEP_EFFECTS, deep.size()));
    }
    return dropped;
  }

  private boolean concernsCallers(Effect effect) {
    Path target = effect.target();
    if (effect.timing() == Timing.LATER
        || effect.timing() == Timing.SOMETIME
        || (effect.timing() == Timing.EXPECTED && effect.action() != Action.RUN)) {
      return false;
    }
    if (target.root().kind() == Root.Kind.STATICS
        && target.depth() == 1
        && isOfWholeProcess(effect)) {
      return true;
    }
    Step field = effect.field();
    return switch (effect.action()) {
      case CALL, HALT, RETURN, CAST, IS_NULL -> false;
      case SPAWN, JOIN -> true;
      case ESCAPE, TEST -> isVisible(target) && target.depth() <= 1;
      case RUN, VALIDATE -> isVisible(target) && target.depth() <= 2;
      case STORE -> isVisible(field == null ? target : target.then(field));
      default -> isVisible(target);
    };
  }

  /**
   * What any caller must know of static state: that a stream is closed or read, or data changed
   * with no lock.
   */
  private static boolean isOfWholeProcess(Effect effect) {
    Action action = effect.action();
    return action == Action.CLOSE
        || action == Action.USE
        || (action.mutates() && effect.field() == null && !effect.atomic() && !effect.isLocked());
  }

  private static Effect withOperandsOf(Effect first, Effect second, Occurrence occurrence) {
    List<Value> operands = new ArrayList<>();
    for (int i = 0; i < Math.max(first.operands().size(), second.operands().size()); i++) {
      operands.add(first.operand(i).or(second.operand(i)));
    }
    return first.with(operands, occurrence);
  }

  private Effect summarised(Effect effect) {
    List<Value> operands = new ArrayList<>(effect.operands().size());
    for (Value operand : effect.operands()) {
      boolean isKey = operands.isEmpty() && effect.action().accesses();
      operands.add(isKey ? key(operand) : show(operand, effect.target().isRoot()));
    }
    List<Hold> holds = effect.holds();
    Path standIn = effect.result();
    if (effect.action() == Action.RUN) {
      holds = new ArrayList<>(holds);
      holds.addAll(iterationsAround(effect));
    }
    if (effect.action() == Action.SPAWN || standIn != null) {
      admit(standIn != null ? standIn : effect.target(), true);
    }
    Occurrence occurrence = effect.occurrence();
    boolean must =
        occurrence.must()
            && effect.action().ends()
            && flow.routes().isUnavoidable(effect, occurrence.when());
    boolean isExpected =
        effect.action() == Action.RUN && effect.isNow() && flow.routes().mustThrow(effect.at());
    return effect.summarised(
        operands,
        show(holds),
        isExpected ? Timing.EXPECTED : effect.timing(),
        new Occurrence(occurrence.when(), Condition.ALWAYS, must, occurrence.outcome()));
  }

  /** Callers can tell apart only the keys that they supplied; a computed one is not a constant. */
  private static Value key(Value key) {
    Value supplied = key.filter(path -> path.root().isInput());
    boolean computed = supplied.size() < key.size() || (key.isEmpty() && key.name() != null);
    return computed ? supplied.or(Value.UNKNOWN) : supplied.keeping(fact -> false);
  }

  private List<Hold> iterationsAround(Effect run) {
    List<Hold> iterations = new ArrayList<>();
    if (run.isNow() && run.target().isParameter()) {
      for (Borrow borrow : Borrow.in(flow)) {
        Effect use = borrow.useAfter(run);
        if (use != null) {
          iterations.add(new Hold(Hold.Kind.ITERATION, borrow.lent(), use.where().origin()));
        }
      }
    }
    return iterations;
  }
}
