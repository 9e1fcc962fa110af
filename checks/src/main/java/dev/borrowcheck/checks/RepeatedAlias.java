package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.fixes.Remedy;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** One mutable object is added again after each change, or cleared after it is added. */
final class RepeatedAlias extends RepetitionCheck {
  RepeatedAlias(Setup setup) {
    super(setup);
  }

  @Override
  void check(Flow flow) {
    for (Effect effect : flow.effects()) {
      boolean fills = effect.action() == Action.FILL && effect.where().isDirect();
      if (effect.action().inserts() && effect.field() == null && effect.isNow() && !fills) {
        checkInsertion(flow, effect);
      }
    }
  }

  private void checkInsertion(Flow flow, Effect insertion) {
    for (Reach reach :
        insertion.value().only() == null
            ? List.<Reach>of()
            : Reach.from(insertion.value(), insertion.heap())) {
      Path object = reach.object();
      boolean isData = types.isMutableData(types.typeOf(object));
      boolean isPayload =
          reach.holder() == null
              ? isData || object.isFresh()
              : isData && isNamed(object) && !reach.isPast(step -> step.kind() == Step.Kind.OUTER);
      if (isPayload
          && canChange(object)
          && reach.value().only() != null
          && !object.equals(insertion.target())
          && flow.firstOn(
                  object,
                  change -> change.action().mutates() && change.at() != object.root().index())
              != null
          && checkReuse(flow, insertion, reach)) {
        return;
      }
    }
  }

  /** An object that the routine handles itself, rather than one deep inside what it adds. */
  private static boolean isNamed(Path object) {
    Trace made = object.root().made();
    return object.isRoot() ? made == null || made.isDirect() : object.parent().isThis();
  }

  private boolean checkReuse(Flow flow, Effect insertion, Reach reach) {
    Path object = reach.object();
    Path container = insertion.target();
    IntPredicate replaced =
        at ->
            object.field() != null
                && flow.firstAt(at, store -> object.step().equals(store.field())) != null;
    if (replaced.test(insertion.at())) {
      return false;
    }
    IntPredicate renewed =
        Routes.renewing(Value.of(object))
            .or(replaced)
            .or(at -> flow.dropsOperandOf(insertion.at(), at))
            .or(Routes.renewing(insertion.object()))
            .or(
                at ->
                    flow.firstAt(at, effect -> effect.target().equals(container) && empties(effect))
                        != null);
    Predicate<Effect> changes =
        effect ->
            effect.target().equals(object)
                && effect.isExact()
                && effect.isNow()
                && overwrites(effect, reach)
                && (insertion.action() != Action.PUT || effect.action() != Action.ADD);
    boolean isInCallback =
        insertion.holds().stream().anyMatch(hold -> !hold.isLock())
            && object.root().index() != insertion.at();
    Effect change =
        isInCallback
            ? flow.firstAt(insertion.at(), changes)
            : flow.firstOn(object, changes) == null
                ? null
                : flow.routes().next(insertion.at(), changes, renewed);
    if (change == null
        || isOneMember(container, object)
        || types.is(object, Trait.THREAD_SAFE)
        || reach.isWithin(holder -> holder.root().code() != null)) {
      return false;
    }
    Effect again =
        isInCallback
            ? insertion
            : flow.routes()
                .next(change.at(), effect -> insertsAgain(effect, insertion, reach), renewed);
    if (again == null && change.action() != Action.CLEAR) {
      return false;
    }
    String what = names.of(object, flow);
    String message =
        again == null
            ? what + " is cleared after it is added, and so is what was added"
            : what + " is added again after each change, so all entries are one object";
    // In a recursive method the insertion shows at the call, but is written in the method itself.
    Origin leaf = insertion.where().leaf();
    report(
            leaf.routine().equals(flow.routine()) ? leaf : names.within(flow, insertion.where()),
            names.subject(object, flow),
            message)
        .because("it is changed", change.where().origin())
        .certainIf(reach.holder() == null && insertion.where().isDirect())
        .remedy(new Remedy.OnePerSlot(flow, insertion, object));
    return true;
  }

  /** A set holds an object that is equal only to itself once, however often it is added. */
  private boolean isOneMember(Path container, Path object) {
    ClassSymbol type = types.classOf(types.typeOf(object));
    boolean definesEquality =
        type != null
            && types.lineage(type).stream()
                    .filter(
                        ancestor ->
                            ancestor.members().findFirst(type.name.table.names.equals) != null)
                    .count()
                > 1;
    return types.extend(types.typeOf(container), "java.util.Set") && !definesEquality;
  }

  private static boolean empties(Effect effect) {
    return effect.action() == Action.CLEAR || effect.action() == Action.REMOVE;
  }

  /** What the entries merely share, such as a list that they all add to, is not refilled. */
  private static boolean overwrites(Effect effect, Reach reach) {
    Action action = effect.action();
    return reach.holder() == null
        ? action.mutates() && (action != Action.STORE || effect.field() != null)
        : action == Action.CLEAR || action == Action.WRITE;
  }

  private static boolean insertsAgain(Effect effect, Effect first, Reach payload) {
    if (effect.action() != first.action()
        || !effect.target().equals(first.target())
        || !effect.isNow()) {
      return false;
    }
    boolean sameSlot =
        effect.action() != Action.ADD
            && (effect.at() == first.at()
                ? isLoopInvariant(effect.key())
                : effect.key().isSameAs(first.key()));
    return !sameSlot
        && effect.value().only() != null
        && Reach.from(effect.value(), effect.heap()).stream()
            .anyMatch(
                reach ->
                    reach.object().equals(payload.object())
                        // An entry that a later one links to is still added only once.
                        && (reach.holder() == null) == (payload.holder() == null));
  }
}
