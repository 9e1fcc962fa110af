package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the queries that work out their answer in stored data, as if the variable held a copy:
 * {@code hits = index.get(a); hits.retainAll(index.get(b)); return hits;}
 */
public final class ChangedAnswers {
  /** What shows that the stored data is not meant to change. */
  public enum Sign {
    /** One of many alike is combined with another, and all stay where they are. */
    SIBLING,
    /** A method that is given nothing adds the same elements to a list on each call. */
    GROWTH,
    /** A constant is filled once, and nothing else changes it. */
    TEMPLATE,
    /** A variable is given the data for no other end than to change it and return it. */
    WORKING_COPY
  }

  /** One such change. */
  public record ChangedAnswer(Effect change, Sign sign) {}

  private final Program program;
  private final Flow flow;

  public ChangedAnswers(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<ChangedAnswer> all() {
    List<ChangedAnswer> found = new ArrayList<>();
    for (Effect change : Routines.isLambda(flow.routine()) ? List.<Effect>of() : flow.effects()) {
      Sign sign = changesStoredData(change) ? signOf(change) : null;
      if (sign != null
          && changesNothingElse(change)
          && (isThenReturned(change) || isThenConverted(change))) {
        found.add(new ChangedAnswer(change, sign));
      } else if (isTemplateFilledByCallee(change)) {
        found.add(new ChangedAnswer(change, Sign.TEMPLATE));
      }
    }
    return found;
  }

  private boolean changesStoredData(Effect change) {
    Path data = change.target();
    Instruction.Call call = change.action().mutates() ? flow.callAt(change.at()) : null;
    return call != null
        && call.receiver() > Slots.RESULT
        && change.isNow()
        && change.views().isEmpty()
        && data.root().isInput()
        && !data.isThis()
        && ((change.where().isDirect() && isDataResult(data)) || setsDefault(change));
  }

  /** As in {@code return merge(DEFAULTS, given);}, where that fills its first argument. */
  private boolean isTemplateFilledByCallee(Effect change) {
    Path data = change.target();
    return change.action().inserts()
        && change.isNow()
        && change.isExact()
        && !change.where().isDirect()
        && change.value().any(value -> value.start().isParameter())
        && data.equals(flow.result().only())
        && flow.firstAt(change.at(), call -> call.action() == Action.CALL && call.isGiven(data))
            != null
        && isDataResult(data)
        && changesNothingElse(change)
        && isTemplate(data)
        && flow.body().loads(data.step());
  }

  private boolean isThenReturned(Effect change) {
    Instruction.Call call = flow.callAt(change.at());
    return call != null
        && flow.routes()
                .next(
                    change,
                    exit ->
                        exit.action() == Action.RETURN
                            && Views.shown(exit.object(), exit.heap())
                                .hasSamePaths(change.object()),
                    at -> flow.body().instruction(at).assigns(call.receiver()))
            != null;
  }

  /** As in {@code day = plan.start(); day.add(DATE, 7); return day.getTime();} */
  private boolean isThenConverted(Effect change) {
    Path result = flow.result().only();
    return isOfAnothersValue(change)
        && result != null
        && result.isFresh()
        && result.root().index() > change.at()
        && flow.firstAt(
                result.root().index(),
                read -> read.action() == Action.READ && read.target().equals(change.target()))
            != null;
  }

  /** Whether a date or the like comes from another object's getter. */
  private boolean isOfAnothersValue(Effect change) {
    return program.types().is(change.target(), Trait.BY_CONTENT)
        && !program.types().is(change.target(), Trait.COLLECTION)
        && !program.types().extend(program.types().typeOf(change.target()), "java.nio.Buffer")
        && isGotFromAnother(change.target());
  }

  private boolean isGotFromAnother(Path data) {
    VarSymbol field = data.field();
    return field != null
        && field.owner instanceof ClassSymbol owner
        && !program.types().extend(flow.routine().enclClass(), owner)
        && !flow.body().loads(Step.field(field));
  }

  private boolean isDataResult(Path data) {
    return program.types().isMutableData(program.types().typeOf(data))
        && program.types().is(flow.routine().getReturnType(), Trait.DATA);
  }

  /** As in {@code options = Options.DEFAULT; options.setLimit(limit);} */
  private boolean setsDefault(Effect change) {
    VarSymbol constant = change.target().field();
    return constant != null
        && change.field() != null
        && change.value().any(Path::isParameter)
        && new Defaults(program).isConstantBean(constant);
  }

  /** A routine that also files, empties or flags something is there to make a change. */
  private boolean changesNothingElse(Effect change) {
    return flow.first(
            other ->
                other.action() == Action.CLEAR
                    || (other.action().mutates()
                        && other.target().root().isInput()
                        && !change.object().contains(other.target())))
        == null;
  }

  private @Nullable Sign signOf(Effect change) {
    Path data = change.target();
    Effect merged = flow.firstAt(change.at(), read -> read.action() == Action.READ);
    if (!data.isDefinite()) {
      // To fold the lists that it is given into the first is a routine's own business.
      return merged != null
              && merged.target().equals(data)
              // To add one to another once is as likely meant to last.
              && ((change.action() != Action.ADD && change.action() != Action.PUT)
                  || flow.routes().leads(change.at(), change.at()))
              && !(data.parent().isParameter() && data.step().isContent())
          ? Sign.SIBLING
          : null;
    } else if (Conditions.testsObject(change) || change.object().size() > 1) {
      return null;
    } else if (isTemplate(data)) {
      return Sign.TEMPLATE;
    } else if (merged != null
        && data.field() != null
        && data.field().equals(merged.target().field())) {
      return Sign.SIBLING;
    } else if (change.action() == Action.ADD
        && flow.routine().type.getParameterTypes().isEmpty()
        && program.types().extend(program.types().typeOf(data), "java.util.List")) {
      return Sign.GROWTH;
    }
    boolean combines =
        (merged != null && merged.target().isParameter())
            || (change.action() == Action.WRITE && program.types().is(data, Trait.BY_CONTENT));
    return setsDefault(change)
            || isOfAnother(change)
            || isOfConstant(data)
            || (combines && isSecondName(change))
        ? Sign.WORKING_COPY
        : null;
  }

  /** As in {@code visible = store.items(); visible.removeIf(Item::isHidden);} */
  private boolean isOfAnother(Effect change) {
    return (change.action() == Action.REMOVE
            && change.key().isUnset()
            && isGotFromAnother(change.target()))
        || isOfAnothersValue(change);
  }

  /** As the list of an enum's constant is. */
  private static boolean isOfConstant(Path data) {
    VarSymbol constant = data.root().kind() == Root.Kind.STATICS ? data.prefix(1).field() : null;
    return constant != null && data.depth() > 1 && (constant.flags() & Flags.ENUM) != 0;
  }

  /** As in {@code result = defaults}, where the variable never holds anything else. */
  private boolean isSecondName(Effect change) {
    Instruction.Call call = flow.callAt(change.at());
    int[] assignments =
        IntStream.range(0, flow.body().size())
            .filter(at -> call != null && flow.body().instruction(at).assigns(call.receiver()))
            .toArray();
    return assignments.length == 1
        && flow.body().instruction(assignments[0]) instanceof Instruction.Move move
        && (move.value() > Slots.RESULT
            || flow.body().instruction(assignments[0] - 1) instanceof Instruction.Load);
  }

  private boolean isTemplate(Path data) {
    VarSymbol constant = data.field();
    if (constant == null
        || !new Defaults(program).isConstantData(constant)
        || !program.types().is(data, Trait.COLLECTION)
        || program.pointsTo().mayBeThreadSafe(data, flow.heap())) {
      return false;
    }
    FieldFacts facts = program.facts(constant);
    return facts.changes().stream().allMatch(use -> use.routine().equals(flow.routine()))
        && (facts.mutations().stream().anyMatch(FieldUse::isConstruction)
            || facts.assignments().stream().anyMatch(ChangedAnswers::hasContent));
  }

  private static boolean hasContent(FieldUse assignment) {
    Effect store = assignment.effect();
    return store
        .value()
        .any(
            made ->
                !store.heap().linked(made, Step.SOURCE).isEmpty()
                    || assignment.flow().firstOn(made, fill -> fill.action().inserts()) != null);
  }
}
