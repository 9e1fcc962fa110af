package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.Interference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that are meant to keep a collection's contents, but only name or show it:
 * {@code old = map.keySet(); map.clear(); return old;}
 */
public final class Keepsakes {
  /** The variable is assigned at {@code taken}, and has nothing left for its {@code use}. */
  public record Keepsake(Origin taken, Effect clear, Effect use) {}

  private final TypeFacts types;
  private final Flow flow;

  public Keepsakes(Program program, Flow flow) {
    this.types = program.types();
    this.flow = flow;
  }

  public List<Keepsake> all() {
    List<Keepsake> found = new ArrayList<>();
    for (Effect clear : flow.effects(Action.CLEAR)) {
      Keepsake keepsake = emptiesOneObject(clear) && !isPutBack(clear) ? emptiedBy(clear) : null;
      if (keepsake != null) {
        found.add(keepsake);
      }
    }
    return found;
  }

  /** A lambda that clears a variable which it has captured means that very object. */
  private boolean emptiesOneObject(Effect clear) {
    return flow.callAt(clear.at()) != null
        && !Routines.isLambda(clear.where().leaf().routine())
        && clear.isNow()
        && clear.object().only() != null
        && (clear.where().isDirect() || clear.occurrence().undecided().isAlways());
  }

  /** A routine that moves a collection between fields reuses it, and means to empty it. */
  private boolean isPutBack(Effect clear) {
    return flow.first(store -> store.field() != null && store.value().contains(clear.target()))
        != null;
  }

  private @Nullable Keepsake emptiedBy(Effect clear) {
    for (int at = 0; at < clear.at(); at++) {
      Effect use =
          flow.body().instruction(at) instanceof Instruction.Move move
                  && (shows(flow.assignedAt(at), clear) || isMadeAround(flow.assignedAt(at), clear))
                  && !flow.body().instruction(clear.at()).reads(move.result())
              ? useAfter(clear, at, move.result(), !shows(flow.assignedAt(at), clear))
              : null;
      if (use != null) {
        return new Keepsake(flow.body().node(at).origin(), clear, use);
      }
    }
    return null;
  }

  /**
   * Whether a value is what is cleared, or a view of it. Whether an iterator survives a change
   * depends on its class, which {@link Disturbances} weighs.
   */
  private static boolean shows(Value value, Effect clear) {
    List<Path> views = Views.chain(value, clear.heap());
    return Views.shown(value, clear.heap()).isSameAs(clear.object())
        && views.containsAll(clear.views())
        && views.stream().noneMatch(view -> view.madeAs(Trait.ITERATOR));
  }

  /** As {@code new Receipt(cart.items())} is, which is given the collection and keeps it. */
  private boolean isMadeAround(Value value, Effect clear) {
    Path holder = value.only();
    Effect call =
        holder == null || !holder.isFresh()
            ? null
            : flow.firstAt(holder.root().index(), made -> made.action() == Action.CALL);
    return holder != null
        && call != null
        && call.at() < clear.at()
        && holder.root().code() == null
        && holder.root().type().tsym instanceof ClassSymbol type
        && !Interference.isAdapter(type, types)
        && call.operands().stream().anyMatch(given -> shows(given, clear))
        && clear.heap().stepsWritten(holder).stream()
            .anyMatch(
                step ->
                    step.field() != null
                        && Views.shown(clear.heap().read(holder, step), clear.heap())
                            .contains(clear.target()));
  }

  private @Nullable Effect useAfter(Effect clear, int taken, int variable, boolean isHolder) {
    IntPredicate renewed =
        Routes.renewing(clear.object()).or(at -> flow.body().instruction(at).assigns(variable));
    IntPredicate refilled = at -> flow.firstAt(at, effect -> mayRefill(effect, clear)) != null;
    Predicate<Effect> isUse =
        use -> (!isHolder || use.action() == Action.RETURN) && wantsContents(use, variable, clear);
    return flow.first(isUse) != null && flow.routes().leads(taken, clear.at(), renewed)
        ? flow.routes().next(clear, isUse, renewed.or(refilled))
        : null;
  }

  /** One may watch another object's list fill up again, but needs no second name for one's own. */
  private static boolean mayRefill(Effect effect, Effect clear) {
    Path collection = clear.target();
    return (effect.action() == Action.RUN && !clear.where().isDirect())
        || (effect.action() == Action.ESCAPE && collection.startsWith(effect.target()))
        || (effect.action().inserts() && effect.target().equals(collection));
  }

  private boolean wantsContents(Effect use, int variable, Effect clear) {
    if (use.action() == Action.RETURN) {
      return flow.body().instruction(use.at()).reads(variable);
    }
    Instruction.Call call = flow.callAt(use.at());
    return call != null
        && (use.action() == Action.CALL
            ? call.receiver() == variable && isPipeline(flow.resultAt(use.at()))
            : use.action() == Action.READ
                && use.target().equals(clear.target())
                && (takesElements(call, variable)
                    || boundsLoop(use, variable)
                    || isThroughViewOf(use, variable)));
  }

  private static boolean isPipeline(Value value) {
    return value.any(result -> result.madeAs(Trait.LAZY));
  }

  /** To ask for its size, to compare it or to print it is how one makes sure that it is empty. */
  private boolean takesElements(Instruction.Call call, int variable) {
    int position = call.arguments().indexOf(variable);
    return position < 0
        ? call.receiver() == variable && !call.resultType().isPrimitive()
        : types.is(call.method().type.getParameterTypes().get(position), Trait.COLLECTION);
  }

  /** As in {@code for (int i = 0; i < old.size(); i++)}, whose body then never runs. */
  private boolean boundsLoop(Effect read, int variable) {
    Instruction.Call call = flow.callAt(read.at());
    return call != null
        && call.receiver() == variable
        && call.resultType().hasTag(TypeTag.INT)
        && flow.body().flowsTo(read.at(), read.at());
  }

  /** As in {@code for (var entry : old.entrySet())}. */
  private boolean isThroughViewOf(Effect use, int variable) {
    return use.views().stream().anyMatch(view -> view.madeAs(Trait.ITERATOR))
        && use.views().stream()
            .filter(view -> view.root().isLocal())
            .anyMatch(view -> flow.body().instruction(view.root().index()).reads(variable));
  }
}
