package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ways of filling a field that change nothing which anyone has already seen. */
public final class Filling {
  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;

  Filling(Program program, VarSymbol field) {
    this.program = program;
    this.field = field;
    this.facts = program.facts(field);
  }

  /**
   * Whether the value only remembers answers: whatever fills it also answers from it or makes the
   * object that it found missing, and stores nothing that a caller gave.
   */
  public boolean isCache() {
    boolean filled = false;
    for (FieldUse change : facts.changes()) {
      Effect effect = change.effect();
      Path element = effect.target().then(Step.ELEMENT);
      if (!change.isToContents()) {
        return false;
      } else if (effect.action().inserts()) {
        boolean answers = answersFromIt(change) || fillsGap(effect, element);
        boolean isComputed =
            !effect
                .value()
                .any(
                    value ->
                        (value.isParameter() && !effect.key().contains(value))
                            || value.underived().equals(element));
        if (!answers
            || !isComputed
            || (program.types().typeOf(element).isPrimitive()
                && !Conditions.tests(effect.condition(), element))) {
          return false;
        }
        filled = true;
      }
    }
    return filled;
  }

  /** Whether it is a cache of finished answers, and not of blank containers for callers to fill. */
  public boolean isMemo() {
    return isCache()
        && facts.changes().stream()
            .allMatch(
                change -> change.within().isEmpty() && !change.effect().value().any(this::isBlank));
  }

  private boolean isBlank(Path value) {
    Trace made = value.root().made();
    Flow maker = made == null || !value.isFresh() ? null : program.flow(made.leaf().routine());
    return made != null
        && maker != null
        && IntStream.range(0, maker.body().size())
            .noneMatch(
                at -> maker.body().node(at).origin().equals(made.leaf()) && getsContent(maker, at));
  }

  private static boolean getsContent(Flow maker, int at) {
    Predicate<Path> isIt = object -> object.isFresh() && object.root().index() == at;
    return maker.heap().objects().stream()
            .filter(isIt)
            .anyMatch(
                made ->
                    maker.heap().written(made, Step.SOURCE) != null
                        || maker.heap().written(made, Step.ELEMENT) != null)
        || maker.first(fill -> fill.action().inserts() && isIt.test(fill.target())) != null;
  }

  private boolean answersFromIt(FieldUse change) {
    Flow filler = program.flow(change.origin().routine());
    return Stream.of(change.flow(), filler == null ? change.flow() : filler)
        .anyMatch(flow -> flow.result().any(result -> isElement(result.underived())));
  }

  /** Of the field's value, or of a container within that. */
  private boolean isElement(Path path) {
    return !path.isRoot()
        && path.step().equals(Step.ELEMENT)
        && (field.equals(path.parent().field()) || isElement(path.parent()));
  }

  /** As {@code if (styles[i] == null) styles[i] = new Style(i);} does. */
  private boolean fillsGap(Effect effect, Path element) {
    return !program.types().isMutableData(program.types().typeOf(element))
        && !effect.value().isEmpty()
        && effect.value().all(Path::isFresh)
        && effect
            .condition()
            .any(
                fact ->
                    fact.isNullTest()
                        && fact.holds()
                        && (isElement(fact.subject()) || fact.subject().root().isLocal()));
  }

  /**
   * Whether a change is part of a first filling, as both additions are in {@code if
   * (keys.isEmpty()) { keys.add(k); values.add(v); }}, or under a flag that is then set for good.
   */
  public static boolean fillsOnce(FieldUse change, Program program) {
    return change.effect().action().inserts()
        && (change.effect().condition().any(fact -> isWhileEmpty(change, fact))
            || isWhileKeyIsMissing(change)
            || change.flow().effects(Action.STORE).stream()
                .anyMatch(store -> isUntilDone(change, store, program)));
  }

  private static boolean isWhileEmpty(FieldUse change, Fact fact) {
    return !fact.holds()
        && !fact.subject().isRoot()
        && fact.subject().step().equals(Step.SIZE)
        && (fact.subject().startsWith(change.holder()) || endsEmptiness(change.flow(), fact));
  }

  /** As in {@code if (!groups.containsKey(key)) for (...) groups.add(key, member);} */
  private static boolean isWhileKeyIsMissing(FieldUse change) {
    Flow flow = change.flow();
    Predicate<Fact> isMissing =
        fact ->
            fact.relation() == Fact.Relation.CONTAINS
                && !fact.holds()
                && fact.subject().equals(change.holder());
    // The fact itself ends with the first addition.
    Effect first =
        change.within().isEmpty() ? null : flow.first(step -> step.condition().any(isMissing));
    return first != null
        && !flow.routes().leads(Routes.ENTRY, change.effect().at(), at -> at == first.at());
  }

  /** As in {@code if (loaded) return; ...; loaded = true;}, where nothing takes that back. */
  private static boolean isUntilDone(FieldUse change, Effect done, Program program) {
    VarSymbol flag = done.storedField();
    if (flag == null
        || !flag.type.hasTag(TypeTag.BOOLEAN)
        || !done.target().equals(change.owner())) {
      return false;
    }
    Flow flow = change.flow();
    int at = change.effect().at();
    Term isUnset =
        Fact.compare(done.target().then(Step.field(flag)), Fact.Relation.EQUALS, Constant.FALSE);
    return program.facts(flag).assignments().stream()
            .allMatch(
                store ->
                    store.isConstruction() || store.effect().value().term().equals(Constant.TRUE))
        && !flow.routes().leads(Routes.ENTRY, at, test -> isUnset.equals(flow.statedAt(test)))
        && flow.routes().alwaysPasses(at, other -> other == done.at());
  }

  private static boolean endsEmptiness(Flow flow, Fact empty) {
    return flow.firstOn(
            empty.subject().parent(),
            fill -> fill.action().inserts() && fill.condition().any(empty::equals))
        != null;
  }

  /** Whether a store is made by a getter that fills the field on first use, or by its helper. */
  public static boolean fillsLazily(Effect store, Program program) {
    VarSymbol field = store.storedField();
    for (Trace at = store.where(); field != null && at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      Flow getter = routine.owner.equals(field.owner) ? program.flow(routine) : null;
      if (getter != null && fillsLazily(getter, field)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine is a getter that fills a field on first use. */
  public static boolean fillsLazily(Flow flow, VarSymbol field) {
    Step step = Step.field(field);
    Path old = flow.roots().self().then(step);
    return !flow.storesTo(step).isEmpty()
        && flow.result().contains(old)
        && flow.storesTo(step).stream()
            .allMatch(
                store ->
                    !store.value().contains(old.then(Step.DERIVED))
                        && store.value().any(flow.result()::contains));
  }

  /**
   * A call that overwrites an array from its start, as {@code in.read(buffer)} does, if it is kept.
   */
  public @Nullable FieldUse refill() {
    for (FieldUse change :
        field.type.hasTag(TypeTag.ARRAY) && facts.isFixed()
            ? facts.changes()
            : List.<FieldUse>of()) {
      Effect call =
          change.flow().firstAt(change.effect().at(), effect -> effect.action() == Action.CALL);
      if (call != null
          && change.within().isEmpty()
          && change.effect().where().isDirect()
          && call.operand(0).contains(change.holder())
          && (call.operands().size() == 1 || call.operand(1).term().equals(Constant.FALSE))) {
        return change;
      }
    }
    return null;
  }

  /**
   * Whether an array is written only at a length that never goes down, so that what is filled stays
   * as it is.
   */
  public boolean isAppendOnly() {
    return field.type.hasTag(TypeTag.ARRAY)
        && !facts.changes().isEmpty()
        && facts.changes().stream().allMatch(this::appends);
  }

  private boolean appends(FieldUse change) {
    return change.within().isEmpty()
        && change
            .effect()
            .key()
            .any(
                index -> {
                  VarSymbol length = index.underived().field();
                  return length != null
                      && length.type.isPrimitive()
                      && new Filling(program, length).onlyGrows();
                });
  }

  private boolean onlyGrows() {
    boolean grows = false;
    for (MethodSymbol routine : facts.assigning()) {
      Flow flow = Routines.constructs(routine) ? null : program.flow(routine);
      for (Effect store : flow == null ? List.<Effect>of() : flow.storesTo(Step.field(field))) {
        Path sum = store.value().name();
        if (flow != null && store.where().isDirect()) {
          grows =
              sum != null
                  && sum.root().isLocal()
                  && flow.body().instruction(sum.root().index())
                      instanceof Instruction.Derive derive
                  && derive.adds()
                  && store.value().any(operand -> field.equals(operand.underived().field()));
          if (!grows) {
            return false;
          }
        }
      }
    }
    return grows;
  }
}
