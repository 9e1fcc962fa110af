package dev.borrowcheck.checks.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.threads.Containers;
import java.util.List;
import java.util.Objects;

/** The part of UnsafeThreadShare in which a container's threads all call one object. */
public final class UnsafeSingleton extends Check {
  public UnsafeSingleton(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return new Containers(program).isEntry(routine.symbol());
  }

  @Override
  protected void check(Flow flow) {
    Containers containers = new Containers(program);
    MethodSymbol entry = flow.routine();
    for (Effect change : containers.isEntry(entry) ? flow.effects() : List.<Effect>of()) {
      VarSymbol stored = change.storedField();
      Path state = stored == null ? change.target() : change.target().then(Step.field(stored));
      VarSymbol field = state.field();
      if (field == null
          || state.depth() != 1
          || state.root().kind() == Root.Kind.PARAMETER
          || !state.root().isInput()
          || !change.action().mutates()
          || !change.isNow()
          || change.isLocked()
          || change.atomic()
          || Annotations.SHARED.isOn(field)) {
        continue;
      }
      boolean isUnsafe =
          stored != null
              ? containers.isHandler(entry) && keepsRequestData(flow, change)
              : !program.pointsTo().mayBeThreadSafe(state, change.heap())
                  && program.pointsTo().isClassKnown(state, change.heap());
      if (isUnsafe) {
        boolean mayBeSetUp =
            !containers.isHandler(entry)
                && !(change.action() == Action.STORE && types.is(state, Trait.SCRATCH))
                && (containers.isOnlyCalledAtStart(entry)
                    || (change.action() == Action.WRITE && types.is(state, Trait.SCRATCH)));
        report(
                flow,
                change,
                field.name.toString(),
                "'"
                    + field.name
                    + "' is changed with no lock, though all threads share this "
                    + entry.owner.name)
            .because("a container calls " + Names.of(entry) + " from many threads at once", null)
            .inCallee("the change is made", change)
            .contradictory()
            .doubt(Doubt.INTENT, mayBeSetUp)
            .causedBy(field);
      }
    }
  }

  /**
   * Whether a store is of something from this request, or counts, rather than filling a field on
   * first use.
   */
  private static boolean keepsRequestData(Flow flow, Effect store) {
    Path field = store.target().then(Objects.requireNonNull(store.field()));
    return !store.condition().any(fact -> fact.subject().equals(field))
        && store
            .value()
            .any(
                value ->
                    value.root().kind() == Root.Kind.PARAMETER
                        || value.underived().equals(field)
                        || isObtainedFromArgument(flow, value));
  }

  private static boolean isObtainedFromArgument(Flow flow, Path value) {
    return value.root().kind() == Root.Kind.OPAQUE
        && flow.firstAt(
                value.root().index(),
                call -> call.action() == Action.CALL && call.target().isParameter())
            != null;
  }
}
