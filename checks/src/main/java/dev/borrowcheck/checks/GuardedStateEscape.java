package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Sources;
import dev.borrowcheck.leads.Touch;
import dev.borrowcheck.module.Guarding;
import dev.borrowcheck.module.Guarding.Basis;
import dev.borrowcheck.module.Intent;
import dev.borrowcheck.module.Visibility;
import java.util.List;
import java.util.function.Predicate;

/** Lock-guarded mutable state, or a live view or part of it, leaves its lock. */
final class GuardedStateEscape extends GuardCheck {
  GuardedStateEscape(Setup setup) {
    super(setup);
  }

  @Override
  boolean mayLetOut(Routine routine) {
    MethodSymbol symbol = routine.symbol();
    Predicate<Symbol> isGuarded = source -> mayBeGuarded(source, symbol.enclClass());
    boolean returnsObject = !types.isInert(symbol.getReturnType());
    // A getter whose sketch is at hand is looked into instead.
    Predicate<Symbol> isOrigin =
        source ->
            !(source instanceof MethodSymbol getter)
                || getter.isConstructor()
                || program.source().routine(getter) == null;
    if (returnsObject
        && Visibility.isOutward(symbol, program)
        && sketches.mayReturn(routine, isOrigin.and(isGuarded), isGuarded::test)) {
      return true;
    }
    return (returnsObject || program.lockLeads().mayLock(symbol))
        && program.members(symbol).isOrCalls(symbol, this::mayStoreGuarded, "stores guarded state");
  }

  private boolean mayStoreGuarded(Outline outline) {
    MethodSymbol symbol = outline.routine();
    Routine routine =
        program.lockLeads().mayReachGuarded(symbol) ? program.source().routine(symbol) : null;
    Predicate<Sources> isGuarded =
        value ->
            routine != null
                && sketches.contents(routine, value).stream()
                    .anyMatch(source -> mayBeGuarded(source, symbol.enclClass()));
    for (Touch touch : routine == null ? List.<Touch>of() : sketches.of(routine).touches()) {
      if (mayReachOutside(touch) && targets.acts(touch, Lead.KEEPS, isGuarded)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call or assignment may put something where the class's lock does not cover it. */
  private boolean mayReachOutside(Touch touch) {
    VarSymbol field = touch.field();
    MethodSymbol callee = touch.callee();
    return field != null
        ? (field.flags() & (Flags.VOLATILE | Flags.PUBLIC | Flags.STATIC)) != 0
            || touch.receiver().any(VarSymbol.class::isInstance)
        : callee == null || (!callee.isConstructor() && targets.actsAtAll(touch, Lead.MUTATES));
  }

  private boolean mayBeGuarded(Symbol source, ClassSymbol viewpoint) {
    if (source instanceof MethodSymbol method) {
      return !program.library().describes(method.enclClass())
          && program.lockLeads().mayReachGuarded(method);
    }
    return source instanceof VarSymbol field
        && field.owner instanceof ClassSymbol
        && program.lockLeads().mayBeGuarded(field, viewpoint);
  }

  @Override
  void check(Flow flow) {
    boolean callersAreUnknown =
        Visibility.isOutward(flow.routine(), program)
            && !Intent.isForTesting(flow.routine(), program)
            && !Intent.documentsLocking(flow.routine(), program);
    for (Escape escape : Escape.from(flow)) {
      if ((callersAreUnknown || (!escape.isReturn() && escape.effect().isLocked()))
          && !fillsWithValues(escape)) {
        for (Reach reach : escape.reaches()) {
          checkEscape(flow, escape, reach);
          checkStoredView(flow, escape, reach);
        }
      }
    }
  }

  /** An array of numbers or a list of strings takes in no object, wherever its values come from. */
  private boolean fillsWithValues(Escape escape) {
    return !escape.isReturn()
        && escape.effect().action() == Action.WRITE
        && types.isInert(escape.effect().target().then(Step.ELEMENT));
  }

  private void checkEscape(Flow flow, Escape escape, Reach reach) {
    Effect effect = escape.effect();
    Path state = reach.object();
    boolean mayCount =
        types.isMutableData(types.typeOf(state))
            || effect.isLocked()
            || !reach.value().takenUnder().isEmpty();
    Guarding guarding =
        mayCount && isOwnState(state) && !isInsideClosure(reach)
            ? guarding(flow, effect, state)
            : null;
    if (guarding == null
        || handsOverTheLock(flow, guarding)
        || staysGuarded(escape, guarding)
        || staysWhereItIs(escape, state)) {
      return;
    }
    boolean locked =
        isHeld(guarding, reach.value().takenUnder(), flow)
            || isHeld(guarding, effect.holds(), flow);
    // Any other object may be a collaborator that is meant to be used by itself.
    boolean isData = types.isMutableData(types.typeOf(state));
    boolean isElement = !state.isDefinite() && !isData;
    if (guarding.basis() == Basis.WRAPPER
        ? !reach.isViewed() && state.equals(guarding.holder())
        : isDoubtful(guarding, locked, flow)) {
      return;
    }
    if (!isData
        && (!locked
            || (isElement && !reach.isBare())
            || types.is(guarding.holder(), Trait.THREAD_SAFE)
            || !isMadeHere(state)
            || isOwnKind(flow, state))) {
      return;
    }
    if (isReplacedByCopy(flow, reach) || isLockingWrapper(flow, effect, reach, guarding)) {
      return;
    }
    String what = names.of(state, flow);
    String message =
        Names.of(flow.routine())
            + " "
            + escape.verb()
            + " "
            + describe(reach, what)
            + (escape.isReturn()
                ? ", which callers then use without the lock"
                : " where it can be used without the lock");
    Hazard hazard =
        explain(report(flow, effect, guarding.field().name.toString(), message), guarding, what);
    Trace view = reach.isViewed() ? reach.outermostView().object().root().made() : null;
    if (view != null) {
      hazard.because(Names.ofCall(view.leaf()).replace("()", "") + " is a view, not a copy", null);
    } else if (reach.isPast(Step::isContent) && !state.isDefinite()) {
      hazard.because("the copy around it is shallow", null);
    }
    hazard
        .certainIf(
            !isElement
                && !mayBeHandedOver(flow, reach)
                && ((isData && !mayLock(reach)) || guarding.basis() == Basis.DECLARED)
                && guarding.basis() != Basis.SOME_WRITERS
                && (locked || guarding.basis() == Basis.DECLARED))
        .remedy(
            new Remedy.CopyOut(flow, effect, reach, guarding.field(), guarding.depth(), guarding));
  }

  /** A field that holds a view of a guarded field is as live as a view made on the spot. */
  private void checkStoredView(Flow flow, Escape escape, Reach reach) {
    Path view = reach.object();
    boolean isCandidate =
        escape.isReturn()
            && isOwnState(view)
            && types.is(view, Trait.COLLECTION)
            && !types.is(flow.routine().owner.type, Trait.COLLECTION);
    Path state =
        isCandidate && !program.origins().mayBeThreadSafe(view, Heap.EMPTY)
            ? program.origins().viewedBy(view)
            : null;
    Guarding guarding = state == null ? null : guarding(flow, escape.effect(), state);
    boolean locked = guarding != null && isHeld(guarding, escape.effect().holds(), flow);
    if (state != null && guarding != null && !isDoubtful(guarding, locked, flow)) {
      String what = names.of(state, flow);
      String message =
          Names.of(flow.routine())
              + " returns "
              + names.of(view, flow)
              + ", a live view of "
              + what
              + ", which callers then use without the lock";
      explain(
              report(flow, escape.effect(), guarding.field().name.toString(), message),
              guarding,
              what)
          .certainIf(locked && guarding.basis() != Basis.SOME_WRITERS)
          .remedy(
              new Remedy.CopyOut(
                  flow, escape.effect(), reach, guarding.field(), guarding.depth(), guarding));
    }
  }

  private static String describe(Reach reach, String what) {
    String kind =
        reach.isViewedAs(Trait.ITERATOR)
            ? "an iterator over "
            : reach.isViewedAs(Trait.LAZY)
                ? "a lazy stream of "
                : reach.isViewed() ? "a live view of " : "";
    return (reach.isBare() ? "" : "an object that holds ") + kind + what;
  }

  /**
   * Without a lock in the getter, only a class that always locks its changes shows what it means.
   */
  private boolean isDoubtful(Guarding guarding, boolean locked, Flow flow) {
    boolean callerMayLock = (flow.routine().flags() & Flags.PUBLIC) == 0;
    return !locked
        && guarding.basis() != Basis.DECLARED
        && (guarding.basis() == Basis.SOME_WRITERS
            || callerMayLock
            || Intent.documentsNoSnapshot(flow.routine(), program));
  }

  /** A wrapper may hold the object only on those routes that give its field another. */
  private static boolean mayBeHandedOver(Flow flow, Reach reach) {
    Path state = reach.object();
    return !reach.isBare()
        && !state.isRoot()
        && flow.storesTo(state.step()).stream()
            .anyMatch(store -> store.target().equals(state.parent()));
  }

  /** Whether the state leaves inside an object whose class knows about locks. */
  private boolean mayLock(Reach reach) {
    return reach.isWithin(
        wrapper -> {
          ClassSymbol type = types.classOf(wrapper.root().type());
          return wrapper.root().kind() == Root.Kind.NEW
              && type != null
              && !program.library().describes(type)
              && program.members(type).outlines().stream()
                  .anyMatch(
                      own -> own.routine().owner.equals(type) && program.lockLeads().locks(own));
        });
  }

  /** A closure may take the lock itself; what it does is checked as a late use. */
  private static boolean isInsideClosure(Reach reach) {
    return reach.isWithin(holder -> holder.root().code() != null || holder.madeAs(Trait.GUARD));
  }

  /** A shallow copy whose elements are then overwritten with copies of their own. */
  private static boolean isReplacedByCopy(Flow flow, Reach element) {
    Reach container = element.holder();
    return container != null
        && flow.firstOn(
                container.object(),
                effect ->
                    effect.action().inserts()
                        && effect.action() != Action.ADD
                        && effect.value().all(Path::isFresh))
            != null
        && element
            .value()
            .any(other -> flow.heap().linked(other, Step.SOURCE).contains(element.object()));
  }

  /**
   * A synchronized collection lends views by contract; a wrapper that is given the lock can take
   * it.
   */
  private boolean isLockingWrapper(Flow flow, Effect exit, Reach reach, Guarding guarding) {
    MethodSymbol routine = flow.routine();
    Step lock = guarding.guard().step();
    Predicate<Path> isLock =
        held ->
            lock == null
                ? held.equals(guarding.holder().parent())
                : !held.isRoot() && held.step().equals(lock);
    Predicate<Path> getsLock =
        wrapper ->
            exit.heap().stepsWritten(wrapper).stream()
                .anyMatch(
                    step -> step.field() != null && exit.heap().read(wrapper, step).any(isLock));
    return reach.isWithin(getsLock)
        || (types.is(routine.owner.type, Trait.COLLECTION) && !guarding.field().isStatic());
  }

  /** An instance that a class keeps in a registry of its own locks by that class's rules. */
  private boolean isOwnKind(Flow flow, Path state) {
    return flow.routine().owner.equals(types.classOf(types.typeOf(state)));
  }

  private boolean isMadeHere(Path element) {
    return program.origins().of(element, Heap.EMPTY).stream()
        .anyMatch(held -> held.object().isFresh());
  }

  private boolean handsOverTheLock(Flow flow, Guarding guarding) {
    Flow.Exit exit = flow.exit();
    return isHeld(guarding, exit == null ? List.of() : exit.acquired(), flow);
  }

  /** To replace the object that holds some state with another that holds it lets nothing out. */
  private static boolean staysWhereItIs(Escape escape, Path state) {
    Step field = escape.effect().field();
    return field != null && state.startsWith(escape.effect().target().then(field));
  }

  /**
   * Moving state between the fields of its own object is no escape, unless one of them is open to
   * all.
   */
  private static boolean staysGuarded(Escape escape, Guarding guarding) {
    if (escape.isReturn()) {
      return false;
    }
    Path place = escape.effect().target();
    Path owner = guarding.holder().prefix(guarding.holder().depth() - 1);
    if (!place.startsWith(owner)
        && !(place.root().kind() == Root.Kind.THIS && owner.root().kind() == Root.Kind.STATICS)) {
      return false;
    }
    VarSymbol field = escape.effect().storedField();
    // The fields of a guarded object are as guarded as it is.
    return field == null
        || place.startsWith(guarding.holder())
        || (field.flags() & (Flags.VOLATILE | Flags.PUBLIC)) == 0;
  }
}
