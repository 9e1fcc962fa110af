package dev.borrowcheck.checks;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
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
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.leads.Touch;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Intent;
import dev.borrowcheck.module.Interference;
import dev.borrowcheck.module.Invariants;
import dev.borrowcheck.module.Ownership;
import dev.borrowcheck.module.Visibility;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A class keeps a caller's object that it needs to own. */
final class RetainedMutableArgument extends Check {
  RetainedMutableArgument(Setup setup) {
    super(Rule.RETAINED_MUTABLE_ARGUMENT, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    for (int i = 0; i < routine.parameters().size(); i++) {
      if (types.isMutableData(method.type.getParameterTypes().get(i))
          && Visibility.isPublished(method, program)
          && mayKeep(routine, i, new HashSet<>())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a parameter may reach a field of the top-level class, by way of its own routines. */
  private boolean mayKeep(Routine routine, int index, Set<Symbol> seen) {
    Symbol parameter =
        routine.symbol().params().get(Math.min(index, routine.parameters().size() - 1));
    if (routine.assignsComponents() || !seen.add(parameter)) {
      return routine.assignsComponents();
    }
    for (Touch touch : sketches.of(routine).touches()) {
      MethodSymbol callee = touch.callee();
      Routine own =
          callee != null
                  && callee.outermostClass().equals(routine.symbol().outermostClass())
                  && !callee.params().isEmpty()
              ? program.source().routine(callee)
              : null;
      for (int i = 0; (own != null || touch.field() != null) && i < touch.arguments().size(); i++) {
        if (sketches.contents(routine, touch.arguments().get(i)).contains(parameter)
            && (own == null || mayKeep(own, i, seen))) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  void check(Flow flow) {
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol field = store.storedField();
      Path owner = store.target();
      boolean isOwn =
          owner.isThis()
              || owner.equals(flow.roots().statics())
              || (owner.isFresh() && flow.result().contains(owner));
      if (field == null
          || !isOwn
          || !store.isNow()
          || !field.outermostClass().equals(flow.routine().outermostClass())
          || Annotations.SHARED.isOn(field)) {
        continue;
      }
      for (Reach reach : Reach.from(store.value(), store.heap())) {
        Evidence evidence =
            isRetained(flow, store, reach) ? evidence(flow, store, reach, field) : null;
        if (evidence != null && !isReportedInCallee(store, evidence)) {
          Path parameter = reach.object().start();
          String what =
              (reach.object().isRoot() ? "" : "the inner arrays of ") + names.of(parameter, flow);
          report(
                  place(flow, store),
                  names.subject(parameter, flow),
                  Names.of(flow.routine())
                      + " keeps "
                      + what
                      + ", which the caller can still change")
              .because(evidence)
              .remedy(new Remedy.CopyIn(flow, store, parameter, field, reach.object().depth()));
        }
      }
    }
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

  private @Nullable Evidence evidence(Flow flow, Effect store, Reach reach, VarSymbol field) {
    if (!reach.object().isRoot()) {
      return reach.isWithin(copy -> !store.heap().linked(copy, Step.SOURCE).isEmpty())
          ? new Evidence("the copy is shallow", null)
          : null;
    }
    Ownership ownership = new Ownership(program, field);
    MethodSymbol keeper = flow.routine();
    boolean isMeant =
        Annotations.PERSISTENT.isOn(field.owner)
            || Intent.isAdapter(field.enclClass(), types)
            || Intent.isInternal(keeper)
            || Intent.documentsAlias(keeper, program);
    Supplier<@Nullable Evidence> wrapped =
        () ->
            reach.isViewedAs(Trait.READ_ONLY)
                ? new Evidence("it is wrapped as unmodifiable, but not copied", null)
                : null;
    Evidence evidence =
        isMeant
            ? null
            : Evidence.any(ownership::declared, wrapped, () -> ownership.shieldedOut(keeper));
    if (evidence == null
        && !isMeant
        && !Intent.isPassedAround(reach.object().root().type(), field.enclClass(), types)) {
      Invariants invariants = new Invariants(program.facts(field), program);
      Interference interference = new Interference(program.facts(field), program);
      evidence =
          Evidence.any(
              () -> invariants.validated(flow, store),
              () -> invariants.derived(flow, store),
              interference::changed,
              () -> interference.changedAtOnce(flow, reach.object()),
              () -> interference.reusedByCaller(keeper, reach.object().root().index()));
    }
    return evidence == null && strict ? ExposedMutableState.strictly() : evidence;
  }
}
