package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that a routine hands to another thread by a queue or a future, and then
 * changes.
 */
public final class HandOvers {
  /** The insertion, what it hands over, and the change that the other thread races with. */
  public record HandOver(Effect insertion, Path object, Effect change) {}

  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public HandOvers(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  /** Whether a call gives data to code behind an interface. */
  public static boolean mayPassOn(@Nullable MethodSymbol callee, TypeFacts types) {
    return callee != null
        && Dispatch.isAbstract(callee)
        && callee.type.getParameterTypes().stream().anyMatch(types::isMutableData);
  }

  public List<HandOver> all() {
    List<HandOver> found = new ArrayList<>();
    for (Effect insertion :
        program.calls().dispatched(flow, this::givesChangedData, Ability.INSERTS).effects()) {
      Path object = handsOver(insertion) ? insertion.value().only() : null;
      Effect change =
          object == null
                  || !object.isDefinite()
                  || object.isThis()
                  || types.is(object, Trait.THREAD_SAFE)
              ? null
              : changeAfter(insertion, insertion.value());
      if (object != null && change != null) {
        found.add(new HandOver(insertion, object, change));
      }
    }
    return found;
  }

  private boolean givesChangedData(Effect run) {
    return run.isNow()
        && run.where().isDirect()
        && mayPassOn(run.where().origin().callee(), types)
        && run.operands().stream()
            .anyMatch(
                given ->
                    given.only() != null
                        && given.get(0).isFresh()
                        && types.isMutableData(types.typeOf(given.get(0)))
                        && changeAfter(run, given) != null);
  }

  /** A call whose answer is used may have been refused, unless the routes know of that. */
  private boolean handsOver(Effect insertion) {
    return insertion.action().inserts()
        && insertion.field() == null
        && insertion.isNow()
        && !insertion.isLocked()
        && !insertion.target().isFresh()
        && types.is(insertion.target(), Trait.CHANNEL)
        && (insertion.action() == Action.ADD
            || program.positions().isStatement(insertion.where().leaf()));
  }

  private @Nullable Effect changeAfter(Effect handing, Value object) {
    IntPredicate waits = at -> flow.firstAt(at, effect -> effect.action() == Action.JOIN) != null;
    List<Path> parts =
        Reach.from(object, handing.heap()).stream()
            .map(Reach::object)
            .filter(
                part ->
                    object.contains(part)
                        || (part.isFresh() && Routes.renewing(object).test(part.root().index())))
            .toList();
    Predicate<Effect> changes =
        effect ->
            effect.action().mutates()
                && effect.isNow()
                && effect.isExact()
                && !effect.isLocked()
                && !effect.atomic()
                && parts.contains(effect.target())
                && (effect.where().isDirect()
                    || flow.firstAt(
                            effect.at(),
                            call -> call.action() == Action.CALL && object.contains(call.target()))
                        != null);
    return waits.test(handing.at()) || flow.first(changes) == null
        ? null
        : flow.routes().next(handing, changes, Routes.renewing(object).or(waits));
  }
}
