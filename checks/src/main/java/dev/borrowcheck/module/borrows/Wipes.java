package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the data that a routine gives to its result and then wipes, as if that had taken a copy:
 * {@code login = new Login(password); Arrays.fill(password, ' '); return login;}
 */
public final class Wipes {
  /** The call or return that keeps the data, and the change that leaves nothing of it. */
  public record Wipe(Effect keeping, Effect wipe) {}

  private final Program program;
  private final Flow flow;

  public Wipes(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Wipe> all() {
    List<Wipe> found = afterReturn();
    for (Effect wipe : flow.effects()) {
      Effect keeping = isWipe(wipe) && isInResult(wipe) ? keepingBefore(wipe) : null;
      if (keeping != null && hasContent(keeping, wipe.target()) && !isWorkingRoom(wipe)) {
        found.add(new Wipe(keeping, wipe));
      }
    }
    return found;
  }

  /** As in {@code try { return batch; } finally { batch.clear(); }}. */
  private List<Wipe> afterReturn() {
    List<Wipe> found = new ArrayList<>();
    for (Effect exit :
        flow.effects(Action.CLEAR).isEmpty() ? List.<Effect>of() : flow.effects(Action.RETURN)) {
      Value shown = Views.shown(exit.object(), exit.heap());
      Effect wipe =
          flow.routes()
              .next(
                  exit,
                  later ->
                      later.action() == Action.CLEAR
                          && later.isNow()
                          && later.isExact()
                          && later.target().equals(shown.only()),
                  at -> false);
      if (wipe != null
          && !flow.routes().exits(exit.at(), at -> at == wipe.at())
          && flow.routes().next(wipe, later -> mayRefill(later, wipe), at -> false) == null) {
        found.add(new Wipe(exit, wipe));
      }
    }
    return found;
  }

  /** To fill an array with anything but a constant is to give it its content. */
  private boolean isWipe(Effect effect) {
    return (effect.action() == Action.CLEAR
            || (effect.action() == Action.FILL
                && effect.value().isEmpty()
                && effect.value().name() == null))
        && effect.isNow()
        && effect.isExact()
        && effect.where().isDirect()
        && effect.views().isEmpty()
        && effect.target().isDefinite()
        && flow.routes().next(effect, later -> mayRefill(later, effect), at -> false) == null;
  }

  private static boolean mayRefill(Effect later, Effect wipe) {
    return later.target().equals(wipe.target())
        && (later.action().inserts() || later.action() == Action.ESCAPE);
  }

  /** A {@code finally} block wipes after the {@code return}. */
  private boolean isInResult(Effect wipe) {
    return flow.first(
            exit ->
                exit.action() == Action.RETURN
                    && exit.target().isFresh()
                    && holds(exit.object(), wipe.target())
                    && (flow.routes().leads(wipe.at(), exit.at())
                        || flow.routes().leads(exit.at(), wipe.at())))
        != null;
  }

  /** A holder that reads the data in between has been lent it as room to work in. */
  private @Nullable Effect keepingBefore(Effect wipe) {
    Path data = wipe.target();
    IntPredicate used =
        at ->
            flow.firstAt(
                    at,
                    use ->
                        use.target().equals(data)
                            && use.action().accesses()
                            && !use.where().isDirect())
                != null;
    return flow.first(
        call ->
            call.action() == Action.CALL
                && call.operands().stream().anyMatch(operand -> operand.isSameAs(wipe.object()))
                && !used.test(call.at())
                && holds(call.object().or(flow.resultAt(call.at())), data)
                && flow.routes()
                    .leads(call.at(), wipe.at(), used.or(Routes.renewing(wipe.object()))));
  }

  private boolean holds(Value holder, Path data) {
    return Reach.from(holder, flow.heap()).stream()
        .anyMatch(
            reach ->
                reach.object().equals(data)
                    && reach.holder() != null
                    && !reach.isCaptured()
                    && !reach.isViewed());
  }

  /** An array that its holder writes to is given its starting values, as a memo table is. */
  private boolean isWorkingRoom(Effect wipe) {
    for (Reach reach :
        wipe.action() == Action.FILL ? Reach.from(flow.result(), flow.heap()) : List.<Reach>of()) {
      Step step = reach.object().equals(wipe.target()) ? reach.step() : null;
      VarSymbol field = step == null ? null : step.field();
      if (field != null
          && field.owner instanceof ClassSymbol
          && program.facts(field).changes().stream()
              .anyMatch(change -> change.effect().action() == Action.WRITE)) {
        return true;
      }
    }
    return false;
  }

  /** What is new and has not been written yet is being set up, not wiped. */
  private boolean hasContent(Effect keeping, Path data) {
    return !flow.startsEmpty(data)
        || flow.firstOn(data, fill -> fill.action().inserts() && fill.at() < keeping.at()) != null;
  }
}
