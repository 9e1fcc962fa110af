package dev.borrowcheck.engine.summaries;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Picks the effects of a body that concern its callers, and merges those that are alike. */
final class EffectSummariser {
  private static final int MAX_DEEP_EFFECTS = 48;
  private static final int MAX_CONDITIONS = 3;

  private final Flow flow;
  private final CallerScope scope;
  private final TypeFacts types;

  EffectSummariser(Flow flow, CallerScope scope, TypeFacts types) {
    this.types = types;
    this.flow = flow;
    this.scope = scope;
  }

  List<Effect> effects() {
    Map<Likeness, List<Effect>> alike = new LinkedHashMap<>();
    for (Effect effect : flow.effects()) {
      if (concernsCallers(effect)) {
        Occurrence occurrence = effect.occurrence();
        Condition when =
            dependsOnConditions(effect.action())
                ? scope.shown(effect.condition())
                : Condition.ALWAYS;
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
        && action != Action.PRINT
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
        && (target.depth() == 1 || (target.depth() == 2 && effect.movesCursor()))
        && isOfWholeProcess(effect)) {
      return true;
    }
    Step field = effect.field();
    return switch (effect.action()) {
      case CALL, HALT, RETURN, CAST, IS_NULL -> false;
      case SPAWN, JOIN -> true;
      case CLOSE -> scope.isVisible(target) || isLentToCallback(target);
      case ESCAPE, TEST -> scope.isVisible(target) && target.depth() <= 1;
      case REDEEM -> scope.isVisible(target) && !isIssuedBy(target, effect);
      case RUN, VALIDATE -> scope.isVisible(target) && target.depth() <= 2;
      case STORE -> scope.isVisible(field == null ? target : target.then(field));
      default -> scope.isVisible(target);
    };
  }

  /**
   * As in {@code try (var in = open()) { return action.apply(in); }}, where the caller may keep it.
   */
  private boolean isLentToCallback(Path object) {
    return object.isFresh()
        && flow.first(
                run ->
                    run.action() == Action.RUN
                        && run.isNow()
                        && run.target().isParameter()
                        && run.isGiven(object))
            != null;
  }

  /** A handle that is the storage's own just then, as after an adoption, is so for every caller. */
  private static boolean isIssuedBy(Path storage, Effect redemption) {
    return redemption
        .key()
        .all(handle -> storage.equals(redemption.heap().linked(handle, Step.ISSUER).only()));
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
      operands.add(
          isKey && !isAroundData(operand, effect)
              ? key(operand)
              : scope.show(operand, effect.target().isRoot()));
    }
    List<Hold> holds = effect.holds();
    Path standIn = effect.result();
    if (effect.action() == Action.RUN) {
      holds = new ArrayList<>(holds);
      holds.addAll(iterationsAround(effect));
    }
    if (effect.action() == Action.SPAWN || standIn != null) {
      scope.admit(standIn != null ? standIn : effect.target(), true);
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
        scope.show(holds),
        isExpected ? Timing.EXPECTED : effect.timing(),
        new Occurrence(occurrence.when(), Condition.ALWAYS, must, occurrence.outcome()));
  }

  /** A key that is made around a caller's data changes along with that. */
  private boolean isAroundData(Value key, Effect put) {
    Path made = put.action() == Action.PUT ? key.only() : null;
    return made != null
        && made.isFresh()
        && put.heap().stepsWritten(made).stream()
            .anyMatch(
                step ->
                    step.field() != null
                        && put.heap()
                            .read(made, step)
                            .any(part -> part.isParameter() && types.is(part, Trait.BY_CONTENT)));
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
