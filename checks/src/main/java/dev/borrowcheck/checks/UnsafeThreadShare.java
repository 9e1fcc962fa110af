package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Origins;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A closure takes unsynchronised mutable state to another thread. */
final class UnsafeThreadShare extends Check {
  UnsafeThreadShare(Setup setup) {
    super(Rule.UNSAFE_THREAD_SHARE, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    return leads.in(routine, Lead.SPAWNS);
  }

  @Override
  void check(Flow flow) {
    Set<Path> reported = new HashSet<>();
    for (Effect access : flow.effects()) {
      Path state = access.target();
      if (!access.timing().isOffThread()
          || !touches(access)
          || reported.contains(state)
          || !isUnsafe(flow, access)) {
        continue;
      }
      Evidence race = race(flow, access);
      if (race != null) {
        reported.add(state);
        Path named = access.field() == null || state.isFresh() ? state : state.then(access.field());
        String verb = access.action().mutates() ? " is changed" : " is read";
        report(
                flow.body().node(access.at()).origin(),
                names.subject(named, flow),
                names.of(named, flow) + verb + " on another thread with no lock")
            .because("the task uses it", names.within(flow, access.where()))
            .because(race);
      }
    }
  }

  private boolean touches(Effect effect) {
    return effect.action().accesses()
        || (effect.action() == Action.ESCAPE && types.isMutableData(types.typeOf(effect.target())));
  }

  private boolean isUnsafe(Flow flow, Effect access) {
    Path state = access.target();
    if (!state.isDefinite()
        || access.atomic()
        || access.views().stream().anyMatch(view -> view.madeAs(Trait.SYNCHRONIZED))) {
      return false;
    }
    // Futures that a program completes itself often all complete on one thread.
    if (access.timing() == Timing.STAGE
        && !(state.isFresh() && types.isMutableData(types.typeOf(state)))
        && !new Tasks(flow, access.at()).followsAsyncWork()) {
      return false;
    }
    if (state.root().isLocal()) {
      return state.isFresh()
          && state.root().index() != access.at()
          && (startsHere(flow, access) || !isStartedOnceByItself(flow, access))
          && !types.is(state, Trait.THREAD_SAFE);
    }
    Path holder = Origins.lastField(state);
    if (!startsHere(flow, access)
        || (holder != null && Annotations.SHARED.isOn(Objects.requireNonNull(holder.field())))) {
      return false;
    }
    return !program.origins().mayBeThreadSafe(state, access.heap())
        && (access.field() != null
            || isConcrete(types.typeOf(state))
            || program.origins().isMadeInSight(state, access.heap()));
  }

  private boolean isConcrete(Type type) {
    return !type.isInterface();
  }

  /** A callee that shares its own fields with a thread gets the finding itself. */
  private boolean startsHere(Flow flow, Effect access) {
    Trace callee = access.where().callee();
    return callee == null
        || !names.within(flow, access.where()).routine().equals(flow.routine())
        || flow.firstAt(
                access.at(), effect -> effect.action() == Action.SPAWN && effect.where().isDirect())
            != null;
  }

  /** An object that starts a thread on its own state answers for that itself. */
  private static boolean isStartedOnceByItself(Flow flow, Effect access) {
    Effect call = flow.firstAt(access.at(), effect -> effect.action() == Action.CALL);
    return call != null
        && !flow.routes().leads(access.at(), access.at())
        && Reach.from(call.object(), call.heap()).stream()
            .anyMatch(part -> access.target().startsWith(part.object()));
  }

  private @Nullable Evidence race(Flow flow, Effect access) {
    Tasks tasks = new Tasks(flow, access.at());
    boolean losesUpdates =
        access.action().mutates() && !access.isLocked() && !hasOwnSlot(access) && !isFlag(access);
    if (access.timing() == Timing.PARALLEL) {
      return losesUpdates
          ? new Evidence("a parallel stream runs it on several threads at once", null)
          : null;
    }
    IntPredicate ordered = Routes.renewing(Value.of(access.target())).or(tasks::waitsAt);
    boolean overlaps = !isSerial(tasks);
    if (losesUpdates && overlaps && tasks.runsManyAtOnce(access.target(), ordered)) {
      return new Evidence("several of these tasks can run at once", null);
    }
    Effect other =
        tasks.waitsAt(access.at())
            ? null
            : flow.routes()
                .next(
                    access.at(),
                    effect ->
                        conflicts(access, effect)
                            && (effect.isNow() || (overlaps && tasks.mayOverlap(effect))),
                    ordered);
    return other == null || tasks.areJoinedInLoopBefore(other.at())
        ? null
        : new Evidence(
            (other.isNow() ? "meanwhile this thread " : "another task ")
                + (other.action().mutates() ? "changes it" : "reads it"),
            names.within(flow, other.where()));
  }

  private boolean isSerial(Tasks tasks) {
    return tasks.spawns().stream()
        .anyMatch(spawn -> program.origins().mayBe(spawn.target(), spawn.heap(), Trait.SERIAL));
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
    boolean isComputed = !effect.key().isEmpty() || effect.key().name() != null;
    return effect.action() == Action.WRITE
        && isComputed
        && types.is(effect.target(), Trait.COLLECTION);
  }

  /** Tasks that all store the same constant lose nothing. */
  private static boolean isFlag(Effect effect) {
    boolean storesValue =
        effect.field() != null
            || (effect.action() == Action.WRITE && effect.operands().size() == 2);
    return storesValue && effect.value().isEmpty() && effect.value().name() == null;
  }
}
