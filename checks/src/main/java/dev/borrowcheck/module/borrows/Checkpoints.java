package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds where an object saves its working data in another field, or in a history, and goes on
 * changing the one object that both now hold: {@code saved = board} or {@code undo.push(board)}.
 */
public final class Checkpoints {
  /**
   * One such place.
   *
   * @param purpose what shows that the two are meant to differ
   */
  public record Checkpoint(Effect save, Path data, Origin change, Evidence purpose) {}

  private final Program program;
  private final Flow flow;

  public Checkpoints(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** Whether a routine may put data that it names into a field, or into a field's collection. */
  public static boolean mayBeIn(Routine routine, Program program) {
    Outline outline = routine.outline();
    long data =
        outline.fields().stream()
            .filter(field -> program.types().isMutableData(field.type))
            .count();
    return !Routines.constructs(routine.symbol())
        && ((routine.aliasesData()
                && !outline.assigned().isEmpty()
                && (data > 1 || outline.calls().contains(routine.symbol())))
            || ((data > 1 || (data > 0 && mayFillBean(outline, program)))
                && outline.calls().stream()
                    .anyMatch(callee -> program.library().mayCause(callee, Action.ADD))));
  }

  private static boolean mayFillBean(Outline outline, Program program) {
    for (VarSymbol field : outline.fields()) {
      Symbol bean = field.type.tsym;
      if (!program.types().isInert(field.type)
          && !program.library().describes(field.type)
          && (outline.assigned().stream().anyMatch(part -> part.owner.equals(bean))
              || outline.calls().stream()
                  .anyMatch(
                      setter ->
                          setter.owner.equals(bean)
                              && setter.type.getParameterTypes().nonEmpty()))) {
        return true;
      }
    }
    return false;
  }

  public List<Checkpoint> all() {
    List<Checkpoint> found = new ArrayList<>();
    Routine routine = program.source().routine(flow.routine());
    for (Effect save :
        routine != null && mayBeIn(routine, program) ? flow.effects() : List.<Effect>of()) {
      VarSymbol store = storeOf(save);
      Path data = store == null ? null : save.value().only();
      if (store != null
          && data != null
          && !Annotations.SHARED.isOn(store)
          && (program.types().isMutableData(program.types().typeOf(data))
              || (save.action() == Action.ADD && isGivenArguments(data)))) {
        Checkpoint checkpoint =
            data.isParameter() ? ofSearch(save, data) : ofField(save, data, store);
        if (checkpoint != null) {
          found.add(checkpoint);
        }
      }
    }
    return found;
  }

  /** Whether an object takes in what the routine is given, as by {@code row.setName(name)}. */
  private boolean isGivenArguments(Path bean) {
    return flow.firstOn(
            bean,
            store ->
                store.field() != null
                    && store.isNow()
                    && store.value().any(value -> value.start().isParameter()))
        != null;
  }

  /** The field of the routine's own that an effect assigns, or adds to. */
  private static @Nullable VarSymbol storeOf(Effect save) {
    if (!save.isNow() || !save.where().isDirect()) {
      return null;
    } else if (save.action() == Action.ADD) {
      return isOwnField(save.target()) ? save.target().field() : null;
    }
    return isOwner(save.target()) ? save.storedField() : null;
  }

  private static boolean isOwnField(Path path) {
    return path.field() != null && isOwner(path.parent());
  }

  private static boolean isOwner(Path path) {
    return path.isRoot() && path.root().isInput() && !path.isParameter();
  }

  /** A recursive search takes back each step that it has added to its candidate. */
  private @Nullable Checkpoint ofSearch(Effect save, Path candidate) {
    Effect change =
        flow.firstOn(
            candidate, effect -> BestSoFar.spoils(effect.action()) && effect.where().isDirect());
    Effect descent =
        flow.first(
            call ->
                call.action() == Action.CALL
                    && flow.routine().equals(call.where().origin().callee())
                    && call.operand(candidate.root().index()).isSameAs(save.value()));
    Evidence purpose = change == null || descent == null ? null : asRecord(save);
    return change == null || purpose == null
        ? null
        : new Checkpoint(save, candidate, change.where().origin(), purpose);
  }

  private @Nullable Checkpoint ofField(Effect save, Path data, VarSymbol store) {
    VarSymbol field = isOwnField(data) ? data.field() : null;
    if (field == null || field.equals(store) || !flow.storesTo(data.step()).isEmpty()) {
      return null;
    }
    FieldFacts facts = program.facts(field);
    List<FieldUse> replacements = facts.replacements();
    if (!facts.isSealed()
        || !replacements.stream().allMatch(use -> restores(use, store))
        || facts.changes().isEmpty()
        // What is changed by its second name too is a selection, and nothing saved.
        || (save.action() == Action.STORE && !program.facts(store).changes().isEmpty())) {
      return null;
    }
    Evidence purpose =
        !replacements.isEmpty()
            ? new Evidence("it is to be restored", replacements.get(0).origin())
            : save.action() == Action.ADD ? asHistory(save, data) : asOldValue(save, facts, store);
    return purpose == null
        ? null
        : new Checkpoint(save, data, facts.changes().get(0).origin(), purpose);
  }

  /** As {@code board = saved} and {@code board = undo.pop()} do. */
  private static boolean restores(FieldUse assignment, VarSymbol store) {
    Value value = assignment.effect().value();
    Path name = value.name();
    return value.all(old -> old.steps().stream().anyMatch(step -> store.equals(step.field())))
        || (name != null
            && name.root().isLocal()
            && assignment
                    .flow()
                    .firstAt(
                        name.root().index(),
                        pop -> pop.action() == Action.REMOVE && store.equals(pop.target().field()))
                != null);
  }

  /** Each call takes a step and adds its outcome, and nothing else changes the list. */
  private @Nullable Evidence asHistory(Effect save, Path data) {
    VarSymbol history = save.target().field();
    boolean steps =
        isGivenArguments(data)
            || flow.firstOn(data, change -> change.action().mutates() && change.where().isDirect())
                != null;
    return steps
            && history != null
            && program.types().extend(history.type, "java.util.List")
            && program.facts(history).changes().stream()
                .allMatch(
                    change ->
                        change.effect().action() == Action.ADD
                            && change
                                .effect()
                                .value()
                                .all(added -> Objects.equals(added.field(), data.field())))
            && !flow.has(Action.READ, save.target())
        ? new Evidence("each call adds the same object again", null)
        : null;
  }

  private @Nullable Evidence asOldValue(Effect save, FieldFacts data, VarSymbol store) {
    boolean isSometimes = flow.routes().exits(Routes.ENTRY, at -> at == save.at());
    for (MethodSymbol routine : program.members(store).mentioning(store)) {
      Flow user = data.reaching().contains(routine) ? program.flow(routine) : null;
      Effect read = user == null || isSometimes ? null : feedback(user, store, data.field());
      if (read != null) {
        return new Evidence("the one is computed from the other", read.where().origin());
      }
      for (Effect call : user == null ? List.<Effect>of() : user.effects(Action.CALL)) {
        if (user != null && compares(user, call, data.field()) && compares(user, call, store)) {
          return new Evidence("the two are compared", call.where().origin());
        }
      }
    }
    return data.changes().stream().anyMatch(change -> BestSoFar.spoils(change.effect().action()))
        ? asRecord(save)
        : null;
  }

  private static @Nullable Effect feedback(Flow user, VarSymbol source, VarSymbol target) {
    Path owner = source.isStatic() ? user.roots().statics() : user.roots().self();
    return Feedback.between(user, owner.then(Step.field(source)), owner.then(Step.field(target)));
  }

  /** Whether a field's value is an operand of a library's test, such as {@code equals}. */
  private boolean compares(Flow user, Effect call, VarSymbol field) {
    Instruction.Call test = user.callAt(call.at());
    return test != null
        && test.resultType().hasTag(TypeTag.BOOLEAN)
        && program.library().describes(test.method().enclClass())
        && user.firstAt(call.at(), effect -> effect.action().mutates()) == null
        && (field.equals(call.target().field())
            || call.operands().stream()
                .anyMatch(operand -> operand.all(object -> field.equals(object.field()))));
  }

  private @Nullable Evidence asRecord(Effect save) {
    return save.action() == Action.STORE
            && BestSoFar.isKeptAt(program.positions().path(save.where().origin()))
        ? new Evidence("it is to be the best so far", null)
        : null;
  }
}
