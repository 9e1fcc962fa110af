package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.fields.Refusals;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of ReadOnlyMutation in which a routine changes a collection that refuses it. */
public final class UnmodifiableMutation extends Check {
  public UnmodifiableMutation(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return (can(routine, Ability.REWRITES) || unwraps(routine))
        && (program.abilities().mayGet(routine.outline(), Ability.GIVES_READ_ONLY)
            || namesRefusingType(routine));
  }

  private boolean namesRefusingType(Routine routine) {
    return routine.symbol().type.getParameterTypes().stream().anyMatch(this::refuses)
        || routine.outline().fields().stream().anyMatch(field -> refuses(field.type))
        || routine.outline().calls().stream().anyMatch(callee -> refuses(callee.getReturnType()));
  }

  private boolean refuses(Type type) {
    return types.is(type, Trait.COLLECTION)
        && (types.is(type, Trait.READ_ONLY) || types.is(type, Trait.SNAPSHOTS));
  }

  private boolean unwraps(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (program.library().mayCause(callee, Action.UNWRAP)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : flow.effects()) {
      if (change.action() == Action.UNWRAP) {
        checkUnwrapped(flow, change);
      }
      if (!change.action().mutates()
          || change.action() == Action.STORE
          || change.timing().isHypothetical()) {
        continue;
      }
      Path refusing = refusing(flow, change, change.target());
      if (refusing == null
          || isExpected(flow, change)
          || passesRefusalOn(flow.routine(), change)
          || Failures.isCaught(
              names.path(names.within(flow, change.where())),
              "java.lang.UnsupportedOperationException")) {
        continue;
      }
      boolean always = change.object().all(object -> refusing(flow, change, object) != null);
      boolean isDirect = change.where().isDirect();
      Trace made = refusing.root().made();
      boolean isDefault = made != null && mayBeReplacedByOverride(made);
      String kind =
          types.is(refusing, Trait.SNAPSHOTS)
              ? " is walked by an iterator that refuses changes"
              : Refusals.describe(refusing, always);
      report(
              flow,
              change,
              names.subject(change.target(), flow),
              names.of(change.target(), flow) + kind + ", so this change throws")
          .because(
              made == null
                  ? null
                  : new Evidence("it comes from " + Names.ofCall(made.leaf()), made.leaf()))
          .inCallee("the change is made", change)
          .witnessed()
          .needs(flow, change)
          .doubt(Doubt.OBJECT, !always || isDefault)
          // A callee may change its argument only for data that this caller never passes.
          .doubt(
              Doubt.ROUTE,
              (!isDirect && !program.calls().alwaysHas(change))
                  || (!always
                      && change.object().guardOf(change.target()).any(Fact::isAboutState)
                      && !change
                          .occurrence()
                          .when()
                          .without(change.object().guardOf(change.target()))
                          .isAlways()))
          .doubt(
              Doubt.INTENT,
              refusing.madeAs(Trait.EMPTY)
                  && (isDefault || !isDirect || (!always && (made == null || made.isDirect()))))
          .doubt(
              Doubt.TESTED,
              ((!always || !isDirect) && Refusals.isExamined(flow, change))
                  || (!always
                      && (Refusals.mayBeSwapped(flow, change) || isLibrarysChoice(refusing))))
          .causedBy(change.where().leaf());
    }
  }

  /** A read-only buffer keeps its array to itself, since that could be written. */
  private void checkUnwrapped(Flow flow, Effect unwrap) {
    List<PointsTo.Held> objects = program.pointsTo().of(unwrap.target(), unwrap.heap());
    boolean refuses =
        objects.stream()
            .allMatch(
                held -> held.layers().stream().anyMatch(layer -> layer.madeAs(Trait.READ_ONLY)));
    if (refuses
        && unwrap.where().isDirect()
        && !unwrap.timing().isHypothetical()
        && !isExpected(flow, unwrap)
        && !Refusals.isExamined(flow, unwrap)
        && !Failures.isCaught(
            names.path(unwrap.where().origin()), "java.nio.ReadOnlyBufferException")) {
      Trace made = objects.get(0).object().root().made();
      report(
              flow,
              unwrap,
              names.subject(unwrap.target(), flow),
              names.of(unwrap.target(), flow) + " is read-only, so asking for its array throws")
          .because(
              made == null
                  ? null
                  : new Evidence("it comes from " + Names.ofCall(made.leaf()), made.leaf()))
          .witnessed()
          .needs(flow, unwrap)
          .doubt(Doubt.OBJECT, unwrap.object().size() > 1);
    }
  }

  /** The object that refuses a change to a path, if all that can be there do. */
  private @Nullable Path refusing(Flow flow, Effect change, Path target) {
    boolean isByIterator =
        !change.views().isEmpty()
            && change.views().get(0).madeAs(Trait.ITERATOR)
            && change.where().isDirect();
    if (isByIterator && program.pointsTo().mustBe(target, change.heap(), Trait.SNAPSHOTS)) {
      return program.pointsTo().of(target, change.heap()).get(0).object();
    } else if (target.isRoot()) {
      return Refusals.refuses(target, change, types) ? target : null;
    }
    Path holder = PointsTo.lastField(target);
    VarSymbol field = holder == null ? null : holder.field();
    if (holder == null
        || field == null
        || !names.isOwnDoing(flow, change, target)
        || !program.facts(field).isSealed()) {
      return null;
    }
    List<PointsTo.Held> stored =
        program.pointsTo().within(field, target.stepsAfter(holder.depth()));
    return !stored.isEmpty()
            && stored.stream()
                .allMatch(
                    held ->
                        held.object().isParameter()
                            ? types.is(held.object(), Trait.READ_ONLY)
                            : program
                                .pointsTo()
                                .always(
                                    held.object(),
                                    held.heap(),
                                    object -> Refusals.refuses(object, change, types)))
        ? program.pointsTo().of(target, change.heap()).get(0).object()
        : null;
  }

  /** A library that wraps its list only sometimes has a mode for that, which callers know. */
  private boolean isLibrarysChoice(Path refusing) {
    Trace made = refusing.root().made();
    return made != null
        && !refusing.madeAs(Trait.EMPTY)
        && !program.index().contains(made.leaf().routine().enclClass());
  }

  /** What a hook returns is a default, which subclasses are there to replace. */
  private boolean mayBeReplacedByOverride(Trace made) {
    for (Trace at = made.callee(); at != null; at = at.callee()) {
      if (Routines.isOverridable(at.origin().routine())
          && (at.origin().routine().flags() & Flags.PROTECTED) != 0) {
        return true;
      }
    }
    return program.calls().mayBeOverridden(made);
  }

  /** A collection that forwards a change to an unmodifiable one is unmodifiable on purpose. */
  private boolean passesRefusalOn(MethodSymbol routine, Effect change) {
    MethodSymbol callee = change.where().origin().callee();
    return callee != null
        && callee.name.equals(routine.name)
        && program.contract(routine).overridden().stream()
            .anyMatch(inherited -> program.library().describes(inherited.enclClass()));
  }
}
