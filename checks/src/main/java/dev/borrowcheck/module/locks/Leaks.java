package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the guarded state that a routine returns, or stores where its lock does not reach. */
public final class Leaks {
  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public Leaks(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  public List<Leak> all() {
    List<Leak> leaks = new ArrayList<>();
    for (Escape escape : Escape.from(flow)) {
      // An array of numbers takes in no object, wherever its values come from.
      boolean takesValues =
          escape.effect().action() == Action.WRITE
              && types.isInert(escape.effect().target().then(Step.ELEMENT));
      for (Reach reach : takesValues ? List.<Reach>of() : escape.reaches()) {
        Leak leak = isLentLater(reach) ? null : of(escape, reach);
        if (leak != null && !staysGuarded(leak) && !comesWithLock(leak)) {
          leaks.add(leak);
        }
      }
    }
    return leaks;
  }

  private @Nullable Leak of(Escape escape, Reach reach) {
    Effect exit = escape.effect();
    Path state = reach.object();
    boolean isTaken = exit.isLocked() || !reach.value().takenUnder().isEmpty();
    GuardedState guarding =
        isTaken || types.isMutableData(types.typeOf(state)) ? guarding(exit, state) : null;
    if (guarding == null
        && escape.isReturn()
        && isOwnState(state)
        && types.is(state, Trait.COLLECTION)
        && state.field() != null
        && program.members(flow.routine()).usesLocks()
        && !program.pointsTo().mayBeThreadSafe(state, Heap.EMPTY)) {
      Path shown = program.pointsTo().viewedBy(state);
      state = shown == null ? state : shown;
      guarding = shown == null ? null : guarding(exit, shown);
    }
    FieldUse change =
        guarding == null
            ? null
            : (reach.isViewed() ? guarding.seenThroughView() : guarding)
                .changeAfter(flow, exit, program);
    return guarding == null || change == null
        ? null
        : new Leak(
            escape,
            reach,
            state,
            guarding,
            change,
            isHeld(guarding, reach.value().takenUnder()) || isHeld(guarding, exit.holds()));
  }

  /** How the state is guarded, unless the routine has taken it out of the guarded field. */
  public @Nullable GuardedState guarding(Effect effect, Path state) {
    GuardedState guarding =
        isOwnState(state) ? program.locksets().of(state, viewpointOn(state)) : null;
    if (guarding == null && effect.isLocked() && effect.action() == Action.RETURN) {
      guarding = program.locksets().ofAnother(flow, effect, state);
    }
    return guarding == null || Detachment.isDetached(flow, effect, state) ? null : guarding;
  }

  /** A routine that names another class's field has the say of that class in how it is guarded. */
  private ClassSymbol viewpointOn(Path state) {
    VarSymbol field = state.field();
    return field != null
            && field.owner instanceof ClassSymbol owner
            && !program.locksets().isWithin(flow.routine().enclClass(), field)
            && flow.body().loads(state.step())
        ? owner
        : flow.routine().enclClass();
  }

  private boolean isOwnState(Path state) {
    return !state.isRoot()
        && (state.root().kind() == Root.Kind.THIS || state.root().kind() == Root.Kind.STATICS)
        && !types.isInert(state);
  }

  public boolean isHeld(GuardedState guarding, List<Hold> holds) {
    return program
        .lockNames()
        .held(holds, guarding.holder(), flow.routine())
        .contains(guarding.guard());
  }

  /** A closure may take the lock itself, and a guard object holds it. */
  private static boolean isLentLater(Reach reach) {
    return reach.isWithin(holder -> holder.root().code() != null || holder.madeAs(Trait.GUARD));
  }

  /**
   * Moving state between the fields of its own object is no escape, unless one of them is open to
   * all.
   */
  private boolean staysGuarded(Leak leak) {
    if (leak.escape().isReturn()) {
      return false;
    }
    Effect store = leak.escape().effect();
    Path place = store.target();
    Path holder = leak.guarding().holder();
    Step step = store.field();
    VarSymbol field = store.storedField();
    boolean isOwn =
        place.startsWith(holder.parent())
            || holder.parent().startsWith(place)
            || (place.root().kind() == Root.Kind.THIS && holder.root().kind() == Root.Kind.STATICS);
    // A public field of a private part is not open to all.
    boolean isInPart =
        place.steps().stream()
                .map(Step::field)
                .anyMatch(part -> part != null && (part.flags() & Flags.PUBLIC) == 0)
            && !holder.startsWith(place);
    return (step != null && leak.state().startsWith(place.then(step)))
        || (isOwn
            && (place.startsWith(holder)
                || (field == null
                    ? !isHandOver(store)
                    : isInPart || (field.flags() & (Flags.VOLATILE | Flags.PUBLIC)) == 0)));
  }

  /** Whether a store is into a concurrent container from which others take with no lock. */
  private boolean isHandOver(Effect store) {
    VarSymbol container = store.atomic() ? store.target().field() : null;
    return container != null
        && container.owner instanceof ClassSymbol
        && (!program.facts(container).getters().isEmpty()
            || program.facts(container).uses().stream()
                .anyMatch(
                    use ->
                        !use.isConstruction()
                            && !use.effect().isLocked()
                            && use.effect().action().accesses()
                            && (!use.within().isEmpty()
                                || use.effect().action() == Action.REMOVE)));
  }

  /**
   * Whether the lock leaves too: still held, or inside a wrapper that takes it, or as the
   * collection that callers lock by contract.
   */
  private boolean comesWithLock(Leak leak) {
    Flow.Exit exit = flow.exit();
    return isHeld(leak.guarding(), exit == null ? List.of() : exit.acquired())
        || leak.reach().isWithin(wrapper -> takesLock(wrapper) && keepsLock(wrapper, leak))
        || (types.is(flow.routine().owner.type, Trait.COLLECTION)
            && !leak.guarding().field().isStatic());
  }

  private boolean keepsLock(Path wrapper, Leak leak) {
    Heap heap = leak.escape().effect().heap();
    Step lock = leak.guarding().guard().step();
    Predicate<Path> isLock =
        held ->
            held.equals(leak.guarding().holder().parent())
                || (!held.isRoot() && held.step().equals(lock));
    return heap.stepsWritten(wrapper).stream()
        .anyMatch(step -> !step.isLink() && heap.read(wrapper, step).any(isLock));
  }

  /**
   * Whether the object that leaves only happens to reach the state: by way of a third object, or as
   * an inner object of a part.
   */
  public boolean isBuried(Leak leak) {
    int fields = 0;
    for (Reach at = leak.reach(); at != null; at = at.holder()) {
      Step step = at.step();
      fields += step != null && step.field() != null ? 1 : 0;
    }
    Step last = leak.reach().step();
    return fields > 1 || (last != null && last.kind() == Step.Kind.OUTER);
  }

  /**
   * Whether the routine first waits for the writers to finish, by a flag or a count that they take
   * down: {@code while (missing > 0) wait(); return answers;}
   */
  public boolean isAwaited(Leak leak) {
    Effect exit = leak.escape().effect();
    return flow.first(
            wait ->
                wait.action() == Action.JOIN
                    && wait.isNow()
                    && wait.at() < exit.at()
                    && wait.condition().any(this::isUnfinished))
        != null;
  }

  private boolean isUnfinished(Fact test) {
    VarSymbol flag = test.subject().field();
    if (flag == null
        || !(flag.owner instanceof ClassSymbol)
        || !test.holds()
        || !test.operand().equals(Constant.FALSE)) {
      return false;
    }
    boolean isCount = test.relation() == Fact.Relation.GREATER;
    return (isCount || flag.type.hasTag(TypeTag.BOOLEAN))
        && program.facts(flag).replacements().stream()
            .map(store -> store.effect().value().term())
            .allMatch(
                value ->
                    isCount
                        ? !(value instanceof Constant known && !known.equals(Constant.ANY))
                        : value.equals(Constant.TRUE));
  }

  /** Whether the routine hands on what another accessor lets out. */
  public boolean isPassedOn(Leak leak) {
    return leak.escape().isReturn()
        && (leak.reach().isWithin(holder -> isFromAccessor(holder.root().made(), leak))
            || isForwarded(leak)
            || (!leak.escape().effect().isLocked()
                && leak.reach().value().takenUnder().stream().anyMatch(this::isTakenByAccessor)));
  }

  /** As in {@code return delegate.styles();}, where that public getter names the field. */
  private boolean isForwarded(Leak leak) {
    return !leak.isLocked()
        && flow.first(
                call -> {
                  MethodSymbol getter = call.where().origin().callee();
                  return call.action() == Action.CALL
                      && flow.resultAt(call.at()).contains(leak.reach().object())
                      && getter != null
                      && Visibility.isPublic(getter)
                      && program.index().mentioning(leak.guarding().field()).contains(getter);
                })
            != null;
  }

  private boolean isTakenByAccessor(Hold hold) {
    Origin taken = hold.taken();
    MethodSymbol accessor = taken == null ? flow.routine() : taken.routine();
    return !accessor.equals(flow.routine())
        && (accessor.flags() & Flags.PUBLIC) != 0
        && !program.library().describes(accessor.enclClass())
        && program.index().contains(accessor.enclClass())
        && !types.isInert(accessor.getReturnType());
  }

  private boolean isFromAccessor(@Nullable Trace made, Leak leak) {
    Trace callee = made == null ? null : made.callee();
    MethodSymbol accessor = callee == null ? null : callee.origin().routine();
    return accessor != null
        && !leak.isLocked()
        && !accessor.isConstructor()
        && !Routines.isLambda(accessor)
        && (accessor.flags() & Flags.PUBLIC) != 0
        && accessor.owner.equals(flow.routine().owner)
        && leak.state().root().kind() == Root.Kind.THIS;
  }

  /** Whether the state is one object for good, of a class that knows nothing of locks. */
  public boolean isPlainPart(Leak leak) {
    return leak.state().isDefinite()
        && program.facts(leak.guarding().field()).isFixed()
        && !takesLock(types.classOf(types.typeOf(leak.state())));
  }

  /** Whether an object is of a class of the program's own that knows about locks. */
  public boolean takesLock(Path wrapper) {
    return wrapper.root().kind() == Root.Kind.NEW
        && takesLock(types.classOf(wrapper.root().type()));
  }

  private boolean takesLock(@Nullable ClassSymbol type) {
    for (ClassSymbol ancestor : type == null ? List.<ClassSymbol>of() : types.lineage(type)) {
      Members members = program.members(ancestor);
      if (members.outlines().stream()
          .anyMatch(own -> own.routine().owner.equals(ancestor) && members.locks(own))) {
        return true;
      }
    }
    return false;
  }

  public boolean isData(Leak leak) {
    return types.isMutableData(types.typeOf(leak.state()));
  }

  /**
   * Any other object is a collaborator, unless the class makes it and takes the lock to hand it
   * out.
   */
  public boolean isOwnPart(Leak leak) {
    return leak.isLocked()
        && (leak.escape().isReturn() || !leak.escape().effect().target().isThis())
        && (leak.state().isDefinite() || leak.reach().isBare())
        && !types.is(leak.guarding().holder(), Trait.THREAD_SAFE)
        && !flow.routine().owner.equals(types.classOf(types.typeOf(leak.state())))
        && program.pointsTo().any(leak.state(), Heap.EMPTY, held -> held.object().isFresh());
  }

  /** What a clone shares with its original is for ShallowCopy to weigh. */
  public boolean isInClone(Leak leak) {
    return leak.reach()
        .isWithin(holder -> flow.heap().linked(holder, Step.SOURCE).any(Path::isThis));
  }
}
