package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.calls.Destinations;
import dev.borrowcheck.module.fields.Refusals;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ReadOnlyMutation in which a method returns a modifiable collection on one route and
 * an unmodifiable one on another, and the module changes what it returns.
 */
public final class UnmodifiableResult extends Check {
  public UnmodifiableResult(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return types.is(routine.symbol().getReturnType(), Trait.COLLECTION)
        && can(routine, Ability.GIVES_READ_ONLY);
  }

  @Override
  protected void check(Flow flow) {
    if (!types.is(flow.routine().getReturnType(), Trait.COLLECTION)
        || !(flow.result().any(this::isModifiable) || overridesModifiable(flow.routine()))) {
      return;
    }
    for (Path object : flow.result()) {
      Trace made = object.root().made();
      Effect change =
          made == null
                  || !made.isDirect()
                  || isOrdered(flow, object)
                  || !Refusals.refusesByTheWay(object, flow.heap())
              ? null
              : new Destinations(program, effect -> isRefused(object, effect))
                  .firstOn(made.origin());
      if (made != null && change != null) {
        String routine = Names.of(flow.routine());
        report(
                made.origin(),
                flow.routine().name.toString(),
                routine
                    + " returns a value here that"
                    + Refusals.describe(object, true)
                    + ", and a later change to it throws")
            .because(
                (flow.result().any(this::isModifiable)
                        ? "on another route it"
                        : "the method that it overrides")
                    + " returns one that can be changed",
                null)
            .because("the result is changed", change.where().leaf())
            .witnessed()
            .doubt(Doubt.OBJECT, true)
            // What has no elements is often returned where nothing more will happen.
            .doubt(Doubt.ROUTE, object.madeAs(Trait.EMPTY) && !isAskedDirectly(flow, change))
            .causedBy(flow.routine());
      }
    }
  }

  /** A caller that asks for room for nothing, or names a kind that has none, will add nothing. */
  private boolean isOrdered(Flow flow, Path object) {
    Effect exit = flow.firstOn(object, effect -> effect.action() == Action.RETURN);
    return object.madeAs(Trait.EMPTY)
        && exit != null
        && exit.condition()
            .any(
                fact ->
                    fact.subject().start().isParameter()
                        && types.isInert(fact.subject().start())
                        && !fact.isNullTest());
  }

  private boolean overridesModifiable(MethodSymbol routine) {
    return !types.is(routine.getReturnType(), Trait.READ_ONLY)
        && program.calls().declarations(routine).stream()
            .skip(1)
            .map(program::flow)
            .anyMatch(base -> base != null && base.result().all(this::isModifiable));
  }

  private boolean isModifiable(Path object) {
    return object.isFresh()
        && object.root().kind() == Root.Kind.NEW
        && types.isMutableData(object.root().type())
        && !types.is(object, Trait.READ_ONLY);
  }

  /** That it is not empty is the one thing that code can ask without sparing a singleton. */
  private boolean isRefused(Path object, Effect change) {
    Fact hasElements =
        new Fact(change.target().then(Step.SIZE), Fact.Relation.GREATER, Constant.FALSE, true);
    Condition asked =
        change.condition().filter(fact -> object.madeAs(Trait.EMPTY) || !fact.equals(hasElements));
    return change.action().mutates()
        && Refusals.refuses(object, change, types)
        && !Conditions.tests(asked, change.target());
  }

  private boolean isAskedDirectly(Flow flow, Effect change) {
    Trace obtained = change.target().root().made();
    return obtained != null
        && change.condition().isAlways()
        && program.calls().declarations(flow.routine()).contains(obtained.origin().callee());
  }
}
