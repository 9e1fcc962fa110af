package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** The work that one instruction hands to other threads, and what orders it with the rest. */
public final class Tasks {
  private final Flow flow;
  private final int at;
  private final List<Effect> spawns;

  public Tasks(Flow flow, int at) {
    this.flow = flow;
    this.at = at;
    this.spawns =
        flow.effectsAt(at).stream().filter(effect -> effect.action() == Action.SPAWN).toList();
  }

  /** Each one's target is the executor or the preceding future, and its operand the task. */
  public List<Effect> spawns() {
    return spawns;
  }

  /**
   * Whether the routine starts them itself, or gets their future from a callee, which so does not
   * wait.
   */
  public boolean areOwn(TypeFacts types) {
    Instruction.Call call = flow.callAt(at);
    return spawns.stream().anyMatch(spawn -> spawn.where().isDirect())
        || (call != null
            && flow.resultAt(at).any(this::isOwnFuture)
            && (types.extend(call.resultType(), "java.util.concurrent.Future")
                || types.extend(call.resultType(), "java.util.concurrent.CompletionStage")));
  }

  /** Whether an instruction waits for a task, or gives a future or executor to code that may. */
  public boolean waitsAt(int instruction) {
    return flow.firstAt(
            instruction,
            effect ->
                effect.isNow()
                    && (effect.action() == Action.JOIN || (instruction != at && handsOn(effect))))
        != null;
  }

  private boolean handsOn(Effect effect) {
    Path object = effect.target();
    return effect.action() == Action.ESCAPE
        && (spawns.stream().anyMatch(spawn -> spawn.target().equals(object))
            || Reach.from(Value.of(object), effect.heap()).stream()
                .anyMatch(reach -> isOwnFuture(reach.object())));
  }

  private boolean isOwnFuture(Path object) {
    return object.isFresh() && object.root().index() == at;
  }

  /** Whether these are stages of a future that this body started on another thread. */
  public boolean followsAsyncWork() {
    return flow.effects().stream()
        .filter(
            effect ->
                effect.timing() == Timing.CONCURRENT
                    || (effect.action() == Action.SPAWN && effect.target().isUnknown()))
        .anyMatch(
            async ->
                spawns.stream()
                    .anyMatch(spawn -> follows(spawn.object(), spawn.heap(), async.at())));
  }

  /** Whether these are stages of a future that no other thread gets, and so none can complete. */
  public boolean areOfConfinedFuture() {
    return !spawns.isEmpty() && spawns.stream().allMatch(spawn -> isConfined(spawn.target()));
  }

  private boolean isConfined(Path future) {
    return future.isRoot()
        && future.root().kind() == Root.Kind.NEW
        && flow.first(
                effect ->
                    effect.target().equals(future)
                        ? !effect.isNow()
                            || effect.action() == Action.ESCAPE
                            || effect.action() == Action.RETURN
                        : Reach.from(
                                effect.operands().stream().reduce(Value.NONE, Value::or),
                                effect.heap())
                            .stream()
                            .anyMatch(reach -> reach.object().equals(future)))
            == null;
  }

  /**
   * Whether a loop that waits for tasks lies on the way; it runs, since there is at least this
   * task.
   */
  public boolean areJoinedInLoopBefore(int instruction) {
    Routes routes = flow.routes();
    IntPredicate isSpawn = other -> other == at;
    return flow.effects(Action.JOIN).stream()
        .anyMatch(
            join ->
                join.isNow()
                    && routes.leads(at, join.at())
                    && routes.leads(join.at(), join.at(), isSpawn)
                    && routes.leads(join.at(), instruction, isSpawn));
  }

  /** Whether a loop starts several of these tasks on one object, with nothing to order them. */
  public boolean runsManyAtOnce(Path shared, IntPredicate ordered) {
    boolean isInCallback =
        spawns.stream().flatMap(spawn -> spawn.holds().stream()).anyMatch(hold -> !hold.isLock());
    if (!isInCallback
        && spawns.stream().anyMatch(spawn -> follows(spawn.object(), spawn.heap(), at))) {
      return false;
    }
    if (!waitsAt(at) && (isInCallback || flow.routes().leads(at, at, ordered))) {
      return true;
    }
    IntPredicate renewed = Routes.renewing(Value.of(shared));
    for (Effect spawn : spawns) {
      Value tasks = spawn.operand(0);
      // One call starts them and waits, as invokeAll does; start() and then join() runs one task.
      boolean isBatch =
          tasks.name() == null
              && flow.firstAt(
                      at,
                      join ->
                          join.action() == Action.JOIN
                              && join.where().leaf().equals(spawn.where().leaf()))
                  != null;
      if (isBatch
          && (tasks.size() > 1
              || tasks.any(
                  task ->
                      task.isFresh()
                          && flow.routes()
                              .leads(task.root().index(), task.root().index(), renewed)))) {
        return true;
      }
    }
    return false;
  }

  /** As after {@code if (busy.compareAndSet(false, true))}, which lets one task run at a time. */
  public boolean areAdmittedOneByOne() {
    return !spawns.isEmpty()
        && spawns.stream()
            .allMatch(spawn -> spawn.condition().any(test -> isWonAtomically(test, Timing.NOW)));
  }

  /** The same, if a task makes that test itself before an effect. */
  public boolean isAdmitted(Effect effect) {
    return effect.condition().any(test -> isWonAtomically(test, effect.timing()));
  }

  /**
   * Whether a task waits, as at a gate, before an effect. Whoever opens that comes first. To wait
   * for a permit orders nothing.
   */
  public boolean waitsBefore(Effect effect) {
    return !effect.isLocked()
        && flow.effectsAt(at).stream()
            .takeWhile(earlier -> !earlier.equals(effect))
            .anyMatch(earlier -> earlier.action() == Action.JOIN && !earlier.isNow());
  }

  private boolean isWonAtomically(Fact test, Timing timing) {
    Path flag = test.subject();
    return test.relation() == Fact.Relation.OTHER
        && (flag.field() != null || flag.isFresh())
        && flow.firstOn(
                flag,
                change ->
                    change.atomic()
                        && change.timing() == timing
                        && change.at() <= at
                        && change.action().mutates()
                        && !change.action().resizes())
            != null;
  }

  /** Whether an effect of another task is not chained after these. */
  public boolean mayOverlap(Effect other) {
    return other.at() != at
        && other.timing() != Timing.PARALLEL
        && new Tasks(flow, other.at())
            .spawns.stream()
                .noneMatch(
                    spawn ->
                        follows(spawn.object(), spawn.heap(), at)
                            || (spawn.target().root().kind() == Root.Kind.OPAQUE
                                && other.timing() == Timing.STAGE));
  }

  private static boolean follows(Value futures, Heap heap, int instruction) {
    Set<Path> seen = new HashSet<>();
    Deque<Path> open = new ArrayDeque<>(futures.paths());
    while (!open.isEmpty()) {
      Path future = open.remove();
      if (future.isFresh() && future.root().index() == instruction) {
        return true;
      }
      if (seen.add(future)) {
        open.addAll(heap.linked(future, Step.AFTER).paths());
      }
    }
    return false;
  }
}
