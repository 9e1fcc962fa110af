package dev.borrowcheck.checks.exposure;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.Interference;
import dev.borrowcheck.module.fields.Invariants;
import dev.borrowcheck.module.fields.Ownership;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class keeps a caller's object that it needs to own. */
public final class RetainedMutableArgument extends Check {
  public RetainedMutableArgument(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    return method.type.getParameterTypes().stream().anyMatch(types::isMutableData)
        && can(routine, Ability.KEEPS)
        && Visibility.isPublished(method, program);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect store :
        Visibility.isPublished(flow.routine(), program)
            ? flow.effects(Action.STORE)
            : List.<Effect>of()) {
      VarSymbol field = store.storedField();
      Path owner = store.target();
      boolean isOwn =
          owner.isThis()
              || owner.equals(flow.roots().statics())
              || (owner.isFresh() && flow.result().contains(owner));
      if (field != null
          && isOwn
          && store.isNow()
          && field.outermostClass().equals(flow.routine().outermostClass())
          && !Annotations.SHARED.isOn(field)) {
        for (Reach reach : Reach.from(store.value(), store.heap())) {
          if (isRetained(flow, store, reach)) {
            check(flow, store, reach, field);
          }
        }
      }
    }
  }

  private void check(Flow flow, Effect store, Reach reach, VarSymbol field) {
    Path parameter = reach.object().start();
    boolean isWhole = reach.object().isRoot();
    boolean isMeant =
        Annotations.PERSISTENT.isOn(field.owner)
            || Interference.isAdapter(field.enclClass(), types);
    Evidence declared =
        !isWhole
            ? halfCopy(store, reach)
            : isMeant ? null : new Ownership(program, field).declared();
    Evidence reuse =
        declared != null || !isWhole || isMeant
            ? null
            : new Interference(program.facts(field), program)
                .reusedByCaller(flow, store, parameter.root().index());
    Evidence evidence =
        Evidence.any(
            () -> declared,
            () -> reuse,
            () ->
                isWhole && !isMeant && (hints || strict)
                    ? protection(flow, store, reach, field)
                    : null,
            () -> isWhole && strict ? Ownership.STRICT : null);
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

  private static @Nullable Evidence halfCopy(Effect store, Reach reach) {
    return reach.isWithin(copy -> !store.heap().linked(copy, Step.SOURCE).isEmpty())
        ? new Evidence("the copy is shallow", null)
        : null;
  }

  /** A compact constructor has no assignment to the field, only the wrapping of its parameter. */
  private Origin place(Flow flow, Effect store) {
    Origin origin = names.within(flow, store.where());
    Path wrapper = store.value().only();
    Trace made = wrapper == null ? null : wrapper.root().made();
    return origin.tree() instanceof MethodTree && made != null ? made.origin() : origin;
  }

  private boolean isRetained(Flow flow, Effect store, Reach reach) {
    Path argument = reach.object();
    if (!argument.start().isParameter()
        || !types.isMutableData(types.typeOf(argument))
        || types.is(argument, Trait.THREAD_SAFE)
        || !program.library().describes(types.typeOf(argument))) {
      return false;
    }
    Contract contract = program.contract(flow.routine());
    int index = argument.root().index();
    boolean isHalfCopied =
        argument.depth() == 1
            && argument.root().type().hasTag(TypeTag.ARRAY)
            && reach.isPast(Step::isContent)
            && !reach.isViewed();
    boolean stays =
        Reach.from(
                flow.heap().read(store.target(), Objects.requireNonNull(store.field())),
                flow.heap())
            .stream()
            .anyMatch(kept -> kept.object().equals(argument));
    return (argument.isRoot()
            ? reach.isBare() && !reach.isViewedAs(Trait.ITERATOR) && !reach.isViewedAs(Trait.LAZY)
            : isHalfCopied)
        && stays
        && !contract.says(Annotations.OWNED, index)
        && !contract.says(Annotations.SHARED, index)
        && !contract.says(Annotations.UNMODIFIABLE, index)
        && !isCopiedWhenNeeded(store, argument);
  }

  /** A routine that copies on one branch has a reason, a test or a flag, not to on the other. */
  private static boolean isCopiedWhenNeeded(Effect store, Path argument) {
    return store.value().contains(argument)
        && Views.shown(store.value(), store.heap())
            .any(other -> store.heap().linked(other, Step.SOURCE).contains(argument));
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

  /** Anything that shows that the class takes the object to be its own. */
  private @Nullable Evidence protection(Flow flow, Effect store, Reach reach, VarSymbol field) {
    Invariants invariants = new Invariants(program.facts(field), program);
    Interference interference = new Interference(program.facts(field), program);
    return Evidence.any(
        () ->
            reach.isViewedAs(Trait.READ_ONLY)
                ? new Evidence("it is wrapped as unmodifiable, but not copied", null)
                : null,
        () -> new Ownership(program, field).shieldedOut(flow.routine()),
        () -> invariants.validated(flow, store),
        () -> invariants.derived(flow, store),
        interference::changed,
        () -> interference.changedAtOnce(flow, reach.object()));
  }
}
