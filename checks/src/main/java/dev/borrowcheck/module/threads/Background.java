package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.locks.CallerLocks;
import dev.borrowcheck.module.locks.UnlockedWalks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the methods that race with a thread which their own object keeps running. */
public final class Background {
  private final Program program;
  private final Flow flow;

  public Background(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /**
   * A public method that takes no lock either, and breaks or is broken by a task's use of a field.
   */
  public @Nullable Evidence rival(Effect access) {
    Path state = access.target();
    VarSymbol field = access.timing() == Timing.CONCURRENT ? ownField(state) : null;
    if (field == null
        || access.isLocked()
        || !program.types().is(state, Trait.COLLECTION)
        || !(access.action().resizes() || UnlockedWalks.isWalkAtLeaf(access, program))
        || !runsOnOwnThread(access)) {
      return null;
    }
    for (FieldUse use : program.facts(field).uses()) {
      if (conflicts(access, use.effect()) && use.within().isEmpty() && isFromOutside(use, access)) {
        return new Evidence(
            "meanwhile a caller of "
                + use.routine().name
                + "() "
                + (use.effect().action().mutates() ? "changes it" : "reads it"),
            use.origin());
      }
    }
    return null;
  }

  /**
   * Whether each call of the routine gives its argument to a task on the object's own pool, so that
   * the tasks of two calls meet in a collection or a format that both change.
   */
  public boolean runsOncePerCall(Effect access) {
    return access.timing() == Timing.CONCURRENT
        && (access.action().resizes() || program.types().is(access.target(), Trait.SCRATCH))
        && !access.target().isFresh()
        && (ownField(access.target()) != null || access.target().root().kind() == Root.Kind.STATICS)
        && Visibility.isPublic(flow.routine())
        && !flow.routine().isConstructor()
        && runsOnOwnThread(access)
        && new Tasks(flow, access.at()).spawns().stream().allMatch(this::givesArgument);
  }

  private boolean givesArgument(Effect spawn) {
    return ownField(spawn.target()) != null
        && !spawn.condition().any(Fact::isAboutState)
        && Reach.from(spawn.operand(0), spawn.heap()).stream()
            .anyMatch(given -> given.object().isParameter());
  }

  /** In a constructor, a field's value is known as the object that was made for it. */
  private @Nullable VarSymbol ownField(Path object) {
    if (!object.isFresh()) {
      return !object.isRoot() && object.parent().isThis() ? object.field() : null;
    }
    Path self = flow.roots().self();
    for (Step step :
        flow.routine().isConstructor() ? flow.heap().stepsWritten(self) : List.<Step>of()) {
      if (object.equals(flow.heap().read(self, step).only())) {
        return step.field();
      }
    }
    return null;
  }

  /** An executor that the object is given may be the event loop on which its callers run too. */
  private boolean runsOnOwnThread(Effect access) {
    Tasks tasks = new Tasks(flow, access.at());
    return !tasks.waitsAt(access.at())
        && flow.first(join -> join.action() == Action.JOIN && join.isNow()) == null
        && tasks.spawns().stream()
            .anyMatch(spawn -> spawn.where().isDirect() && isOwnThread(spawn));
  }

  private boolean isOwnThread(Effect spawn) {
    MethodSymbol starter = spawn.where().leaf().callee();
    VarSymbol executor = ownField(spawn.target());
    return starter != null
        && (program.types().extend(starter.owner.type, "java.lang.Thread")
            || (spawn.target().isFresh() && spawn.isExact())
            || (executor != null
                && program.facts(executor).isAlwaysMadeHere()
                && program.pointsTo().isClassKnown(spawn.target(), spawn.heap())));
  }

  /**
   * Callers may be done with adding before the task starts, unless the constructor starts it, or it
   * is there to take out what they add.
   */
  private boolean conflicts(Effect task, Effect other) {
    boolean adds = other.action() == Action.ADD || other.action() == Action.PUT;
    return other.isNow()
        && !other.isLocked()
        && (other.action() == Action.REMOVE
            || (adds && (flow.routine().isConstructor() || evicts(task)))
            || (task.action().resizes()
                && (UnlockedWalks.isWalkAtLeaf(other, program)
                    || (other.action().reads() && isTimed(task)))));
  }

  /** A worker may empty a queue that was filled beforehand, but needs no timetable for that. */
  private boolean evicts(Effect task) {
    return (task.action() == Action.REMOVE || task.action() == Action.CLEAR) && isTimed(task);
  }

  private boolean isTimed(Effect task) {
    MethodSymbol starter = task.where().origin().callee();
    return starter != null && program.types().is(starter.owner.type, Trait.TIMED);
  }

  private boolean isFromOutside(FieldUse use, Effect task) {
    MethodSymbol routine = use.routine();
    return use.isOfThis()
        && !use.isConstruction()
        && !routine.equals(flow.routine())
        && (Visibility.isPublic(routine) || isCalledWithNoLock(routine))
        && !task.where().passesThrough(routine)
        && program.members(routine).mentioning(routine).isEmpty()
        && use.flow().effects(Action.JOIN).isEmpty();
  }

  private boolean isCalledWithNoLock(MethodSymbol routine) {
    return !program.calls().callers(routine).isEmpty()
        && !new CallerLocks(program).areHeldByAll(routine);
  }
}
