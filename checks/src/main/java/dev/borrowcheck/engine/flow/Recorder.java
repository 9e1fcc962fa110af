package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the effects of one instruction, following views and wrappers to what they stand for. */
final class Recorder {
  private static final int MAX_VIEWS = 24;

  /** Bounds the work for views that branch at every level. */
  private static final int MAX_EFFECTS = 4096;

  private final int at;
  private final State state;
  private final TypeFacts types;
  private final List<Effect> effects = new ArrayList<>(2);

  Recorder(int at, State state, TypeFacts types) {
    this.types = types;
    this.at = at;
    this.state = state;
  }

  int at() {
    return at;
  }

  State state() {
    return state;
  }

  List<Effect> effects() {
    return effects;
  }

  void record(Action action, Value object, List<Value> operands, Setting setting) {
    record(action, object, operands, null, null, setting);
  }

  void record(
      Action action,
      Value object,
      List<Value> operands,
      @Nullable Step field,
      @Nullable Path result,
      Setting setting) {
    boolean needsNoObject =
        action == Action.CALL
            || action == Action.HALT
            || action == Action.SPAWN
            || action == Action.JOIN;
    Value objects = object.isEmpty() && needsNoObject ? Value.UNKNOWN : object;
    Action actual = objects.isEmpty() ? null : refine(action, objects, operands, setting);
    if (actual != null) {
      new Walk(actual, operands, field, result, setting, needsNoObject)
          .over(objects, setting.exact(), List.of(), setting.occurrence());
    }
  }

  /** To put a key that is there adds nothing, and to remove one that is not does nothing. */
  private @Nullable Action refine(
      Action action, Value object, List<Value> operands, Setting setting) {
    if (action == Action.PRINT) {
      return object.get(0).madeAs(Trait.RANGE)
          ? Action.READ
          : types.isPrintedWhole(object.get(0)) ? action : null;
    } else if ((action == Action.PUT || action == Action.REMOVE)
        && !operands.isEmpty()
        && object.term() instanceof Path container
        && operands.get(0).term() instanceof Path key) {
      Term contains =
          state
              .facts
              .and(setting.occurrence().undecided())
              .evaluate(new Fact(container, Fact.Relation.CONTAINS, key, true));
      if (contains.equals(Constant.of(action == Action.PUT))) {
        return action == Action.PUT ? Action.REPLACE : null;
      }
    }
    return action;
  }

  /** One effect on its way through views and wrappers. */
  private final class Walk {
    private final Action action;
    private final List<Value> operands;
    private final @Nullable Step field;
    private final @Nullable Path result;
    private final Setting setting;
    private final boolean keepsUnknown;

    Walk(
        Action action,
        List<Value> operands,
        @Nullable Step field,
        @Nullable Path result,
        Setting setting,
        boolean keepsUnknown) {
      this.action = action;
      this.operands = operands;
      this.field = field;
      this.result = result;
      this.setting = setting;
      this.keepsUnknown = keepsUnknown;
    }

    void over(Value objects, boolean exact, List<Path> views, Occurrence outer) {
      for (int i = 0; i < objects.size(); i++) {
        Path object = objects.get(i);
        if ((object.isUnknown() && !keepsUnknown)
            || views.contains(object)
            || effects.size() > MAX_EFFECTS
            || (!objects.guard(i).isAlways() && outer.condition().contradicts(objects.guard(i)))) {
          continue;
        }
        Occurrence occurrence = outer.onlyIf(objects.guard(i));
        Value backing =
            passesThrough(object) ? state.heap.linked(object, Step.BACKING) : Value.NONE;
        if (backing.isEmpty() || action == Action.USE) {
          add(object, exact ? objects : objects.named(null), views, occurrence);
        }
        boolean stillExact = exact && objects.only() != null;
        descend(object, backing, stillExact, views, occurrence);
        if (action == Action.USE
            || action == Action.CLOSE
            || action == Action.RELEASE
            || action == Action.RETAIN) {
          descend(object, state.heap.linked(object, Step.RESOURCE), stillExact, views, occurrence);
        }
        if (action == Action.USE) {
          descend(object, state.heap.linked(object, Step.LENDER), stillExact, views, occurrence);
        }
      }
    }

    private void descend(
        Path view, Value under, boolean exact, List<Path> views, Occurrence occurrence) {
      if (!under.isEmpty() && views.size() < MAX_VIEWS) {
        List<Path> through = new ArrayList<>(views);
        through.add(view);
        over(under, exact, through, occurrence);
      }
    }

    private boolean passesThrough(Path view) {
      if (action.mutates()) {
        return action != Action.STORE && !action.isRefusedBy(view);
      }
      return action.reads()
          || action == Action.PRINT
          || action == Action.USE
          || action == Action.ESCAPE;
    }

    private void add(Path target, Value object, List<Path> views, Occurrence occurrence) {
      effects.add(
          new Effect(
              action,
              target,
              object,
              operands,
              field,
              result,
              views,
              setting.holds(),
              setting.timing(),
              setting.atomic(),
              occurrence,
              at,
              setting.trace(),
              state.heap));
    }
  }
}
