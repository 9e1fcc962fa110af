package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Use of what was consumed, closed, released or handed over. */
final class UseAfterMove extends Check {
  UseAfterMove(Setup setup) {
    super(Rule.USE_AFTER_MOVE, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    return mayEndAnything(routine)
        || (leads.in(routine, Lead.CONSUMES)
            && targets.any(
                sketches.of(routine).touches(),
                Lead.CONSUMES,
                sources -> sources.any(this::isStreamVariable)));
  }

  private boolean isStreamVariable(Symbol source) {
    return source instanceof VarSymbol && types.is(source.type, Trait.LAZY);
  }

  @Override
  void check(Flow flow) {
    for (Effect end : flow.effects()) {
      if (isRepeatedInCallback(flow, end)) {
        report(flow, end, end);
      }
      if (!end.action().ends()
          || !end.isNow()
          || !end.certain()
          || end.object().name() == null
          || !isFinal(flow, end)) {
        continue;
      }
      if (flow.firstAt(end.at(), effect -> refills(effect, end)) != null) {
        continue;
      }
      IntPredicate revived =
          Routes.renewing(end.object())
              .or(
                  at ->
                      flow.firstAt(at, effect -> revives(effect, end) || refills(effect, end))
                          != null);
      Effect use =
          flow.routes()
              .nextOnAnyRoute(
                  end.at(), effect -> effect.isNow() && needs(flow, effect, end), revived);
      if (use != null
          && flow.routes().areLinked(end.at(), use.at(), revived)
          && !mustThrow(flow, use)
          && !isReplacedOnClose(flow, end, use)
          && !isAnnounced(flow, end, use)
          && !isNullByThen(flow, end, use)) {
        report(flow, end, use);
      }
    }
  }

  /** A lambda that runs for each element uses up a stream that was made outside it. */
  private boolean isRepeatedInCallback(Flow flow, Effect end) {
    return end.action() == Action.CONSUME
        && end.isExact()
        && end.target().isRoot()
        && end.holds().stream().anyMatch(hold -> !hold.isLock())
        && !names.within(flow, end.where()).routine().equals(flow.routine());
  }

  private boolean isFinal(Flow flow, Effect end) {
    Path object = end.target();
    Path name = end.object().name();
    if (end.action() != Action.CLOSE
        && end.object().only() == null
        && name != null
        && !name.root().isLocal()) {
      return false;
    }
    return switch (end.action()) {
      case CLOSE ->
          !flow.has(Action.RETAIN, object)
              && end.object()
                  .all(closed -> !program.origins().mayBe(closed, end.heap(), Trait.REUSABLE));
      case RELEASE -> !flow.has(Action.RETAIN, object) && mayBeCounted(end);
      case MOVE ->
          object.root().kind() != Root.Kind.STATICS
              && !types.isInert(object)
              && !types.is(object, Trait.READ_ONLY);
      default -> true;
    };
  }

  /** A method that takes any object releases only those that are resources. */
  private boolean mayBeCounted(Effect release) {
    MethodSymbol callee = release.where().leaf().callee();
    Symbol any = types.symbols().objectType.tsym;
    return callee == null
        || callee.type.getParameterTypes().stream().noneMatch(type -> type.tsym.equals(any))
        || !release.target().isFresh()
        || types.is(release.target(), Trait.RESOURCE);
  }

  /** Code out of sight may reopen a field of an object that it is given. */
  private static boolean revives(Effect effect, Effect end) {
    boolean isUnknownCall = effect.action() == Action.ESCAPE || effect.action() == Action.RUN;
    return isUnknownCall
        && end.target().startsWith(effect.target())
        && !end.target().equals(effect.target());
  }

  /**
   * A method that closes a field's value and clears the field leaves other methods nothing to use.
   */
  private static boolean isReplacedOnClose(Flow flow, Effect end, Effect use) {
    Path closed = end.target();
    return closed.field() != null
        && !use.where().isDirect()
        && flow.firstAt(end.at(), store -> closed.step().equals(store.field())) != null;
  }

  /** A value keeps its objects where routes meet, though on this one its variable was cleared. */
  private static boolean isNullByThen(Flow flow, Effect end, Effect use) {
    return !flow.routes().leads(end.at(), use.at(), at -> flow.dropsOperandOf(use.at(), at));
  }

  /** A method that notes in its object that it closes a field lets other methods ask. */
  private boolean isAnnounced(Flow flow, Effect end, Effect use) {
    Path closed = end.target();
    if (closed.field() == null || use.where().isDirect() || use.action() == Action.VALIDATE) {
      return false;
    }
    Predicate<Effect> notes =
        effect ->
            effect.at() < use.at()
                && effect.where().isDirect()
                && effect.action().mutates()
                && (effect.storedField() != null
                    ? effect.target().equals(closed.parent())
                        && types.isInert(effect.storedField().type)
                    : effect.atomic()
                        && effect.target().startsWith(closed.parent())
                        && !types.is(effect.target(), Trait.DATA));
    return flow.first(notes) != null && mayBeSkipped(use.where().callee());
  }

  private boolean mayBeSkipped(@Nullable Trace inCallee) {
    for (Trace at = inCallee; at != null; at = at.callee()) {
      Origin origin = at.origin();
      Flow callee = program.flow(origin.routine());
      if (callee != null
          && callee
              .routes()
              .exits(Routes.ENTRY, i -> callee.body().node(i).origin().equals(origin))) {
        return true;
      }
    }
    return false;
  }

  /** A field that a loop assigns again and again has one name for all its values. */
  private static boolean refills(Effect store, Effect end) {
    Path name = end.object().name();
    return end.object().only() == null
        && name != null
        && !name.isRoot()
        && name.step().equals(store.field());
  }

  private boolean needs(Flow flow, Effect effect, Effect end) {
    Action action = effect.action();
    if (end.action() == Action.CLOSE && action == Action.VALIDATE) {
      return checksClosedFlag(flow, effect, end);
    }
    if (end.action() == Action.MOVE && isHandedOn(effect, end.object())) {
      return true;
    }
    if (!effect.object().isSameAs(end.object())) {
      return false;
    }
    return switch (end.action()) {
      case CLOSE ->
          action == Action.USE
              || action == Action.CONSUME
              || action == Action.RELEASE
              || (action.reads() && types.is(end.target(), Trait.RESOURCE));
      case RELEASE -> action == Action.USE || action == Action.RELEASE;
      case CONSUME -> action == Action.CONSUME;
      default -> action != Action.IS_NULL && action != Action.CLOSE && !isClosing(effect);
    };
  }

  private static boolean isHandedOn(Effect effect, Value moved) {
    return effect.action().inserts() && effect.value().isSameAs(moved);
  }

  private boolean isClosing(Effect effect) {
    MethodSymbol callee = effect.where().origin().callee();
    return callee != null && program.contract(callee).closes();
  }

  /**
   * A class of the project shows that it dies on close: close() raises a flag that other methods
   * refuse.
   */
  private boolean checksClosedFlag(Flow flow, Effect check, Effect close) {
    Path flag = check.target().underived();
    if (flag.isRoot()
        || !flag.parent().equals(close.target())
        || check.where().isDirect()
        || isClosing(check)) {
      return false;
    }
    List<Effect> stores = flow.storesTo(flag.step());
    return types.typeOf(flag).hasTag(TypeTag.BOOLEAN)
        && stores.stream().anyMatch(store -> store.at() == close.at())
        && stores.stream().allMatch(store -> store.at() <= close.at() || isClosing(store));
  }

  private void report(Flow flow, Effect end, Effect use) {
    Path object = end.target();
    String past =
        switch (end.action()) {
          case CLOSE -> "closed";
          case RELEASE -> "released";
          case CONSUME -> "consumed";
          default -> "handed over";
        };
    // A project's own resource class may well define what a read after close gives.
    boolean isOwnLoop = end.at() == use.at();
    report(
            flow,
            use,
            names.subject(object, flow),
            names.of(object, flow) + " is used after it was " + past)
        .because(
            "it is " + past + (isOwnLoop ? " in the loop's previous round" : ""),
            end.where().origin())
        .inCallee("that happens", end)
        .certainIf(
            end.action() != Action.CLOSE
                || program.library().describes(types.typeOf(object))
                || !flow.routes().leads(Routes.ENTRY, use.at(), at -> at == end.at()));
  }
}
