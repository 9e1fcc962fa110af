package dev.borrowcheck.checks.threads;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.threads.Races;
import java.util.HashSet;
import java.util.Set;

/** A closure takes unsynchronised mutable state to another thread. */
public final class UnsafeThreadShare extends Check {
  public UnsafeThreadShare(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.SPAWNS);
  }

  @Override
  protected void check(Flow flow) {
    Races races = new Races(program, flow);
    Set<Path> reported = new HashSet<>();
    for (Effect access : races.accesses()) {
      Path state = access.target();
      Evidence race =
          access.timing().isOffThread()
                  && races.touches(access)
                  && !reported.contains(state)
                  && races.isUnsafe(access)
              ? races.race(access)
              : null;
      if (race != null) {
        reported.add(state);
        Path named = access.field() == null || state.isFresh() ? state : state.then(access.field());
        String verb = access.action().mutates() ? " is changed" : " is read";
        Origin inTask = positions.within(flow, access.where());
        report(
                flow.body().node(access.at()).origin(),
                names.subject(named, flow),
                names.of(named, flow) + verb + " on another thread with no lock")
            .because("the task uses it", inTask)
            .because(
                inTask.equals(access.where().leaf())
                    ? null
                    : new Evidence("that happens", access.where().leaf()))
            .because(race)
            .contradictory()
            .needs(flow, access)
            .causedBy(access.where().leaf())
            // One allocation in a loop stands for many objects, each of which may have its own
            // task.
            .doubt(
                Doubt.OBJECT, state.isFresh() && (!access.isExact() || races.isOneOfMany(access)));
      }
    }
    for (Effect spawn : flow.effects(Action.SPAWN)) {
      Effect reuse = races.reuseAfter(spawn);
      if (reuse != null && reported.add(reuse.target())) {
        report(
                flow,
                spawn,
                names.subject(reuse.target(), flow),
                "all these tasks are given one "
                    + names.of(reuse.target(), flow)
                    + ", which is changed while they run")
            .at("meanwhile this thread changes it", reuse)
            .contradictory();
      }
    }
  }
}
