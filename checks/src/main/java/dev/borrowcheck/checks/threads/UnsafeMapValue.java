package dev.borrowcheck.checks.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.threads.MapValues;

/**
 * The part of UnsafeThreadShare in which threads agree on one value of a concurrent map, and then
 * use it as if it were their own: {@code map.computeIfAbsent(k, x -> new ArrayList<>()).add(v)}.
 */
public final class UnsafeMapValue extends Check {
  public UnsafeMapValue(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().calls().stream().anyMatch(this::putsAndGives)
        || MapValues.mayWalk(routine.outline(), program);
  }

  @Override
  protected void check(Flow flow) {
    MapValues values = new MapValues(program, flow);
    for (MapValues.Race race : values.changes()) {
      report(flow, race, "changed").at("every thread gets the same value for a key", race.rival());
    }
    for (MapValues.Race race : values.walks()) {
      report(flow, race, "walked").at("its values are changed in place", race.rival());
    }
  }

  private Hazard report(Flow flow, MapValues.Race race, String verb) {
    return report(
            flow,
            race.use(),
            race.map().name.toString(),
            "a value of '"
                + race.map().name
                + "' is "
                + verb
                + " with no lock, though the map is made for threads to share")
        .contradictory()
        .doubt(Doubt.CALLER, mayRunLocked(flow.routine()))
        .causedBy(race.use().where().origin());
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
