package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stages of a stream that change one object and pass it on for every element, which is
 * then collected: {@code map(name -> { row.setName(name); return row; }).toList()}.
 */
public final class RefilledStages {
  /** The change within the stage, and the call that gathers its results. */
  public record Stage(Effect change, Effect collection) {}

  private final Program program;
  private final Flow flow;

  public RefilledStages(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Stage> all() {
    List<Stage> found = new ArrayList<>();
    for (Effect change : flow.effects()) {
      Effect collection = isInStage(change) ? collectionOf(change) : null;
      if (collection != null) {
        found.add(new Stage(change, collection));
      }
    }
    return found;
  }

  private boolean isInStage(Effect change) {
    Path object = change.target();
    Instruction.Call call = change.action().mutates() ? flow.callAt(change.at()) : null;
    return call != null
        && !change.where().isDirect()
        && change.object().only() != null
        && Refills.canChange(object, program.types())
        && !Routes.renewing(change.object()).test(change.at())
        && program.library().describes(call.method().enclClass())
        && flow.resultAt(change.at()).any(stream -> stream.madeAs(Trait.LAZY))
        && holdsOnly(change.at(), object)
        // A stream of one object may well change it on its way.
        && flow.firstAt(change.at(), effect -> isGiven(effect, object)) == null;
  }

  private static boolean isGiven(Effect effect, Path object) {
    return effect.action() == Action.CONSUME
        && effect.heap().read(effect.object(), Step.ELEMENT).contains(object);
  }

  private @Nullable Effect collectionOf(Effect change) {
    return flow.routes()
        .next(
            change.at(),
            end ->
                end.action() == Action.CONSUME
                    && !program.positions().isStatement(end.where().origin())
                    && flow.resultAt(end.at())
                        .any(made -> !flow.heap().linked(made, Step.SOURCE).isEmpty())
                    && holdsOnly(end.at(), change.target()),
            at -> false);
  }

  private boolean holdsOnly(int call, Path object) {
    Value elements = flow.heap().read(flow.resultAt(call), Step.ELEMENT);
    return object.equals(elements.only());
  }
}
