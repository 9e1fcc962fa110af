package dev.borrowcheck.module.calls;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Ability;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows an object that a routine makes and returns to where the module changes it: through
 * callers that return it, fields and their getters, and calls through interfaces.
 */
public final class Destinations {
  /** How many returns and fields an object is followed through. */
  private static final int MAX_HOPS = 4;

  private final Program program;
  private final Predicate<Effect> wanted;
  private final Set<List<Object>> seen = new HashSet<>();

  /** How the object shows in a caller's flow: as itself, or as the value of a field. */
  private record Guise(Origin made, @Nullable VarSymbol field) {
    boolean fits(Path object) {
      Trace trace = object.root().made();
      return field != null
          ? field.equals(object.field())
          : object.isFresh() && trace != null && trace.leaf().equals(made);
    }
  }

  public Destinations(Program program, Predicate<Effect> wanted) {
    this.program = program;
    this.wanted = wanted;
  }

  /**
   * The first wanted effect on the object in a routine that cannot see where it was made. Any other
   * has the whole story in its own flow.
   */
  public @Nullable Effect firstOn(Origin made) {
    return inCallers(made.routine(), new Guise(made, null), false, MAX_HOPS);
  }

  private @Nullable Effect inCallers(
      MethodSymbol routine, Guise guise, boolean isHidden, int hops) {
    boolean isNew = hops > 0 && seen.add(List.of(routine, guise));
    for (CallSite site : isNew ? program.calls().sites(routine) : List.<CallSite>of()) {
      Value known = site.result().filter(guise::fits);
      Value got =
          !known.isEmpty()
              ? known
              : site.result()
                  .filter(
                      result ->
                          result.isRoot()
                              && (result.root().kind() == Root.Kind.OPAQUE
                                  || (result.isFresh()
                                      && !routine.equals(site.origin().callee()))));
      Effect found =
          got.isEmpty() ? null : after(site, got, guise, isHidden || known.isEmpty(), hops);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Effect after(
      CallSite site, Value got, Guise guise, boolean isHidden, int hops) {
    Flow flow = site.flow();
    for (Effect effect : flow.effects()) {
      boolean isOnIt = got.contains(effect.target());
      boolean passesIt = effect.operands().stream().anyMatch(operand -> operand.any(got::contains));
      if (!(isOnIt || passesIt) || !flow.routes().leads(site.call().at(), effect.at())) {
        continue;
      }
      Effect found = null;
      VarSymbol field = effect.storedField();
      if (isOnIt && effect.action() == Action.RETURN) {
        found = inCallers(flow.routine(), guise, isHidden, hops - 1);
      } else if (isOnIt) {
        found = isHidden && isWanted(flow, effect) ? effect : null;
      } else if (field != null) {
        found = inField(field, guise.made, hops - 1);
      } else if (effect.action() == Action.RUN) {
        found =
            program.calls().effectsOf(flow, effect, Ability.REWRITES).stream()
                .filter(inner -> got.contains(inner.target()) && isWanted(flow, inner))
                .findFirst()
                .orElse(null);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Effect inField(VarSymbol field, Origin made, int hops) {
    if (hops <= 0 || !(field.owner instanceof ClassSymbol) || !seen.add(List.of(field))) {
      return null;
    }
    FieldFacts facts = program.facts(field);
    for (FieldUse change : facts.changes()) {
      if (change.within().isEmpty() && isWanted(change.flow(), change.effect())) {
        return change.effect();
      }
    }
    for (MethodSymbol getter : facts.getters()) {
      Effect found = inCallers(getter, new Guise(made, field), true, hops);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Code that tests an object's class, or makes another to use in its place, has seen to it. */
  private boolean isWanted(Flow flow, Effect effect) {
    return effect.isNow()
        && !effect.object().any(Destinations::isMadeOnTheSpot)
        && wanted.test(effect)
        && !flow.has(Action.TEST, effect.target());
  }

  private static boolean isMadeOnTheSpot(Path object) {
    Trace made = object.root().made();
    return object.isFresh() && made != null && made.isDirect();
  }
}
