package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.stream.Stream;

/** Tells who reads from a resource that a routine hands on. */
public final class ResourceUses {
  private ResourceUses() {}

  /** Whether there are callers, and none reads from what it gets. */
  public static boolean isLeftAlone(Program program, MethodSymbol routine) {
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

  public static boolean isUsedInCallee(Flow flow, Path resource) {
    return flow.firstOn(
            resource, effect -> effect.isNow() && !effect.where().isDirect() && needs(effect))
        != null;
  }

  public static boolean isUsedAfter(Flow flow, Effect store, Path resource, Effect close) {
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

  /**
   * Whether a value is cast to a class of its maker's and told something there, which the model of
   * its type cannot know of: {@code ((DriverRows) rows).detach()}.
   */
  public static boolean isAdjusted(Program program, Flow flow, Reach resource) {
    return resource.isWithin(
        value -> flow.firstOn(value, call -> isBeyondModel(program, call)) != null);
  }

  private static boolean isBeyondModel(Program program, Effect call) {
    MethodSymbol callee = call.action() == Action.RUN ? call.where().leaf().callee() : null;
    ClassSymbol modelled = program.types().classOf(program.types().typeOf(call.target()));
    return callee != null
        && modelled != null
        && !callee.enclClass().equals(modelled)
        && program.types().extend(callee.enclClass(), modelled)
        && program.library().describes(modelled);
  }
}
