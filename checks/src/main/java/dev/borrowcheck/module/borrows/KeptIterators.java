package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the iterators that an object keeps over a collection of its own, which it goes on to
 * change.
 */
public final class KeptIterators {
  /** The store that keeps the iterator, a change that does not renew it, and a later step. */
  public record Kept(Effect store, VarSymbol collection, FieldUse change, FieldUse step) {}

  private final Program program;

  public KeptIterators(Program program) {
    this.program = program;
  }

  public List<Kept> in(Flow flow) {
    List<Kept> found = new ArrayList<>();
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol cursor =
          store.where().isDirect()
                  && store.target().isThis()
                  && store.value().all(made -> made.madeAs(Trait.ITERATOR))
              ? store.storedField()
              : null;
      Path walked = cursor == null ? null : Views.shown(store.value(), store.heap()).only();
      VarSymbol collection =
          walked != null && walked.depth() == 1 && walked.parent().isThis() ? walked.field() : null;
      if (cursor == null || walked == null || collection == null || !isFailFast(walked, store)) {
        continue;
      }
      FieldUse change =
          program.facts(collection).changes().stream()
              .filter(use -> leavesBehind(use, cursor))
              .findFirst()
              .orElse(null);
      FieldUse step =
          change == null
              ? null
              : program.facts(cursor).uses().stream()
                  .filter(KeptIterators::isStep)
                  .findFirst()
                  .orElse(null);
      if (change != null && step != null) {
        found.add(new Kept(store, collection, change, step));
      }
    }
    return found;
  }

  private boolean isFailFast(Path collection, Effect store) {
    return program.pointsTo().isClassKnown(collection, store.heap())
        && !program.pointsTo().mayBe(collection, store.heap(), Trait.TOLERANT);
  }

  /** Whether any caller can ask for the change at any time, and the iterator stays as it is. */
  private boolean leavesBehind(FieldUse change, VarSymbol cursor) {
    return change.isOfThis()
        && change.within().isEmpty()
        && change.effect().action().resizes()
        && change.effect().views().isEmpty()
        && Visibility.isPublic(change.routine())
        && change.isByMutator(program)
        && !change.effect().condition().any(Fact::isAboutState)
        && change.flow().storesTo(Step.field(cursor)).isEmpty();
  }

  /**
   * A routine that starts over once the iterator has ended keeps it for the object's whole life.
   */
  private static boolean isStep(FieldUse use) {
    return use.effect().movesCursor()
        && use.within().isEmpty()
        && !use.isConstruction()
        && use.flow().storesTo(use.holder().step()).stream()
            .anyMatch(store -> Conditions.tests(store.condition(), use.holder()));
  }
}
