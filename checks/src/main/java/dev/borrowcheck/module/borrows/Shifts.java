package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loops that count up through a live list and take its items out, so that the next one
 * slips into the place that they have just passed.
 */
public final class Shifts {
  /** The call that gets an item by its index, and the change that takes the item out. */
  public record Shift(Effect lookup, Effect removal) {}

  private final TypeFacts types;
  private final Flow flow;

  public Shifts(TypeFacts types, Flow flow) {
    this.types = types;
    this.flow = flow;
  }

  public List<Shift> all() {
    List<Shift> found = new ArrayList<>();
    for (Effect lookup : flow.effects(Action.CALL)) {
      Instruction.Call call = lookup.target().madeAs(Trait.LIVE) ? flow.callAt(lookup.at()) : null;
      Effect removal =
          call == null
                  || call.arguments().size() != 1
                  || !types.is(call.method().owner.type, Trait.INDEXED)
              ? null
              : removalAfter(lookup, call.arguments().get(0));
      if (removal != null) {
        found.add(new Shift(lookup, removal));
      }
    }
    return found;
  }

  private @Nullable Effect removalAfter(Effect lookup, int index) {
    Value item = flow.resultAt(lookup.at());
    IntPredicate assigns = at -> flow.body().instruction(at).assigns(index);
    IntPredicate stepsBack = assigns.and(at -> !countsUp(at, index));
    Routes routes = flow.routes();
    return routes.next(
        lookup,
        removal ->
            removal.action() == Action.DETACH
                && removal.isNow()
                && removal.object().isSameAs(item)
                && !isPlaceTaken(item, removal)
                && !routes.leads(removal.at(), lookup.at(), assigns)
                && routes.leads(
                    removal.at(), lookup.at(), stepsBack.or(Routes.renewing(lookup.object()))),
        stepsBack.or(at -> at == lookup.at()));
  }

  /** As by {@code insertBefore(other, item)}, which leaves the list as long as it was. */
  private boolean isPlaceTaken(Value item, Effect removal) {
    return flow.first(
            insertion ->
                insertion.action() == Action.DETACH
                    && insertion.at() != removal.at()
                    && flow.firstAt(
                            insertion.at(),
                            call -> call.action() == Action.CALL && call.operand(1).isSameAs(item))
                        != null)
        != null;
  }

  private boolean countsUp(int at, int index) {
    Instruction step = flow.body().instruction(at);
    Instruction sum = step instanceof Instruction.Move ? flow.body().instruction(at - 1) : step;
    return sum instanceof Instruction.Derive derive
        && derive.adds()
        && derive.operands().contains(index);
  }
}
