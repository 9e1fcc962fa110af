package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.locks.UnlockedWalks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the unlocked uses of the plain collections that threads share through a concurrent map. */
public final class MapValues {
  /** One such use, and the step of this or another thread that it races with. */
  public record Race(VarSymbol map, Effect use, Effect rival) {}

  private final Program program;
  private final Flow flow;

  public MapValues(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** As in {@code map.computeIfAbsent(key, k -> new ArrayList<>()).add(value)}. */
  public List<Race> changes() {
    List<Race> found = new ArrayList<>();
    for (Effect put : effects(Action.PUT)) {
      VarSymbol map = sharedField(put.target());
      Effect change = map == null || !put.where().isDirect() ? null : changeAfter(put);
      if (map != null && change != null && putsPlainValue(put)) {
        found.add(new Race(map, change, put));
      }
    }
    return found;
  }

  /** The walks over a value that {@code compute} changes in place, under the map's own lock. */
  public List<Race> walks() {
    List<Race> found = new ArrayList<>();
    for (Effect walk : effects(Action.READ)) {
      Path value = walk.target();
      VarSymbol map =
          isUnguarded(walk)
                  && walk.where().isDirect()
                  && UnlockedWalks.walks(walk)
                  && !value.isRoot()
                  && value.step().equals(Step.ELEMENT)
              ? sharedField(value.parent())
              : null;
      for (FieldUse change :
          map != null
                  && holdsPlainValues(value.parent(), walk)
                  && program.pointsTo().isClassKnown(value, walk.heap())
              ? program.facts(map).changes()
              : List.<FieldUse>of()) {
        if (map != null && isComputed(change)) {
          found.add(new Race(map, walk, change.effect()));
          break;
        }
      }
    }
    return found;
  }

  private List<Effect> effects(Action action) {
    return Routines.constructs(flow.routine()) ? List.of() : flow.effects(action);
  }

  private static @Nullable VarSymbol sharedField(Path map) {
    VarSymbol field = map.field();
    return field == null || Annotations.SHARED.isOn(field) ? null : field;
  }

  private @Nullable Effect changeAfter(Effect put) {
    Path value = put.target().then(Step.ELEMENT);
    return flow.resultAt(put.at()).contains(value)
        ? flow.firstOn(
            value,
            change -> change.action().resizes() && isUnguarded(change) && change.at() > put.at())
        : null;
  }

  /** The callback of {@code compute} runs under the map's own lock, and shows as a hold. */
  private static boolean isUnguarded(Effect effect) {
    return effect.isNow() && effect.holds().isEmpty() && !effect.atomic();
  }

  private static boolean isComputed(FieldUse change) {
    Effect effect = change.effect();
    return effect.action().resizes()
        && change.within().equals(List.of(Step.ELEMENT))
        && effect.holds().stream()
            .anyMatch(hold -> !hold.isLock() && hold.object().contains(change.holder()))
        && change
                .flow()
                .firstAt(
                    effect.at(),
                    put -> put.action() == Action.PUT && put.target().equals(change.holder()))
            != null;
  }

  private boolean putsPlainValue(Effect put) {
    return put.value()
            .all(
                made ->
                    made.isFresh()
                        && program.types().is(made, Trait.COLLECTION)
                        && !program.pointsTo().mayBeThreadSafe(made, put.heap()))
        && holdsPlainValues(put.target(), put);
  }

  private boolean holdsPlainValues(Path map, Effect use) {
    PointsTo pointsTo = program.pointsTo();
    return pointsTo.mustBe(map, use.heap(), Trait.THREAD_SAFE)
        && !pointsTo.mayBe(map, use.heap(), Trait.SELF_LOCKING)
        && !pointsTo.mayBeThreadSafe(map.then(Step.ELEMENT), use.heap());
  }
}
