package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Lookup;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a routine does with an object once it is closed, released, consumed or handed over.
 */
public final class Endings {
  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public Endings(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  /** Whether an effect certainly ends one object, for good. */
  public boolean isFinal(Effect end) {
    Path object = end.target();
    Path name = end.object().name();
    if (!isEnd(end)
        || name == null
        || end.endsPrevious()
        || (end.action() != Action.CLOSE && end.object().only() == null && !name.root().isLocal())
        || flow.firstAt(end.at(), effect -> refills(effect, end)) != null) {
      return false;
    }
    return switch (end.action()) {
      case CLOSE -> !survives(end);
      case RELEASE -> mayBeCounted(end) && !survives(end);
      case MOVE ->
          object.root().kind() != Root.Kind.STATICS
              && !types.isInert(object)
              && !types.is(object, Trait.READ_ONLY);
      default -> true;
    };
  }

  private static boolean isEnd(Effect effect) {
    return effect.action().ends() && effect.isNow() && effect.isCertain();
  }

  private boolean survives(Effect end) {
    return flow.has(Action.RETAIN, end.target())
        || end.object().any(ended -> program.pointsTo().mayBe(ended, end.heap(), Trait.REUSABLE));
  }

  /**
   * A method that takes any object releases only those that count references, which no constant
   * does.
   */
  private boolean mayBeCounted(Effect release) {
    Path object = release.target();
    return object.root().kind() != Root.Kind.STATICS
        && (!takesAnything(release) || isResource(object) || !release.views().isEmpty());
  }

  /** Whether an effect is that of a method for any object, such as {@code println}. */
  private boolean takesAnything(Effect effect) {
    MethodSymbol callee = effect.where().leaf().callee();
    Symbol any = types.symbols().objectType.tsym;
    return callee != null
        && callee.type.getParameterTypes().stream().anyMatch(type -> type.tsym.equals(any));
  }

  /** By its type, or by one that the routine casts it to. */
  private boolean isResource(Path object) {
    return types.is(object, Trait.RESOURCE)
        || flow.firstOn(
                object,
                effect ->
                    effect.action() == Action.CAST
                        && flow.body().instruction(effect.at()) instanceof Instruction.Cast cast
                        && types.is(cast.type(), Trait.RESOURCE))
            != null;
  }

  /** The instructions past which the object is another, or may be open again. */
  public IntPredicate revival(Effect end) {
    return Routes.renewing(end.object())
        .or(at -> flow.firstAt(at, effect -> revives(effect, end) || refills(effect, end)) != null);
  }

  /** The first effect that needs the object after an end for good. */
  public @Nullable Effect useAfterFinal(Effect end) {
    // A use is rare, and is looked for in this body; whether the end is final asks the callers.
    Effect use =
        !isEnd(end)
            ? null
            : nextUse(end, effect -> effect.object().isSameAs(end.object()), revival(end));
    Lookup slot = use == null && isEnd(end) ? Lookup.behind(flow, end) : null;
    if (slot != null) {
      use = nextUse(end, slot::isRepeatedFor, revival(end).or(slot::endsAt));
    }
    return use != null && isFinal(end) && !isCleanUp(use) ? use : null;
  }

  private @Nullable Effect nextUse(Effect end, Predicate<Effect> isOnIt, IntPredicate barrier) {
    return flow.routes()
        .nextOnAnyRoute(end, effect -> effect.isNow() && needs(effect, end, isOnIt), barrier);
  }

  /** As {@code socket.getOutputStream().close()}, which wants no more than has happened. */
  private boolean isCleanUp(Effect use) {
    Path part = flow.resultAt(use.at()).only();
    return part != null && flow.has(Action.CLOSE, part) && !flow.has(Action.USE, part);
  }

  /** Whether a use follows an end whatever the conditions around the two are. */
  public boolean areLinked(Effect end, Effect use) {
    Lookup slot = Lookup.behind(flow, end);
    // A loop that sends a buffer only if some sum allows it mostly counts what is left.
    if (end.action() == Action.DRAIN
        && end.at() == use.at()
        && !end.where().isDirect()
        && end.occurrence().when().any(fact -> fact.relation() == Fact.Relation.OTHER)) {
      return false;
    }
    boolean needsFailureAndRetry = use.at() < end.at() && needsFailure(end, use);
    return (!needsFailureAndRetry && flow.routes().areLinked(end.at(), use.at(), revival(end)))
        || (slot != null
            && flow.routes()
                .leads(end.at(), use.at(), revival(end).or(slot::endsAt).or(slot::branchesAt)));
  }

  /** Whether a use follows an end as long as the loops between them have elements. */
  public boolean areOnlyLoopsBetween(Effect end, Effect use) {
    IntPredicate isTest =
        at -> {
          Fact fact = flow.statedAt(at);
          return flow.body().instruction(at) instanceof Instruction.Assume
              && (fact == null
                  || !fact.subject().root().isLocal()
                  || flow.firstAt(
                          fact.subject().root().index(),
                          call -> call.target().madeAs(Trait.ITERATOR))
                      == null);
        };
    return end.action() == Action.CLOSE
        && end.target().isRoot()
        && flow.routes().next(end, use::equals, revival(end).or(isTest)) != null;
  }

  /** Whether only an exception, thrown after an end, leads to a use. */
  public boolean needsFailure(Effect end, Effect use) {
    return end.at() != use.at() && flow.routes().next(end, use::equals, revival(end)) == null;
  }

  /** Code out of sight may reopen a field of an object that it is given. */
  private static boolean revives(Effect effect, Effect end) {
    boolean isUnknownCall = effect.action() == Action.ESCAPE || effect.action() == Action.RUN;
    return isUnknownCall
        && end.target().root().kind() != Root.Kind.STATICS
        && end.target().startsWith(effect.target())
        && !end.target().equals(effect.target());
  }

  /** A field that a loop assigns again and again has one name for all its values. */
  private static boolean refills(Effect store, Effect end) {
    Path name = end.object().name();
    return end.object().only() == null
        && name != null
        && !name.isRoot()
        && name.step().equals(store.field());
  }

  private boolean needs(Effect effect, Effect end, Predicate<Effect> isOnIt) {
    Action action = effect.action();
    if (end.action() == Action.CLOSE && action == Action.VALIDATE) {
      return isRefusedAsClosed(effect, end);
    } else if (end.action() == Action.MOVE
        && action.inserts()
        && effect.value().isSameAs(end.object())) {
      return true;
    } else if (!end.object().contains(effect.target())
        || !isOnIt.test(effect)
        || (!effect.where().isDirect() && leavesItsField(end))) {
      return false;
    }
    return switch (end.action()) {
      case CLOSE ->
          action == Action.USE
              || action == Action.CONSUME
              || action == Action.RELEASE
              || (action.reads()
                  && types.is(end.target(), Trait.RESOURCE)
                  && !isOfOwnClass(end.target())
                  && !takesAnything(effect));
      case RELEASE -> action == Action.USE || action == Action.RELEASE;
      case CONSUME -> action == Action.CONSUME;
      default -> action != Action.IS_NULL && action != Action.CLOSE && !isClosing(effect);
    };
  }

  /**
   * A call that ends a field's value and clears the field leaves other methods nothing to find
   * there.
   */
  private boolean leavesItsField(Effect end) {
    return end.target().field() != null
        && flow.firstAt(end.at(), store -> end.target().step().equals(store.field())) != null;
  }

  /** No model says what it gives once closed: an executor's subclass may list its results then. */
  private boolean isOfOwnClass(Path object) {
    Type type = types.typeOf(object);
    return !type.isInterface() && !program.library().describes(type);
  }

  private boolean isClosing(Effect effect) {
    MethodSymbol callee = effect.where().origin().callee();
    return callee != null && program.contract(callee).closes();
  }

  /**
   * A class of the project shows that it dies on close: close() raises a flag that other methods
   * refuse.
   */
  private boolean isRefusedAsClosed(Effect check, Effect close) {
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

  /** Whether an effect closes an object, or gives up the routine's only reference to it. */
  public boolean closes(Effect effect) {
    return effect.action() == Action.CLOSE
        || (effect.action() == Action.RELEASE && isFinal(effect));
  }

  /** Whether every normal run after an effect closes a resource, unless it is null. */
  public boolean isAlwaysClosedAfter(Effect effect, Path resource) {
    return flow.routes().next(effect.at(), other -> mustClose(other, resource), at -> false) != null
        && !flow.routes().exits(effect.at(), closing(resource));
  }

  private boolean mustClose(Effect effect, Path resource) {
    return effect.target().equals(resource) && closes(effect) && effect.isCertain();
  }

  /** The instructions that close a resource, or find that there is none. */
  private IntPredicate closing(Path resource) {
    return at ->
        flow.firstAt(
                at,
                effect ->
                    mustClose(effect, resource)
                        || (effect.target().equals(resource) && effect.action() == Action.IS_NULL))
            != null;
  }

  /** Whether the routine has opened a resource, and has closed it on every way to an effect. */
  public boolean isAlwaysClosedBefore(Effect effect, Effect close) {
    Path resource = close.target();
    return resource.isFresh()
        && !flow.routes().leads(resource.root().index(), effect.at(), closing(resource));
  }

  /**
   * Whether one call makes a value around a resource and closes that, as when it lends it to a
   * callback.
   */
  public boolean isMadeAsItCloses(Reach resource, Effect close) {
    return close.isCertain()
        && resource.object().isFresh()
        && resource.object().root().index() == close.at()
        && resource.isWithin(made -> made.root().index() == close.at());
  }

  /** Whether the routine waits for a task before it closes what that uses, or at all. */
  public boolean isAwaited(Effect task) {
    return !task.timing().isHypothetical()
        && (joins(task.at())
            || flow.routes()
                    .next(
                        task.at(),
                        effect -> effect.action() == Action.JOIN && effect.isNow(),
                        at ->
                            flow.firstAt(
                                    at,
                                    other ->
                                        other.action() == Action.CLOSE
                                            && other.target().equals(task.target()))
                                != null)
                != null);
  }

  /** Whether an effect is in a lambda that a new object takes along as it is returned. */
  public boolean isInResult(Effect effect) {
    return effect.timing() == Timing.SOMETIME
        && Reach.from(flow.result(), flow.heap()).stream()
            .map(reach -> reach.object().root().code())
            .anyMatch(code -> code != null && effect.where().passesThrough(code));
  }

  public boolean joins(int at) {
    return flow.firstAt(at, effect -> effect.action() == Action.JOIN && effect.isNow()) != null;
  }

  /** The operands that a framework ends, in a way, once this override returns. */
  public Set<Path> endedByCaller(Action how) {
    Summary framework = program.library().callback(flow.routine());
    Set<Path> ended = new LinkedHashSet<>();
    for (Effect effect : framework == null ? List.<Effect>of() : framework.effects()) {
      Path operand = flow.roots().restate(effect.target());
      if (effect.action() == how
          && !flow.has(Action.RETAIN, operand)
          && (how != Action.RELEASE || types.is(operand, Trait.RESOURCE))) {
        ended.add(operand);
      }
    }
    return ended;
  }

  /** A lambda that runs for each element uses up a stream that it captured, and is not given. */
  public boolean isRepeatedInCallback(Effect end) {
    return end.action() == Action.CONSUME
        && end.isExact()
        && end.target().isRoot()
        && flow.firstAt(
                end.at(),
                call ->
                    call.action() == Action.CALL
                        && call.operands().stream().anyMatch(given -> given.contains(end.target())))
            == null
        && end.holds().stream().anyMatch(hold -> !hold.isLock())
        && !program.positions().within(flow, end.where()).routine().equals(flow.routine());
  }
}
