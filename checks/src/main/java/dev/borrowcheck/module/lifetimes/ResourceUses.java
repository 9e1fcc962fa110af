package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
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

  /**
   * As in {@code server = new Server(socket); server.serve();}, where the field is for others to
   * stop it by. What a constructor stores is for later, whatever it does with it first.
   */
  public static boolean isRunToItsEnd(Program program, Flow flow, Escape escape, Effect close) {
    return !escape.isReturn()
        && !Routines.constructs(flow.routine())
        && !program.members(flow.routine()).isHelper(flow.routine())
        && flow.routes()
                .next(
                    escape.effect(),
                    call ->
                        call.action() == Action.CALL
                            && call.at() != close.at()
                            && escape.value().contains(call.target()),
                    at -> at == close.at())
            != null;
  }

  /** Whether a field keeps its first value, and a method needs that to be open. */
  public static boolean isUsedByOthers(Program program, Effect store) {
    VarSymbol field = store.storedField();
    return field != null
        && field.owner instanceof ClassSymbol
        && program.facts(field).isFixed()
        && program.facts(field).uses().stream()
            .anyMatch(
                use ->
                    use.effect().action() == Action.USE
                        && use.within().isEmpty()
                        && !use.isConstruction()
                        && Visibility.isPublic(use.routine()));
  }

  /**
   * Whether the way to a resource leads through a field whose class neither uses it nor lets it
   * out.
   */
  public static boolean isShutIn(Program program, Reach resource) {
    List<Step> rest = new ArrayList<>();
    for (Reach at = resource; at.holder() != null && at.step() != null; at = at.holder()) {
      VarSymbol field = at.step().field();
      if (!rest.isEmpty()
          && field != null
          && field.isPrivate()
          && program.index().contains(field.enclClass())
          && program.facts(field).uses().stream().noneMatch(use -> letsThrough(use, rest))
          && program.facts(field).getters().isEmpty()) {
        return true;
      }
      if (field != null) {
        rest.add(0, at.step());
      }
    }
    return false;
  }

  /** Whether a use is of what lies at some fields from a value, or gives others a way there. */
  private static boolean letsThrough(FieldUse use, List<Step> fields) {
    List<Step> reached = use.within().stream().filter(step -> step.field() != null).toList();
    Action action = use.effect().action();
    return reached.size() <= fields.size()
        && reached.equals(fields.subList(0, reached.size()))
        && (needs(use.effect()) || action == Action.RUN || action == Action.RETURN);
  }

  /**
   * Whether a method fills a field of its own object, and goes on to call another that names it.
   */
  public static boolean isWorkedWith(Program program, Flow flow, Effect store) {
    VarSymbol field = store.storedField();
    return field != null
        && store.target().isThis()
        && !Routines.constructs(flow.routine())
        && flow.routes()
                .next(
                    store,
                    call ->
                        call.action() == Action.CALL
                            && program
                                .members(field)
                                .mentioning(field)
                                .contains(call.where().origin().callee()),
                    at -> false)
            != null;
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
   * Whether a routine on the way casts a value to a class of its maker's and tells it something
   * there, which the model of its type cannot know of: {@code ((DriverRows) rows).detach()}.
   */
  public static boolean isAdjusted(Program program, Reach resource) {
    return resource.isWithin(value -> isAdjusted(program, value));
  }

  private static boolean isAdjusted(Program program, Path value) {
    Trace made = value.root().made();
    MethodSymbol maker = made == null ? null : made.leaf().callee();
    ClassSymbol modelled = maker == null ? null : program.types().classOf(maker.getReturnType());
    if (modelled == null || !modelled.isInterface() || !program.library().describes(modelled)) {
      return false;
    }
    for (Trace at = made; at != null; at = at.callee()) {
      Outline user = program.outline(at.origin().routine());
      if (user != null
          && user.calls().stream().anyMatch(callee -> isAddedTo(program, modelled, callee))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAddedTo(Program program, ClassSymbol modelled, MethodSymbol method) {
    return !program.library().describes(method.enclClass())
        && !method.isStatic()
        && program.types().extend(method.enclClass(), modelled)
        && program.contract(method).overridden().isEmpty();
  }

  /** Whether the routine closes the very object that holds the resource, and so is done with it. */
  public static boolean isClosedThroughHolder(Flow flow, Reach resource, Effect close) {
    return flow.firstAt(
            close.at(),
            call -> call.action() == Action.CALL && resource.isWithin(call.target()::equals))
        != null;
  }
}
