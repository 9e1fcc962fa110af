package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the loops that complete the futures in a collection, where each has a stage that takes it
 * out: {@code reply.whenComplete((value, failure) -> pending.remove(id));}
 */
public final class Completions {
  /** The call that completes a future of the collection, and the change that a stage then makes. */
  public record Completion(Effect completion, Path collection, FieldUse change) {}

  private final Program program;
  private final Flow flow;

  public Completions(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Completion> all() {
    List<Completion> found = new ArrayList<>();
    for (Effect write : flow.effects(Action.WRITE)) {
      Path collection = write.target().depth() < 2 ? null : write.target().prefix(1);
      VarSymbol field = collection == null ? null : collection.field();
      if (collection != null
          && field != null
          && write.isNow()
          && program.types().is(write.target(), Trait.STAGED)
          && isDuringWalk(write, collection)) {
        program.facts(field).changes().stream()
            .filter(Completions::isByStageOfElement)
            .findFirst()
            .ifPresent(change -> found.add(new Completion(write, collection, change)));
      }
    }
    return found;
  }

  private boolean isDuringWalk(Effect effect, Path collection) {
    PointsTo pointsTo = program.pointsTo();
    boolean isWalked =
        effect.isInCallbackOf(collection)
            || Borrow.in(flow).stream()
                .anyMatch(
                    borrow ->
                        borrow.lent().contains(collection) && borrow.useAfter(effect) != null);
    // An element that the loop has taken out is not there for its stage to take out again.
    return isWalked
        && !flow.has(Action.REMOVE, collection)
        && flow.storesTo(collection.step()).isEmpty()
        && pointsTo.isClassKnown(collection, effect.heap())
        && !pointsTo.mayBe(collection, effect.heap(), Trait.TOLERANT);
  }

  private static boolean isByStageOfElement(FieldUse change) {
    Effect removal = change.effect();
    Flow filler = change.flow();
    return removal.action() == Action.REMOVE
        && removal.timing() == Timing.STAGE
        && removal.condition().isAlways()
        && change.within().isEmpty()
        && filler.firstAt(
                removal.at(),
                stage -> stage.action() == Action.SPAWN && isFiled(stage.target(), change))
            != null;
  }

  private static boolean isFiled(Path future, FieldUse change) {
    return change
            .flow()
            .firstOn(
                change.holder(),
                put ->
                    put.action().inserts()
                        && Reach.from(put.value(), put.heap()).stream()
                            .anyMatch(held -> held.object().equals(future)))
        != null;
  }
}
