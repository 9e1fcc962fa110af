package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Rounds;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the state that a routine gives to tasks on other threads, and what races with them for it.
 */
public final class Races {
  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public Races(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  /** A flow's effects, and what its tasks do to data by calls through interfaces. */
  public List<Effect> accesses() {
    List<Effect> all = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      all.add(effect);
      if (effect.action() == Action.RUN
          && effect.timing().isOffThread()
          && effect.object().size() == 1) {
        program.calls().effectsOf(flow, effect, Ability.MUTATES).stream()
            .filter(inner -> inner.field() == null)
            .forEach(all::add);
      }
    }
    return all;
  }

  public boolean touches(Effect effect) {
    return effect.action().accesses()
        || effect.action() == Action.PRINT
        || (effect.action() == Action.ESCAPE && types.isMutableData(types.typeOf(effect.target())));
  }

  public boolean isUnsafe(Effect access) {
    Path state = access.target();
    if (!state.isDefinite()
        || access.atomic()
        || new Tasks(flow, access.at()).isAdmitted(access)
        || access.views().stream().anyMatch(view -> view.madeAs(Trait.SYNCHRONIZED))) {
      return false;
    }
    // Futures that a program completes itself often all complete on one thread.
    if (access.timing() == Timing.STAGE
        && (!(state.isFresh() && types.isMutableData(types.typeOf(state)))
            || new Tasks(flow, access.at()).areOfConfinedFuture())
        && !new Tasks(flow, access.at()).followsAsyncWork()) {
      return false;
    }
    if (state.root().isLocal()) {
      return state.isFresh()
          && state.root().index() != access.at()
          && (startsHere(access) || !isStartedOnceByItself(access))
          && !types.is(state, Trait.THREAD_SAFE);
    }
    Path holder = PointsTo.lastField(state);
    if (!startsHere(access)
        || (holder != null && Annotations.SHARED.isOn(Objects.requireNonNull(holder.field())))) {
      return false;
    }
    return !program.pointsTo().mayBeThreadSafe(state, access.heap())
        && (access.field() != null
            || isConcrete(types.typeOf(state))
            || program.pointsTo().isClassKnown(state, access.heap()));
  }

  private boolean isConcrete(Type type) {
    return !type.isInterface();
  }

  /** Whether an object is made in a loop that has ended before its tasks start. */
  public boolean isOneOfMany(Effect access) {
    int made = access.target().root().index();
    return flow.routes().leads(made, made, at -> at == access.at());
  }

  /** A callee that shares its own fields with a thread gets the finding itself. */
  private boolean startsHere(Effect access) {
    Trace callee = access.where().callee();
    return callee == null
        || flow.firstAt(access.at(), call -> isGivenTo(call, access.target())) != null
        || !program.source().within(flow.routine(), access.where()).routine().equals(flow.routine())
        || flow.firstAt(
                access.at(), effect -> effect.action() == Action.SPAWN && effect.where().isDirect())
            != null;
  }

  private static boolean isGivenTo(Effect call, Path state) {
    return call.action() == Action.CALL && call.isGiven(state);
  }

  /** An object that starts a thread on its own state answers for that itself. */
  private boolean isStartedOnceByItself(Effect access) {
    Effect call = flow.firstAt(access.at(), effect -> effect.action() == Action.CALL);
    return call != null
        && !flow.routes().leads(access.at(), access.at())
        && Reach.from(call.object(), call.heap()).stream()
            .anyMatch(part -> access.target().startsWith(part.object()));
  }

  /** What else gets at the state while a task does; null if nothing does. */
  public @Nullable Evidence race(Effect access) {
    Tasks tasks = new Tasks(flow, access.at());
    boolean losesUpdates =
        access.action().mutates() && !access.isLocked() && !hasOwnSlot(access) && !isFlag(access);
    if (access.timing() == Timing.PARALLEL) {
      return losesUpdates
          ? new Evidence("a parallel stream runs it on several threads at once", null)
          : null;
    }
    IntPredicate ordered =
        Routes.renewing(Value.of(access.target()))
            .or(tasks::waitsAt)
            .or(at -> access.isLocked() && swapsOut(at, access.target()));
    if (DirectExecutors.mayRun(tasks, program)) {
      return null;
    }
    boolean overlaps = !isSerial(tasks) && !tasks.areAdmittedOneByOne();
    if (losesUpdates && overlaps && tasks.runsManyAtOnce(access.target(), ordered)) {
      return new Evidence("several of these tasks can run at once", null);
    } else if (losesUpdates && overlaps && new Background(program, flow).runsOncePerCall(access)) {
      return new Evidence("the tasks of two calls can run at once", null);
    }
    Effect other =
        tasks.waitsAt(access.at())
            ? null
            : flow.routes()
                .next(
                    access.at(),
                    effect ->
                        conflicts(access, effect)
                            && (effect.isNow()
                                ? !tasks.waitsBefore(access)
                                : overlaps && tasks.mayOverlap(effect)),
                    ordered);
    return other == null || tasks.areJoinedInLoopBefore(other.at())
        ? new Background(program, flow).rival(access)
        : new Evidence(
            (other.isNow() ? "meanwhile this thread " : "another task ")
                + (other.action().mutates() ? "changes it" : "reads it"),
            program.source().within(flow.routine(), other.where()));
  }

  /**
   * A store by which a loop prepares an object for the next task, while the last may still read it:
   * {@code request.page = i; pool.submit(() -> fetch(request));}
   */
  public @Nullable Effect reuseAfter(Effect spawn) {
    Tasks tasks = new Tasks(flow, spawn.at());
    if (!tasks.areOwn(types)
        || !spawn.isNow()
        || tasks.waitsAt(spawn.at())
        || tasks.areAdmittedOneByOne()
        || DirectExecutors.mayRun(tasks, program)) {
      return null;
    }
    for (Reach given : Reach.from(spawn.operand(0), spawn.heap())) {
      IntPredicate ordered = Routes.renewing(Value.of(given.object())).or(tasks::waitsAt);
      Predicate<Effect> prepares =
          store ->
              store.target().equals(given.object())
                  && store.isNow()
                  && store.isExact()
                  && !store.atomic()
                  && !store.isLocked()
                  && new Rounds(flow, store.at(), ordered).setAnew(store, types);
      Effect store =
          given.object().isFresh() && flow.firstOn(given.object(), prepares) != null
              ? flow.routes().next(spawn, prepares, ordered)
              : null;
      if (store != null && flow.routes().leads(store.at(), spawn.at(), ordered)) {
        return store;
      }
    }
    return null;
  }

  /** As {@code synchronized (this) { taken = batch; batch = new ArrayList<>(); }} does. */
  private boolean swapsOut(int at, Path state) {
    return flow.firstAt(
            at,
            store ->
                store.field() != null
                    && store.isNow()
                    && store.isLocked()
                    && !store.value().contains(state)
                    && store.heap().read(store.target(), store.field()).contains(state))
        != null;
  }

  private boolean isSerial(Tasks tasks) {
    return tasks.spawns().stream()
        .anyMatch(spawn -> program.pointsTo().mayBe(spawn.target(), spawn.heap(), Trait.SERIAL));
  }

  private boolean conflicts(Effect access, Effect other) {
    if (!other.target().equals(access.target())
        || !touches(other)
        || other.timing().isHypothetical()
        || other.atomic()) {
      return false;
    }
    boolean isOtherPlace =
        !Objects.equals(access.field(), other.field())
            || (hasOwnSlot(access) && (other.action().mutates() || !other.isNow()));
    // The submitter may itself be a task of the same event loop, which shows in no way for a plain
    // field.
    if (other.isNow() && access.field() != null && access.target().root().isInput()) {
      return false;
    }
    boolean bothWriteSlots =
        access.action() == Action.WRITE
            && other.action() == Action.WRITE
            && types.typeOf(access.target()).hasTag(TypeTag.ARRAY);
    return (access.action().mutates() || other.action().mutates())
        && !(access.isLocked() && other.isLocked())
        && !isOtherPlace
        && !bothWriteSlots
        && !(hasOwnSlot(other) && other.action().mutates() && access.key().name() != null)
        && !(isFlag(access) && isFlag(other));
  }

  /** A write at a computed index is taken to be to the task's own slot. */
  private boolean hasOwnSlot(Effect effect) {
    boolean isComputed =
        !effect.key().isEmpty()
            || effect.key().name() != null
            || effect.key().term() instanceof Path;
    return effect.action() == Action.WRITE
        && isComputed
        && !fillsFromStart(effect)
        && types.is(effect.target(), Trait.COLLECTION);
  }

  /** As {@code in.read(buffer)} does, which takes no offset. */
  private static boolean fillsFromStart(Effect write) {
    MethodSymbol callee = write.where().leaf().callee();
    return callee != null
        && callee.type.getParameterTypes().size() == 1
        && callee.type.getParameterTypes().head.hasTag(TypeTag.ARRAY);
  }

  /** Tasks that all store the same constant lose nothing. */
  private static boolean isFlag(Effect effect) {
    boolean storesValue =
        effect.field() != null
            || (effect.action() == Action.WRITE && effect.operands().size() == 2);
    VarSymbol field = effect.storedField();
    boolean counts =
        field != null && field.type.isNumeric() && effect.value().term().equals(Constant.ANY);
    return storesValue && !counts && effect.value().isEmpty() && effect.value().name() == null;
  }
}
