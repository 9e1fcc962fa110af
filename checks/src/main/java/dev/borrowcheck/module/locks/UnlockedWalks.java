package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;

/** Finds the loops and streams that go through a guarded collection, and take no lock for it. */
public final class UnlockedWalks {
  /**
   * One such walk.
   *
   * @param change an addition or removal under the guard, which ends the walk with an exception
   */
  public record Walk(Effect step, GuardedState guarding, FieldUse change) {}

  private final Program program;
  private final Flow flow;

  public UnlockedWalks(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** A private method is seen through its callers, and a protected one is a hook for them. */
  public static boolean mayBeIn(Outline outline, Program program) {
    MethodSymbol routine = outline.routine();
    TypeFacts types = program.types();
    return (routine.flags() & (Flags.PRIVATE | Flags.PROTECTED | Flags.SYNCHRONIZED)) == 0
        && !Routines.constructs(routine)
        && !Routines.isLambda(routine)
        && (outline.iterates()
            || outline.calls().stream().anyMatch(callee -> takesCollection(callee, program))
            || outline.calls().stream()
                .map(MethodSymbol::getReturnType)
                .anyMatch(type -> types.isIterator(type) || types.is(type, Trait.LAZY)))
        && outline.fields().stream()
            .anyMatch(
                field ->
                    types.is(field.type, Trait.COLLECTION)
                        && program.locksets().mayHaveGuard(field));
  }

  /** As {@code new HashMap<>(map)} and {@code addAll(set)} do. */
  private static boolean takesAll(MethodSymbol callee, Program program) {
    return program.library().describes(callee.enclClass()) && takesCollection(callee, program);
  }

  private static boolean takesCollection(MethodSymbol callee, Program program) {
    return takesIterable(callee, program)
        || callee.type.getParameterTypes().stream()
            .anyMatch(type -> program.types().is(type, Trait.COLLECTION));
  }

  /** A summary does not keep the iterator, so this asks the body in which the read is written. */
  public static boolean isWalkAtLeaf(Effect read, Program program) {
    Origin place = read.where().leaf();
    Flow reader = read.action() == Action.READ ? program.flow(place.routine()) : null;
    return reader != null
        && reader.first(own -> walks(own) && own.where().origin().equals(place)) != null;
  }

  /** Whether the routine itself walks, or gives the collection to a method that does. */
  private boolean isWalk(Effect read) {
    return read.where().isDirect()
        ? walks(read)
        : flow.firstAt(
                    read.at(),
                    call ->
                        call.action() == Action.CALL
                            && call.isGiven(read.target())
                            && !call.target().isFresh())
                != null
            && program.copies().of(flow.routine()) == null
            && isWalkAtLeaf(read, program);
  }

  /**
   * Any but a public method may rely on a lock of its callers, unless they are in sight and take
   * none.
   */
  public boolean mayRelyOnCallers() {
    MethodSymbol routine = flow.routine();
    return (routine.flags() & Flags.PUBLIC) != 0
        ? new CallerLocks(program).areHeldByAll(routine)
        : program.calls().sites(routine).stream()
            .noneMatch(
                site ->
                    !site.call().isLocked()
                        && Visibility.isPublic(site.caller())
                        && !site.caller().owner.equals(routine.owner)
                        && !Routines.constructs(site.caller()));
  }

  public List<Walk> all() {
    Outline outline = program.outline(flow.routine());
    if (outline == null
        || !mayBeIn(outline, program)
        || program.contract(flow.routine()).finalizes()) {
      return List.of();
    }
    List<Walk> walks = new ArrayList<>();
    Leaks leaks = new Leaks(program, flow);
    for (Effect step : flow.effects(Action.READ)) {
      GuardedState guarding =
          step.isNow()
                  && !step.isLocked()
                  && step.object().takenUnder().isEmpty()
                  && outline.fields().contains(step.target().field())
                  && (isWalk(step) || (step.where().isDirect() && isWalkedByLibrary(step)))
              ? leaks.guarding(step, step.target())
              : null;
      if (guarding != null
          && guarding.holder().equals(step.target())
          && !leaks.isHeld(guarding, List.of())
          && (isWalk(step)
              || guarding.basis() != GuardedState.Basis.WRAPPER
              || isMapItself(step)
              || isHashedAnew(step)
              || isIterated(step))) {
        FieldUse change = guarding.resizes().changeAfter(flow, step, program);
        if (change != null) {
          walks.add(new Walk(step, guarding, change));
        }
      }
    }
    return walks;
  }

  /** To copy a map or a set, a library iterates over it. A list is copied as one array. */
  private boolean isWalkedByLibrary(Effect read) {
    Instruction.Call call = flow.callAt(read.at());
    Effect given =
        call != null && takesAll(call.method(), program)
            ? flow.firstAt(read.at(), effect -> effect.action() == Action.CALL)
            : null;
    Type type = program.types().typeOf(read.target());
    return given != null
        && given.operands().stream()
            .anyMatch(operand -> Views.shown(operand, read.heap()).contains(read.target()))
        && (isIterated(read)
            || program.types().extend(type, "java.util.Map")
            || program.types().extend(type, "java.util.Set"));
  }

  /** All that {@code String.join} can do with an {@code Iterable} is to iterate. */
  private boolean isIterated(Effect read) {
    Instruction.Call call = flow.callAt(read.at());
    return call != null && takesIterable(call.method(), program);
  }

  private static boolean takesIterable(MethodSymbol callee, Program program) {
    return callee.type.getParameterTypes().stream()
        .anyMatch(type -> type.tsym.equals(program.types().symbols().iterableType.tsym));
  }

  /**
   * A wrapper locks for the {@code toArray} by which a collection may be copied; a map has none.
   */
  private boolean isMapItself(Effect read) {
    return read.views().isEmpty()
        && program.types().extend(program.types().typeOf(read.target()), "java.util.Map");
  }

  /** A set takes another's elements one by one. */
  private boolean isHashedAnew(Effect read) {
    Instruction.Call call = flow.callAt(read.at());
    return call != null && program.types().extend(call.receiverType(), "java.util.Set");
  }

  /** An iterator or a stream reads bit by bit, so even a synchronized wrapper cannot lock it. */
  public static boolean walks(Effect read) {
    return read.action() == Action.READ
        && read.views().stream()
            .anyMatch(view -> view.madeAs(Trait.ITERATOR) || view.madeAs(Trait.LAZY));
  }

  /**
   * Whether the class keeps to the lock elsewhere. A synchronized wrapper that is only added to,
   * and by no task, is mostly complete before it is read.
   */
  public boolean breaksRule(Walk walk) {
    GuardedState guarding = walk.guarding();
    return guarding.basis() == GuardedState.Basis.WRAPPER
        ? guarding.resizes().changes().stream()
            .anyMatch(
                change ->
                    (change.effect().action() == Action.REMOVE
                            || change.effect().action() == Action.CLEAR
                            || program.calls().runsInTask(change.routine()))
                        && !change.routine().equals(flow.routine()))
        : guarding.isCertain() && new Discipline(program, guarding).isBrokenBy(flow.routine());
  }

  /**
   * Whether the routine names a lock or asserts something, as {@code assert holdsLock(lock)} does.
   */
  public boolean knowsOfLock(Walk walk) {
    Outline outline = program.outline(flow.routine());
    Step lock = walk.guarding().guard().step();
    return outline == null
        || outline.asserts()
        || program.members(flow.routine()).locks(outline)
        || (lock != null
            && !walk.guarding().field().equals(lock.field())
            && outline.fields().contains(lock.field()));
  }
}
