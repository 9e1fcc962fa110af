package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that only give data a second name, and are used as if they had kept what it
 * was before a change: {@code old = items; items.add(x); old.equals(items)}.
 */
public final class FalseSnapshots {
  /** The variable is assigned at {@code taken}, and taken for another object at {@code use}. */
  public record Snapshot(Origin taken, Effect change, Origin use, boolean isRecord) {}

  private final Program program;
  private final Flow flow;

  public FalseSnapshots(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Snapshot> all() {
    List<Snapshot> found = new ArrayList<>();
    Routine routine = program.source().routine(flow.routine());
    for (int at = 0; routine != null && routine.aliasesData() && at < flow.body().size(); at++) {
      Value data = flow.assignedAt(at);
      if (flow.body().instruction(at) instanceof Instruction.Move move
          && data.name() != null
          && data.all(object -> program.types().isMutableData(program.types().typeOf(object)))
          && (move.value() > Slots.RESULT || !data.any(Path::isFresh))) {
        Alias alias = new Alias(at, move.result(), data);
        Snapshot snapshot = alias.contrasted();
        snapshot = snapshot != null ? snapshot : alias.overwrittenRecord();
        snapshot = snapshot != null ? snapshot : alias.mergedBuffer();
        if (snapshot != null) {
          found.add(snapshot);
        }
      }
    }
    return found;
  }

  /** A variable, from one assignment on. */
  private final class Alias {
    private final int taken;
    private final int variable;
    private final Value data;
    private final IntPredicate renewing;

    Alias(int taken, int variable, Value data) {
      this.taken = taken;
      this.variable = variable;
      this.data = data;
      this.renewing = Routes.renewing(data);
    }

    @Nullable Snapshot contrasted() {
      Effect change = change(effect -> effect.action().mutates());
      Contrasts contrasts = new Contrasts(program, flow, variable, data);
      return change == null ? null : usedAfter(change, contrasts::isAt, false);
    }

    /** A record that only grows is still the record, as the longest run so far is. */
    @Nullable Snapshot overwrittenRecord() {
      Effect change = change(effect -> BestSoFar.spoils(effect.action()));
      return change != null && BestSoFar.isKeptAt(program.positions().path(originOf(taken)))
          ? usedAfter(change, at -> flow.body().instruction(at).reads(variable), true)
          : null;
    }

    /** The variable starts as a buffer of its own, and {@code last = next} ends that. */
    @Nullable Snapshot mergedBuffer() {
      Path next = data.only();
      Effect change = next == null ? null : change(effect -> effect.action() == Action.WRITE);
      for (int at = 0; next != null && change != null && at < taken; at++) {
        Path own =
            flow.body().instruction(at).assigns(variable) ? flow.assignedAt(at).only() : null;
        Effect read =
            own == null || !own.isFresh() || own.equals(next)
                ? null
                : Feedback.between(flow, own, next);
        if (read != null && flow.routes().leads(taken, read.at(), this::ends)) {
          return new Snapshot(originOf(taken), change, read.where().origin(), false);
        }
      }
      return null;
    }

    private @Nullable Effect change(Predicate<Effect> kind) {
      Predicate<Effect> isOfData =
          effect ->
              effect.isNow() && effect.action() != Action.STORE && effect.object().isSameAs(data);
      return flow.first(isOfData.and(kind)) == null
          ? null
          : flow.routes().next(taken, isOfData.and(kind), this::ends);
    }

    private @Nullable Snapshot usedAfter(Effect change, IntPredicate isUse, boolean isRecord) {
      // To finish the record by its own name is no accident.
      if (isRecord && flow.body().instruction(change.at()).reads(variable)) {
        return null;
      }
      for (int at = 0; at < flow.body().size(); at++) {
        if (isUse.test(at) && flow.routes().leads(change.at(), at, this::ends)) {
          return new Snapshot(originOf(taken), change, originOf(at), isRecord);
        }
      }
      return null;
    }

    private boolean ends(int at) {
      return flow.body().instruction(at).assigns(variable) || renewing.test(at);
    }
  }

  private Origin originOf(int at) {
    return flow.body().node(at).origin();
  }
}
