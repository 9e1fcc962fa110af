package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Ability;
import org.jspecify.annotations.Nullable;

/** A change through a reference that is declared read-only. */
public final class ReadOnlyMutation extends Check {
  public ReadOnlyMutation(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES)
        && (can(routine, Ability.GIVES_GUARD)
            || can(routine, Ability.GIVES_READ_ONLY)
            || routine.hasAnnotatedVariables()
            || promises(routine, Annotations.READ_ONLY)
            || routine.outline().fields().stream().anyMatch(Annotations::anyOn));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : flow.effects()) {
      if (!change.action().mutates() || change.timing().isHypothetical()) {
        continue;
      }
      Path declared = declaredReadOnly(flow, change);
      if (declared != null) {
        Trace made = declared.root().made();
        report(
                flow,
                change,
                names.subject(declared, flow),
                names.of(declared, flow)
                    + " is read-only, but "
                    + (change.target().equals(declared) ? "is" : "part of it is")
                    + " changed here")
            .because(
                made == null || !declared.isRoot()
                    ? null
                    : new Evidence("it is obtained", made.origin()))
            .inCallee("the change is made", change)
            .witnessed()
            .needs(flow, change);
      }
    }
  }

  private @Nullable Path declaredReadOnly(Flow flow, Effect change) {
    Path target = change.target();
    Root root = target.root();
    Path declared = null;
    if (root.traits().contains(Trait.FROZEN)
        || (root.kind() == Root.Kind.PARAMETER
            && program.contractOf(flow.routine()).says(Annotations.READ_ONLY, root.index()))) {
      declared = target.start();
    }
    for (Path part = target;
        declared == null && !part.isRoot() && !Routines.constructs(flow.routine());
        part = part.parent()) {
      VarSymbol field = part.field();
      if (field != null
          && (Annotations.READ_ONLY.isOn(field)
              || (part.equals(target) && Annotations.UNMODIFIABLE.isOn(field)))
          && positions.isOwnDoing(flow, change, part)) {
        declared = part;
      }
    }
    return declared == null
            || (change.action() == Action.STORE
                && (change.field() == null
                    || new FieldUse(flow, change, target).isInvisible(program)))
        ? null
        : declared;
  }
}
