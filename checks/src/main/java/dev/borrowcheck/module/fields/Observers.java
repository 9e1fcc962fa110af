package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.List;

/**
 * The methods that anyone may call at any time: {@code toString}, {@code equals}, {@code hashCode}.
 */
public final class Observers {
  private final TypeFacts types;

  public Observers(Program program) {
    this.types = program.types();
  }

  public boolean isObserver(MethodSymbol routine) {
    return types.symbols().objectType.tsym.members().findFirst(routine.name) != null
        && types.isInert(routine.getReturnType())
        && types.overridden(routine).stream()
            .anyMatch(parent -> parent.owner.equals(types.symbols().objectType.tsym));
  }

  /** The changes by which an observer uses up the data in a field, or makes it grow. */
  public List<Effect> lastingChanges(Flow flow) {
    return isObserver(flow.routine())
        ? flow.effects().stream()
            .filter(change -> isOneWay(flow, change) && isAlone(flow, change))
            .toList()
        : List.of();
  }

  private boolean isOneWay(Flow flow, Effect change) {
    Path data = change.target();
    Instruction.Call call = flow.callAt(change.at());
    // Only a call that returns its object, as 'append' does, is known to add to what is there.
    boolean appends =
        change.action() == Action.WRITE
            && call != null
            && flow.resultAt(change.at()).contains(data);
    return (change.action() == Action.ADD || change.action() == Action.REMOVE || appends)
        && change.isNow()
        && change.isExact()
        && change.where().isDirect()
        && change.views().isEmpty()
        && data.field() != null
        && data.root().kind() != Root.Kind.STATICS
        && data.root().isInput()
        && types.isMutableData(types.typeOf(data));
  }

  /** Whatever else it does to the object may undo that, empty scratch space, or note a result. */
  private boolean isAlone(Flow flow, Effect change) {
    return flow.first(
            other ->
                other.action().mutates()
                    && other.target().root().isInput()
                    && !(other.action() == change.action() && isOneWay(flow, other)))
        == null;
  }
}
