package dev.borrowcheck.checks.moves;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Endings;
import java.util.stream.Stream;

/** The part of BorrowEscape in which a value or a task outlives the resource that it reads from. */
public final class ResourceEscape extends Check {
  public ResourceEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.ENDS)
        && (!routine.symbol().getReturnType().isPrimitiveOrVoid()
            || can(routine, Ability.KEEPS)
            || can(routine, Ability.SPAWNS));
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
    for (Effect effect : flow.effects()) {
      if (effect.timing() == Timing.CONCURRENT
          || effect.timing() == Timing.STAGE
          || effect.timing() == Timing.LATER) {
        checkTask(flow, endings, effect);
      }
    }
  }

  private void checkValue(Flow flow, Endings endings, Escape escape, Reach reach) {
    Path resource = reach.object();
    Effect close = flow.firstOn(resource, effect -> endings.closes(effect) && effect.isNow());
    if (close == null
        || (close.action() == Action.RELEASE && !escape.isReturn())
        || reach.isWithin(close.views()::contains)
        || !resource.isDefinite()
        || !(reach.needsItOpen(types) || isReturnedAsResource(flow, escape, reach))
        || !endings.isAlwaysClosedAfter(escape.effect(), resource)
        || program.pointsTo().mayBe(resource, close.heap(), Trait.REUSABLE)
        || !escape.lasts(flow)) {
      return;
    }
    boolean isItself = reach.holder() == null;
    boolean isInField = reach.isPast(step -> step.field() != null);
    boolean isLeftAlone = escape.isReturn() && isItself && isLeftAlone(flow.routine());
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
                || (isInField && isUsedInCallee(flow, resource))
                || (!escape.isReturn()
                    && (isItself || !isInField)
                    && isUsedAfter(flow, escape.effect(), resource, close)));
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

  /** Whether there are callers, and none reads from what it gets. */
  private boolean isLeftAlone(MethodSymbol routine) {
    return !program.calls().callers(routine).isEmpty()
        && program.calls().sites(routine).stream()
            .flatMap(site -> Stream.concat(site.usesOfResult().stream(), usesOfPart(site)))
            .noneMatch(
                use ->
                    needs(use)
                        || use.action() == Action.RETURN
                        || use.action() == Action.CONSUME
                        || use.action().reads());
  }

  /** Such as the body of a response. */
  private static Stream<Effect> usesOfPart(CallSite site) {
    return site.result().paths().stream()
        .flatMap(result -> site.flow().effectsOn(result.then(Step.PART)).stream())
        .filter(use -> use.at() != site.call().at());
  }

  private static boolean needs(Effect effect) {
    return effect.action() == Action.USE || effect.action() == Action.ESCAPE;
  }

  private static boolean isUsedInCallee(Flow flow, Path resource) {
    return flow.firstOn(
            resource, effect -> effect.isNow() && !effect.where().isDirect() && needs(effect))
        != null;
  }

  private static boolean isUsedAfter(Flow flow, Effect store, Path resource, Effect close) {
    return !store.where().isDirect()
        || flow.routes()
                .next(
                    store,
                    effect ->
                        effect.action() == Action.CALL
                            ? effect.at() != close.at()
                                && (effect.target().equals(resource)
                                    || effect.target().equals(store.target()))
                            : effect.target().equals(resource) && needs(effect),
                    at -> false)
            != null;
  }

  private void checkTask(Flow flow, Endings endings, Effect use) {
    Path resource = use.target();
    boolean needsIt =
        use.action() == Action.USE
            || (types.is(resource, Trait.RESOURCE)
                && (use.action().reads() || use.action() == Action.ESCAPE));
    Effect close =
        !needsIt || !resource.isRoot()
            ? null
            : flow.routes()
                .next(
                    use.at(),
                    effect ->
                        effect.action() == Action.CLOSE
                            && effect.isNow()
                            && effect.target().equals(resource),
                    endings::joins);
    if (close != null
        && !endings.isAwaited(use)
        && endings.isAlwaysClosedAfter(use, resource)
        && !program.pointsTo().mayBe(resource, use.heap(), Trait.REUSABLE)) {
      String what = names.of(resource, flow);
      report(
              flow.body().node(use.at()).origin(),
              names.subject(resource, flow),
              "a task that runs later uses " + what + ", which may be closed by then")
          .because(what + " is closed", close.where().origin())
          .witnessed()
          .needs(flow, use)
          .doubt(
              Doubt.UNKNOWN_CODE,
              use.action() == Action.ESCAPE
                  || (isStartedInCallee(flow, use)
                      && names.within(flow, use.where()).routine().equals(flow.routine())))
          .doubt(Doubt.CALLER, isStartedInCallee(flow, use));
    }
  }

  /**
   * A callee that starts a task of its own mostly waits for it or cancels it, in ways that no model
   * shows.
   */
  private boolean isStartedInCallee(Flow flow, Effect use) {
    return use.timing() != Timing.LATER
        && flow.firstAt(
                use.at(), spawn -> spawn.action() == Action.SPAWN && spawn.where().isDirect())
            == null;
  }
}
