package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Abilities;
import dev.borrowcheck.module.index.Ability;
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

  /** Whether a routine iterates or copies, and names a field whose elements are collections. */
  public static boolean mayWalk(Outline outline, Program program) {
    TypeFacts types = program.types();
    Abilities abilities = program.abilities();
    return (abilities.has(outline.routine(), Ability.VISITS)
            || abilities.has(outline.routine(), Ability.GIVES_ITERATOR)
            || abilities.has(outline.routine(), Ability.GIVES_COPY))
        && outline.fields().stream()
            .anyMatch(field -> types.is(types.typeOf(field.type, Step.ELEMENT), Trait.COLLECTION));
  }

  /** The walks over a value that is changed in place under a lock, as it is in {@code compute}. */
  public List<Race> walks() {
    List<Race> found = new ArrayList<>();
    Outline outline = program.outline(flow.routine());
    for (Effect walk :
        outline != null && mayWalk(outline, program) ? effects(Action.READ) : List.<Effect>of()) {
      VarSymbol map = isWalkOfValue(walk) ? sharedField(walk.target().parent()) : null;
      if (map != null
          && holdsPlainValues(walk.target().parent(), walk)
          && program.pointsTo().isClassKnown(walk.target(), walk.heap())) {
        program.facts(map).changes().stream()
            .filter(change -> isComputed(change) || isLocked(change))
            .findFirst()
            .ifPresent(change -> found.add(new Race(map, walk, change.effect())));
      }
    }
    return found;
  }

  private boolean isWalkOfValue(Effect read) {
    return isUnguarded(read)
        && read.where().isDirect()
        && (UnlockedWalks.walks(read)
            || flow.resultAt(read.at())
                .any(copy -> flow.heap().linked(copy, Step.SOURCE).contains(read.target())))
        && !read.target().isRoot()
        && read.target().step().equals(Step.ELEMENT);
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
        && effect.isInCallbackOf(change.holder())
        && change
                .flow()
                .firstAt(
                    effect.at(),
                    put -> put.action() == Action.PUT && put.target().equals(change.holder()))
            != null;
  }

  private static boolean isLocked(FieldUse change) {
    return change.effect().action().resizes()
        && change.within().equals(List.of(Step.ELEMENT))
        && change.effect().isLocked();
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
