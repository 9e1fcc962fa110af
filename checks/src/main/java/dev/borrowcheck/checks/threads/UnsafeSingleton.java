package dev.borrowcheck.checks.threads;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.threads.Containers;
import dev.borrowcheck.module.threads.Containers.Role;
import dev.borrowcheck.module.threads.RequestState;
import java.util.List;
import java.util.Objects;

/** The part of UnsafeThreadShare in which a container's threads all call one object. */
public final class UnsafeSingleton extends Check {
  private final Containers containers = new Containers(program);

  public UnsafeSingleton(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return containers.isEntry(routine.symbol());
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : containers.isEntry(flow.routine()) ? flow.effects() : List.<Effect>of()) {
      VarSymbol stored = change.storedField();
      Path state = stored == null ? change.target() : change.target().then(Step.field(stored));
      if (!(change.action().mutates() || reorders(change))
          || !change.isNow()
          || change.isLocked()
          || change.atomic()
          || !isSharedByRequests(flow, state, change)
          || isInAnotherEntry(flow, change)) {
        continue;
      }
      if (stored != null) {
        checkStore(flow, change, stored);
      } else if (isUnsafe(change)) {
        checkChange(flow, change, Objects.requireNonNull(state.field()));
      }
    }
  }

  private boolean reorders(Effect read) {
    return read.action() == Action.TOUCH
        && program.pointsTo().mustBe(read.target(), read.heap(), Trait.ACCESS_ORDERED);
  }

  private boolean isUnsafe(Effect change) {
    return !program.pointsTo().mayBeThreadSafe(change.target(), change.heap())
        && (types.is(change.target(), Trait.SCRATCH)
            || program.pointsTo().isClassKnown(change.target(), change.heap()));
  }

  /** Whether a path is a chain of the module's fields that leads every thread to one object. */
  private boolean isSharedByRequests(Flow flow, Path state, Effect change) {
    for (Path part = state; !part.isRoot(); part = part.parent()) {
      VarSymbol field = part.field();
      if (field == null
          || !(field.owner instanceof ClassSymbol owner)
          || !program.index().contains(owner)
          || Annotations.SHARED.isOn(field)
          || (!part.equals(state) && !isOneForAll(part, change))) {
        return false;
      }
    }
    return !state.isRoot()
        && (state.root().kind() == Root.Kind.STATICS
            || (state.root().kind() == Root.Kind.THIS && containers.isShared(flow.routine())));
  }

  /** What is injected may be a proxy that gives each request an object of its own. */
  private boolean isOneForAll(Path holder, Effect change) {
    ClassSymbol type = types.classOf(types.typeOf(holder));
    return type != null
        && !containers.isScoped(type)
        && (containers.isSingleton(type)
            || program.pointsTo().always(holder, change.heap(), Path::isFresh));
  }

  /** The last entry on the way to a change gets the finding, unless it is a mere setter. */
  private boolean isInAnotherEntry(Flow flow, Effect change) {
    for (Trace at = change.where().callee(); at != null; at = at.callee()) {
      MethodSymbol callee = at.origin().routine();
      if (change.field() == null
          && !callee.owner.equals(flow.routine().owner)
          && containers.isEntry(callee)) {
        return true;
      }
    }
    return false;
  }

  private void checkChange(Flow flow, Effect change, VarSymbol field) {
    MethodSymbol entry = flow.routine();
    Role role = containers.roleOf(entry);
    if (role == Role.TIMER && !isUsedByRequests(field)) {
      return;
    }
    // To set a format's pattern or zone is to set it up, while each use changes its working state.
    boolean isScratch = types.is(change.target(), Trait.SCRATCH);
    boolean mayBeSetUp =
        role == Role.SERVICE
            && (isScratch
                ? change.action() == Action.WRITE
                : containers.isOnlyCalledAlone(entry) || isInjected(entry, field));
    report(flow, change, field, " is changed with no lock").doubt(Doubt.INTENT, mayBeSetUp);
  }

  /** A container sets a bean's properties by the JavaBeans convention, with no call in sight. */
  private boolean isInjected(MethodSymbol method, VarSymbol field) {
    return method.name.toString().equalsIgnoreCase("set" + field.name)
        && program.calls().callers(method).isEmpty();
  }

  private boolean isUsedByRequests(VarSymbol field) {
    return program.facts(field).uses().stream()
        .filter(use -> use.effect().action().accesses())
        .map(use -> containers.roleOf(use.routine()))
        .anyMatch(role -> role == Role.HANDLER || role == Role.SERVICE);
  }

  private void checkStore(Flow flow, Effect store, VarSymbol field) {
    MethodSymbol entry = flow.routine();
    Role role = containers.roleOf(entry);
    RequestState state = new RequestState(program, flow, store);
    if (role == Role.TIMER || state.fillsOnFirstUse()) {
      return;
    }
    boolean mayBeSetUp = role == Role.SERVICE && containers.isOnlyCalledAlone(entry);
    if (state.counts()) {
      report(flow, store, field, " is changed with no lock").doubt(Doubt.INTENT, mayBeSetUp);
    } else if ((state.belongsToCall() || state.isMeasured())
        && (field.flags() & Flags.VOLATILE) == 0) {
      boolean isReadBack = state.isReadBack() || state.isReadByLaterStage();
      if (isReadBack || role == Role.HANDLER) {
        // A method that nothing in sight calls may be there for the container to configure.
        boolean isUncalled =
            role == Role.SERVICE
                && entry.getReturnType().isPrimitiveOrVoid()
                && program.calls().callers(entry).isEmpty();
        report(flow, store, field, " holds the data of one call")
            .doubt(Doubt.INTENT, !isReadBack || mayBeSetUp || isUncalled);
      }
    }
  }

  private Hazard report(Flow flow, Effect change, VarSymbol field, String what) {
    MethodSymbol entry = flow.routine();
    boolean isStatic = change.target().root().kind() == Root.Kind.STATICS;
    String shared =
        isStatic ? "it" : "this " + (entry.owner.name.isEmpty() ? "object" : entry.owner.name);
    String calls =
        containers.roleOf(entry) == Role.TIMER
            ? " from a thread of its own, while requests use the field"
            : " from many threads at once";
    return report(
            flow,
            change,
            field.name.toString(),
            "'" + field.name + "'" + what + ", though all threads share " + shared)
        .because("a container calls " + Names.of(entry) + calls, null)
        .inCallee("the change is made", change)
        .contradictory()
        .causedBy(field);
  }
}
