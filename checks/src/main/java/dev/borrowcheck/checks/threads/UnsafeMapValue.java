package dev.borrowcheck.checks.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Ability;
import java.util.List;

/**
 * The part of UnsafeThreadShare in which threads agree on one value of a concurrent map, and then
 * change it as if it were their own: {@code map.computeIfAbsent(k, x -> new ArrayList<>()).add(v)}.
 */
public final class UnsafeMapValue extends Check {
  public UnsafeMapValue(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().calls().stream().anyMatch(this::putsAndGives);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect put :
        Routines.constructs(flow.routine()) ? List.<Effect>of() : flow.effects(Action.PUT)) {
      Path map = put.target();
      VarSymbol field = map.field();
      Path value = map.then(Step.ELEMENT);
      Effect change =
          field == null || !put.where().isDirect() || !flow.resultAt(put.at()).contains(value)
              ? null
              : flow.firstOn(value, effect -> isUnguarded(effect) && effect.at() > put.at());
      if (field != null
          && change != null
          && !Annotations.SHARED.isOn(field)
          && holdsPlainValues(map, put)) {
        report(
                flow,
                change,
                field.name.toString(),
                "a value of '"
                    + field.name
                    + "' is changed with no lock, though the map is made for threads to share")
            .because("every thread gets the same value for a key", put.where().origin())
            .contradictory()
            .doubt(Doubt.CALLER, mayRunLocked(flow.routine()))
            .causedBy(change.where().origin());
      }
    }
  }

  /** The callback of {@code compute} runs under the map's own lock, and shows as a hold. */
  private static boolean isUnguarded(Effect effect) {
    return effect.action().resizes()
        && effect.isNow()
        && effect.holds().isEmpty()
        && !effect.atomic();
  }

  private boolean holdsPlainValues(Path map, Effect put) {
    PointsTo pointsTo = program.pointsTo();
    return put.value()
            .all(
                made ->
                    made.isFresh()
                        && types.is(made, Trait.COLLECTION)
                        && !pointsTo.mayBeThreadSafe(made, put.heap()))
        && pointsTo.mustBe(map, put.heap(), Trait.THREAD_SAFE)
        && !pointsTo.mayBeThreadSafe(map.then(Step.ELEMENT), put.heap());
  }

  /** A class with locks of its own may well take them further up. */
  private boolean mayRunLocked(MethodSymbol routine) {
    return program.members(routine).isHelper(routine)
        ? program.members(routine).usesLocks()
        : program.calls().sites(routine).stream().anyMatch(site -> site.call().isLocked());
  }

  private boolean putsAndGives(MethodSymbol callee) {
    return program.abilities().isModelledWith(callee, Ability.INSERTS)
        && !types.isInert(callee.getReturnType());
  }
}
