package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of ShallowCopy in which a routine copies an array of arrays one level deep, and then
 * writes into a row.
 */
public final class ShallowArrayCopy extends Check {
  /** A new array that has the rows of another, and none of its own. */
  private record Rows(Path copy, Path original, Origin made) {}

  public ShallowArrayCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.takesRows() && can(routine, Ability.REWRITES);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect write : flow.effects()) {
      Path outer = arrayOfRow(flow, write);
      if (outer == null) {
        continue;
      }
      Rows rows = rowsOf(flow, outer, write);
      if (rows != null) {
        checkOriginal(flow, rows, write);
      }
      for (Path other : write.heap().objects()) {
        Rows backup = rowsOf(flow, other, write);
        if (backup != null && backup.original.equals(outer)) {
          checkBackup(flow, backup, write);
        }
      }
    }
  }

  /** The array from which the routine has taken the row that an effect writes into. */
  private @Nullable Path arrayOfRow(Flow flow, Effect write) {
    Path row = write.object().name();
    boolean writes = write.action() == Action.WRITE || write.action() == Action.FILL;
    Effect fetch =
        !writes
                || row == null
                || !row.root().isLocal()
                || !write.where().isDirect()
                || !types.typeOf(write.target()).hasTag(TypeTag.ARRAY)
            ? null
            : flow.firstAt(
                row.root().index(),
                effect ->
                    effect.action() == Action.READ && effect.where().origin().callee() == null);
    return fetch == null ? null : fetch.object().only();
  }

  /** By {@code clone()} and the like, or by one call that fills it, as {@code arraycopy} does. */
  private static @Nullable Rows rowsOf(Flow flow, Path copy, Effect when) {
    Trace made = copy.isFresh() ? copy.root().made() : null;
    if (made == null || !made.isDirect()) {
      return null;
    }
    List<Effect> writes =
        flow.effectsOn(copy).stream().filter(effect -> effect.action().mutates()).toList();
    Path source = when.heap().linked(copy, Step.SOURCE).only();
    if (source != null || writes.size() != 1) {
      return source != null && writes.isEmpty() ? new Rows(copy, source, made.origin()) : null;
    }
    Effect filling = writes.get(0);
    Effect reading = flow.firstAt(filling.at(), effect -> effect.action() == Action.READ);
    return reading != null
            && filling.where().isDirect()
            && flow.routes().leads(filling.at(), when.at())
        ? new Rows(copy, reading.target(), filling.where().origin())
        : null;
  }

  private void checkOriginal(Flow flow, Rows rows, Effect write) {
    Path original = rows.original;
    Effect use = useAfter(flow, write, original);
    boolean isCallers =
        original.root().isInput() && !(original.isParameter() && flow.routine().isPrivate());
    if (use != null || (isCallers && !isReplaced(flow, rows))) {
      report(flow, rows, write, "copy", use, "original");
    }
  }

  private void checkBackup(Flow flow, Rows rows, Effect write) {
    Effect use = useAfter(flow, write, rows.copy);
    if (use != null && !isReplaced(flow, rows)) {
      report(flow, rows, write, "original", use, "copy");
    }
  }

  /** A table that grows puts the copy in the original's place. */
  private static boolean isReplaced(Flow flow, Rows rows) {
    return !rows.original.isRoot()
        && flow.storesTo(rows.original.step()).stream()
            .anyMatch(
                store ->
                    store.value().contains(rows.copy)
                        && store.target().equals(rows.original.parent()));
  }

  private static @Nullable Effect useAfter(Flow flow, Effect write, Path array) {
    return flow.routes()
        .next(
            write,
            effect -> effect.target().equals(array) && effect.action() != Action.IS_NULL,
            Routes.renewing(Value.of(array)));
  }

  private void report(
      Flow flow, Rows rows, Effect write, String changed, @Nullable Effect use, String other) {
    report(
            rows.made,
            names.subject(rows.original, flow),
            "the copy shares its rows with " + names.of(rows.original, flow))
        .because("a row is changed through the " + changed, write.where().origin())
        .because(
            use == null
                ? null
                : new Evidence("the " + other + " is used again", use.where().origin()))
        .contradictory();
  }
}
