package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An iterator or sublist, which depends on a collection keeping its size. As in Rust, it is live
 * from where it is made to its last use.
 *
 * @param lent the collection
 */
public record Borrow(Flow flow, Path view, Value lent) {
  /** The borrows that a body makes and uses. */
  public static List<Borrow> in(Flow flow) {
    Map<Path, Borrow> borrows = new LinkedHashMap<>();
    for (Effect effect : flow.effects()) {
      for (Path view : effect.views()) {
        if (isUse(effect) && (view.madeAs(Trait.ITERATOR) || view.madeAs(Trait.RANGE))) {
          borrows.computeIfAbsent(
              view, key -> new Borrow(flow, view, Views.iterated(Value.of(view), effect.heap())));
        }
      }
    }
    return new ArrayList<>(borrows.values());
  }

  private static boolean isUse(Effect effect) {
    return effect.isNow()
        && (effect.action().accesses()
            || effect.action() == Action.ESCAPE
            || effect.action() == Action.RETURN);
  }

  /** The next use of the view after an instruction, if the borrow is live there. */
  public @Nullable Effect useAfter(int at) {
    int made = view.root().index();
    Set<Integer> restarts = restarts();
    Effect use =
        flow.routes()
            .next(
                at,
                effect ->
                    isUse(effect)
                        && (effect.views().contains(view)
                            || (effect.target().equals(view) && effect.action() == Action.RETURN)),
                restarts::contains);
    return use != null && flow.routes().leads(made, at, restarts::contains) ? use : null;
  }

  /**
   * Whether the code branches on a call's result at once, and one of the branches ends the borrow.
   */
  public boolean endsOnOutcomeOf(int call) {
    Body body = flow.body();
    Set<Integer> outcome = new HashSet<>();
    if (body.instruction(call) instanceof Instruction.Call made) {
      outcome.add(made.result());
    }
    int at = call;
    while (body.node(at).successors().size() == 1 && body.node(at).successors().get(0) > at) {
      at = body.node(at).successors().get(0);
      Instruction instruction = body.instruction(at);
      if (instruction instanceof Instruction.Move move && outcome.contains(move.value())) {
        outcome.add(move.result());
      } else if (instruction instanceof Instruction.Derive derive
          && derive.operands().stream().anyMatch(outcome::contains)) {
        outcome.add(derive.result());
      }
    }
    List<Integer> branches = body.node(at).successors();
    boolean testsOutcome =
        (body.instruction(at) instanceof Instruction.Jump jump
                && outcome.contains(jump.condition()))
            || branches.stream()
                .anyMatch(
                    next ->
                        body.instruction(next) instanceof Instruction.Assume assume
                            && outcome.contains(assume.value()));
    return testsOutcome
        && branches.stream().anyMatch(next -> !body.isDoomed(next) && useAfter(next) == null);
  }

  /** Where the view is made, and where others are made that take its place in a variable. */
  private Set<Integer> restarts() {
    Set<Integer> restarts = new HashSet<>(Set.of(view.root().index()));
    for (Effect call : flow.effectsOn(view)) {
      for (Path alternative : call.object()) {
        if (alternative.root().isLocal()) {
          restarts.add(alternative.root().index());
        }
      }
    }
    return restarts;
  }
}
