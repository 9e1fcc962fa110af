package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.Defaults;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.WorkingState;
import java.util.List;
import java.util.Objects;

/**
 * Finds the calls that change and return an object which is not the caller's to change, where the
 * result is used as if it were a new one: {@code write(Options.DEFAULT.overwrite(true))}.
 */
public final class FluentChanges {
  private final Program program;
  private final Flow flow;

  public FluentChanges(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Effect> all() {
    return flow.effects(Action.STORE).stream()
        .filter(store -> isFluent(store) && isUsedAsValue(store) && isOthers(store.target()))
        .toList();
  }

  private boolean isFluent(Effect store) {
    MethodSymbol setter = store.where().leaf().routine();
    return store.isNow()
        && store.isExact()
        && store.field() != null
        && store.target().field() != null
        && !store.where().isDirect()
        && !store.isLocked()
        && setter.owner.equals(setter.getReturnType().tsym)
        && !setter.owner.equals(flow.routine().owner)
        && !Routines.constructs(flow.routine())
        && (store.isInCallback()
            || (setter.equals(store.where().origin().callee())
                && flow.resultAt(store.at()).contains(store.target())));
  }

  /** A chain of setters that ends as a statement is there to make its changes. */
  private boolean isUsedAsValue(Effect store) {
    int last = store.at();
    for (int at = last + 1; !store.isInCallback() && at < flow.body().size(); at++) {
      Instruction.Call call = flow.callAt(at);
      Instruction.Call before = flow.callAt(last);
      last = call != null && before != null && call.receiver() == before.result() ? at : last;
    }
    return !program.positions().isStatement(flow.body().node(last).origin())
        && (last == store.at() || flow.resultAt(last).contains(store.target()));
  }

  /** A constant that stands for a value, or a part that another class has copied for itself. */
  private boolean isOthers(Path object) {
    VarSymbol field = Objects.requireNonNull(object.field());
    return field.owner instanceof ClassSymbol
        && !field.outermostClass().equals(flow.routine().outermostClass())
        && ((new Defaults(program).isConstantBean(field)
                && !new WorkingState(program, field).isScratch())
            || isCopiedIn(field));
  }

  private boolean isCopiedIn(VarSymbol field) {
    return program.facts(field).assignments().stream()
        .map(FieldUse::effect)
        .anyMatch(
            store ->
                store
                    .value()
                    .all(
                        made -> {
                          Path like = made.isFresh() ? Views.alike(made, store.heap()) : null;
                          return like != null && like.isParameter();
                        }));
  }
}
