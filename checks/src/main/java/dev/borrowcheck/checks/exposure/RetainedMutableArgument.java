package dev.borrowcheck.checks.exposure;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.Interference;
import dev.borrowcheck.module.fields.Ownership;
import dev.borrowcheck.module.fields.Retentions;
import dev.borrowcheck.module.index.Ability;

/** A class keeps a caller's object that it needs to own. */
public final class RetainedMutableArgument extends Check {
  private final Retentions retentions = new Retentions(program);

  public RetainedMutableArgument(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    return method.type.getParameterTypes().stream().anyMatch(types::isMutableData)
        && can(routine, Ability.KEEPS)
        && Visibility.isOutward(method, program);
  }

  @Override
  protected void check(Flow flow) {
    if (Visibility.isOutward(flow.routine(), program)) {
      retentions.in(flow).forEach(kept -> check(flow, kept.store(), kept.reach(), kept.field()));
    }
  }

  private void check(Flow flow, Effect store, Reach reach, VarSymbol field) {
    Path parameter = reach.object().start();
    boolean isWhole = reach.object().isRoot();
    boolean isMeant =
        Annotations.PERSISTENT.isOn(field.owner)
            || Interference.isAdapter(field.enclClass(), types);
    boolean isPublished = Visibility.isPublished(flow.routine(), program);
    Evidence declared =
        !isPublished
            ? null
            : !isWhole
                ? Retentions.halfCopy(store, reach)
                : isMeant ? null : new Ownership(program, field).declared();
    Evidence reuse =
        declared != null || !isWhole || isMeant
            ? null
            : new Interference(program.facts(field), program)
                .harmToCaller(flow, store, parameter.root().index());
    Evidence evidence =
        Evidence.any(
            () -> declared,
            () -> reuse,
            () ->
                isPublished && isWhole && !isMeant && (hints || strict)
                    ? retentions.protection(flow, store, reach, field)
                    : null,
            () -> isPublished && isWhole && strict ? Ownership.STRICT : null);
    if (evidence != null && !isReportedInCallee(store, evidence)) {
      String what = (isWhole ? "" : "the inner arrays of ") + names.of(parameter, flow);
      report(
              place(flow, store),
              names.subject(parameter, flow),
              Names.of(flow.routine()) + " keeps " + what + ", which the caller can still change")
          .because(evidence)
          .witnessedIf(reuse != null)
          .contradictoryIf(declared != null || strict)
          .remedy(new Remedy.CopyIn(flow, store, parameter, field, reach.object().depth()));
    }
  }

  /** A compact constructor has no assignment to the field, only the wrapping of its parameter. */
  private Origin place(Flow flow, Effect store) {
    Origin origin = positions.within(flow, store.where());
    Path wrapper = store.value().only();
    Trace made = wrapper == null ? null : wrapper.root().made();
    return origin.tree() instanceof MethodTree && made != null ? made.origin() : origin;
  }

  /**
   * A public constructor or setter that is called on the way gets the finding, unless the evidence
   * is here.
   */
  private boolean isReportedInCallee(Effect store, Evidence evidence) {
    Origin shown = evidence.origin();
    for (Trace at = store.where().callee(); at != null; at = at.callee()) {
      if (Visibility.isPublished(at.origin().routine(), program)) {
        return shown == null
            || shown.equals(store.where().origin())
            || !shown.routine().equals(store.where().origin().routine());
      }
    }
    return false;
  }
}
