package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Endings;
import dev.borrowcheck.module.lifetimes.ResourceUses;

/** The part of BorrowEscape in which a value outlives the resource that it reads from. */
public final class ResourceEscape extends Check {
  public ResourceEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.ENDS)
        && (!routine.symbol().getReturnType().isPrimitiveOrVoid() || can(routine, Ability.KEEPS));
  }

  @Override
  protected void check(Flow flow) {
    if (flow.effects(Action.CLOSE).isEmpty() && flow.effects(Action.RELEASE).isEmpty()) {
      return;
    }
    Endings endings = new Endings(program, flow);
    for (Escape escape : Escape.from(flow)) {
      escape.reaches().forEach(reach -> checkValue(flow, endings, escape, reach));
    }
  }

  private void checkValue(Flow flow, Endings endings, Escape escape, Reach reach) {
    Path resource = reach.object();
    Effect close = flow.firstOn(resource, effect -> endings.closes(effect) && effect.isNow());
    if (close == null
        || (close.action() == Action.RELEASE && !escape.isReturn())
        || reach.isWithin(close.views()::contains)
        || (!escape.isReturn() && ResourceUses.isClosedThroughHolder(flow, reach, close))
        || !resource.isDefinite()
        || !(reach.needsItOpen(types) || isReturnedAsResource(flow, escape, reach))
        || !(endings.isAlwaysClosedAfter(escape.effect(), resource)
            || endings.isMadeAsItCloses(reach, close)
            || (escape.isReturn()
                && reach.isPast(step -> step.field() != null)
                && endings.isAlwaysClosedBefore(escape.effect(), close)))
        || program.pointsTo().mayBe(resource, close.heap(), Trait.REUSABLE)
        || !escape.lasts(flow)
        || ResourceUses.isShutIn(program, reach)) {
      return;
    }
    boolean isItself = reach.holder() == null;
    boolean isInField = reach.isPast(step -> step.field() != null);
    boolean isLeftAlone =
        escape.isReturn()
            && (isItself || flow.routine().isPrivate())
            && ResourceUses.isLeftAlone(program, flow.routine());
    boolean isAdjusted = ResourceUses.isAdjusted(program, reach);
    String what = names.of(resource, flow);
    String value =
        isItself
            ? what + ", which is closed by then"
            : "a value that reads from " + what + " after it is closed";
    report(
            flow,
            escape.effect(),
            names.subject(resource, flow),
            Names.of(flow.routine()) + " " + escape.verb() + " " + value)
        .because(what + " is closed", close.where().origin())
        .witnessed()
        .doubt(Doubt.CLASS, isAdjusted)
        .doubt(Doubt.UNKNOWN_CODE, isAdjusted)
        .doubt(
            Doubt.CALLER,
            !escape.isReturn()
                || isInField
                || (isItself && resource.root().isInput())
                || isLeftAlone)
        .doubt(
            Doubt.OBJECT,
            (isItself && resource.root().isInput() && !resource.isParameter())
                || (!escape.effect().where().isDirect() && !isMadeHere(resource)))
        // An object that has read from the resource, or a field through which the routine does, may
        // keep it only by the way.
        .doubt(
            Doubt.INTENT,
            isLeftAlone
                || ResourceUses.isRunToItsEnd(program, flow, escape, close)
                || (isInField && ResourceUses.isUsedInCallee(flow, resource))
                || (!escape.isReturn()
                    && (isItself
                        || !isInField
                        || ResourceUses.isWorkedWith(program, flow, escape.effect()))
                    && ResourceUses.isUsedAfter(flow, escape.effect(), resource, close)
                    && !ResourceUses.isUsedByOthers(program, escape.effect())));
  }

  /** The part of a modelled object has no type of its own. */
  private boolean isReturnedAsResource(Flow flow, Escape escape, Reach reach) {
    return escape.isReturn()
        && reach.holder() == null
        && types.is(flow.routine().getReturnType(), Trait.RESOURCE);
  }

  private static boolean isMadeHere(Path resource) {
    Trace made = resource.root().made();
    return resource.root().kind() == Root.Kind.NEW && made != null && made.isDirect();
  }
}
