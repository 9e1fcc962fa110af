package dev.borrowcheck.module.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Program;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the conditions of an effect leave in doubt. */
public final class Conditions {
  private Conditions() {}

  /** The doubts about whether an effect is reached at all. */
  public static Set<Doubt> doubtsOn(Effect effect, Flow flow, Program program) {
    Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    for (Fact fact : effect.occurrence().undecided().facts()) {
      boolean isAtomicFlag = isSetAtomically(flow, fact, effect.at());
      if (fact.isAboutState() || isAtomicFlag) {
        doubts.add(Doubt.ROUTE);
        // 'closing = true' before the loop is there for the callback that tests it.
        if (isAtomicFlag || isChangedBy(flow, fact, effect.at())) {
          doubts.add(Doubt.TESTED);
        }
      }
    }
    if (program.calls().mayBeOverridden(effect.where())) {
      doubts.add(Doubt.ROUTE);
    }
    // The flow shows what the named method does and returns, though another one runs.
    if (flow.first(call -> comesFrom(effect, call, flow) && program.calls().isBypassed(flow, call))
        != null) {
      doubts.addAll(List.of(Doubt.ROUTE, Doubt.CLASS));
    }
    return doubts;
  }

  private static boolean comesFrom(Effect effect, Effect call, Flow flow) {
    MethodSymbol named = call.where().origin().callee();
    return call.at() == effect.at()
        ? named != null && effect.where().passesThrough(named)
        : flow.resultAt(call.at()).contains(effect.target());
  }

  /**
   * Whether the code asks about the object first, as in {@code if (list.size() > 1) sort(list)}.
   */
  public static boolean testsObject(Effect effect) {
    return tests(effect.condition(), effect.target())
        || (effect.object().term() instanceof Path name && tests(effect.condition(), name));
  }

  public static boolean tests(Condition condition, Path object) {
    return condition.any(
        fact ->
            !fact.isNullTest()
                && fact.relation() != Fact.Relation.CONTAINS
                && (stateless(fact.subject()).equals(object) || object.equals(fact.operand())));
  }

  /**
   * Whether a flag keeps a change away from what another routine does. That routine sets the flag,
   * as {@code freeze()} does, or needs it to be the other way.
   *
   * @param needed the condition under which the other routine does it
   */
  public static boolean keepApart(Effect change, Flow other, Condition needed) {
    for (Fact fact : change.condition().facts()) {
      VarSymbol flag = fieldOf(fact);
      boolean isOfChanged =
          stateless(fact.subject()).startsWith(change.target()) && !change.target().isRoot();
      if (flag != null
          && !isOfChanged
          && !(fact.isNullTest() && !fact.holds())
          && (isSetAgainst(other, fact) || needed.any(mine -> opposes(mine, fact)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether an effect depends on a flag that another routine sets. */
  public static boolean answersTo(Effect effect, Flow other) {
    return effect
        .condition()
        .any(
            fact ->
                fact.isAboutState()
                    && fieldOf(fact) != null
                    && isSetAgainst(other, fact.negated()));
  }

  /** Whether two routines each do something only if one flag is the same way. */
  public static boolean testSameFlag(Condition one, Condition other) {
    return one.any(
        fact ->
            fact.isAboutState()
                && !fact.isNullTest()
                && fieldOf(fact) != null
                && other.any(its -> opposes(its, fact.negated())));
  }

  private static boolean opposes(Fact one, Fact other) {
    return Objects.equals(fieldOf(one), fieldOf(other))
        && one.subject().step().equals(other.subject().step())
        && Condition.ALWAYS
            .and(new Fact(other.subject(), one.relation(), one.operand(), one.holds()))
            .rulesOut(other);
  }

  /**
   * Whether a routine gives a fact's field a value that may make it false, other than by copying
   * that field.
   */
  private static boolean isSetAgainst(Flow flow, Fact fact) {
    Step field = Step.field(Objects.requireNonNull(fieldOf(fact)));
    for (Effect store : flow.storesTo(field)) {
      Term value = store.value().term();
      // What a constructor starts with does not count if the routine then copies the field over it.
      boolean isCopied =
          isOf(field, value)
              || (store.target().isFresh()
                  && isOf(field, flow.heap().read(store.target(), field).term()));
      Term outcome =
          fact.operand() instanceof Term operand && fact.relation() != Fact.Relation.OTHER
              ? Fact.compare(value, fact.relation(), operand)
              : Constant.ANY;
      if (store.target().depth() <= 1
          && store.target().isDefinite()
          && !isCopied
          && !outcome.equals(Constant.of(fact.holds()))
          && !Routines.isInitialiser(store.where().leaf().routine())
          && (fact.isAboutState() || fact.isNullTest())) {
        return true;
      }
    }
    return fact.relation() == Fact.Relation.OTHER
        && flow.effectsWithin(field).stream()
            .anyMatch(
                effect -> effect.action().mutates() && (effect.atomic() || fact.isAboutState()));
  }

  private static boolean isOf(Step field, Term value) {
    return value instanceof Path from && !from.isRoot() && from.step().equals(field);
  }

  private static boolean isChangedBy(Flow flow, Fact fact, int except) {
    VarSymbol field = fieldOf(fact);
    return field != null
        && flow.storesTo(Step.field(field)).stream()
            .anyMatch(store -> store.at() != except && store.isNow());
  }

  /** As {@code state.compareAndSet(OPEN, CLOSED)} does for a later test of {@code state.get()}. */
  private static boolean isSetAtomically(Flow flow, Fact fact, int before) {
    VarSymbol field = fieldOf(fact);
    return field != null
        && !fact.isNullTest()
        && flow.effectsWithin(Step.field(field)).stream()
            .anyMatch(
                change ->
                    change.at() < before
                        && change.atomic()
                        && change.action().mutates()
                        && !change.action().resizes());
  }

  /** The field that a fact tests, or whose size or elements it tests. */
  private static @Nullable VarSymbol fieldOf(Fact fact) {
    Path subject = stateless(fact.subject());
    return (!subject.isRoot() && subject.step().isContent() ? subject.parent() : subject).field();
  }

  private static Path stateless(Path subject) {
    return !subject.isRoot() && subject.step().isState() ? subject.parent() : subject;
  }
}
