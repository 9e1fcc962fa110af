package dev.borrowcheck.checks.threads;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.threads.Containers;
import dev.borrowcheck.module.threads.Containers.Role;
import dev.borrowcheck.module.threads.RequestState;
import dev.borrowcheck.module.threads.SharedState;
import java.util.Objects;

/** The part of UnsafeThreadShare in which a container's threads all call one object. */
public final class UnsafeSingleton extends Check {
  private final Containers containers = new Containers(program);
  private final SharedState shared = new SharedState(program);

  public UnsafeSingleton(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return containers.isEntry(routine.symbol());
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : shared.unguardedChanges(flow)) {
      VarSymbol stored = change.storedField();
      if (stored != null) {
        checkStore(flow, change, stored);
      } else {
        checkChange(flow, change, Objects.requireNonNull(change.target().field()));
      }
    }
  }

  private void checkChange(Flow flow, Effect change, VarSymbol field) {
    MethodSymbol entry = flow.routine();
    Role role = containers.roleOf(entry);
    if (role == Role.TIMER && !shared.isUsedByRequests(field)) {
      return;
    }
    // To set a format's pattern or zone is to set it up, while each use changes its working state.
    boolean isScratch = types.is(change.target(), Trait.SCRATCH);
    boolean mayBeSetUp =
        role == Role.SERVICE
            && (isScratch
                ? change.action() == Action.WRITE
                : containers.isOnlyCalledAlone(entry) || shared.isInjected(entry, field));
    report(flow, change, field, " is changed with no lock").doubt(Doubt.INTENT, mayBeSetUp);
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
    String object =
        isStatic ? "it" : "this " + (entry.owner.name.isEmpty() ? "object" : entry.owner.name);
    String calls =
        containers.roleOf(entry) == Role.TIMER
            ? " from a thread of its own, while requests use the field"
            : " from many threads at once";
    return report(
            flow,
            change,
            field.name.toString(),
            "'" + field.name + "'" + what + ", though all threads share " + object)
        .because("a container calls " + Names.of(entry) + calls, null)
        .inCallee("the change is made", change)
        .contradictory()
        .causedBy(field);
  }
}
