package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.borrows.Checkpoints.Checkpoint;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where an object puts its working data into another, from which it later restores it: {@code
 * return new State(lines);} beside {@code lines = state.lines;}
 */
public final class Mementos {
  private final Program program;
  private final Flow flow;

  public Mementos(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** Whether a routine names data, and makes an object of a class of the program's own. */
  public static boolean mayBeIn(Outline outline, Program program) {
    return !Routines.constructs(outline.routine())
        && outline.fields().stream().anyMatch(field -> program.types().isMutableData(field.type))
        && outline.calls().stream()
            .anyMatch(
                callee ->
                    callee.isConstructor() && !program.library().describes(callee.enclClass()));
  }

  public List<Checkpoint> all() {
    List<Checkpoint> found = new ArrayList<>();
    Outline outline = program.outline(flow.routine());
    if (outline == null || !mayBeIn(outline, program)) {
      return found;
    }
    for (Effect save : flow.effects()) {
      for (Reach held : Reach.from(kept(save), save.heap())) {
        VarSymbol field = held.object().field();
        Checkpoint checkpoint =
            field != null && outline.fields().contains(field) ? of(save, held) : null;
        if (checkpoint != null) {
          found.add(checkpoint);
        }
      }
    }
    return found;
  }

  /** What an effect returns, or leaves with the routine's own object. */
  private static Value kept(Effect effect) {
    if (!effect.isNow() || !effect.where().isDirect()) {
      return Value.NONE;
    } else if (effect.action() == Action.RETURN) {
      return Value.of(effect.target());
    }
    return effect.action().inserts() && effect.target().start().isThis()
        ? effect.value()
        : Value.NONE;
  }

  private @Nullable Checkpoint of(Effect save, Reach held) {
    Path data = held.object();
    VarSymbol field = data.field();
    Reach inMemento = held.outermostView();
    Step slot = inMemento.step();
    Reach memento = inMemento.holder();
    VarSymbol part = slot == null ? null : slot.field();
    if (field == null
        || part == null
        || memento == null
        || memento.holder() != null
        || part.equals(field)
        || Annotations.SHARED.isOn(part)
        || !data.parent().isThis()
        || !program.types().isMutableData(field.type)
        || !flow.storesTo(data.step()).isEmpty()) {
      return null;
    }
    FieldFacts facts = program.facts(field);
    List<FieldUse> replacements = facts.replacements();
    FieldUse restore =
        Stream.concat(replacements.stream(), facts.changes().stream().filter(Mementos::refills))
            .filter(use -> takesFrom(part, use))
            .findFirst()
            .orElse(null);
    FieldUse change =
        facts.changes().stream()
            .filter(use -> restore == null || !use.routine().equals(restore.routine()))
            .findFirst()
            .orElse(null);
    // A class that also gives itself new data may save the old only to come back to it.
    return restore == null
            || change == null
            || !facts.isSealed()
            || !replacements.stream().allMatch(use -> takesFrom(part, use))
        ? null
        : new Checkpoint(
            save, data, change.origin(), new Evidence("it is to be restored", restore.origin()));
  }

  /** As {@code lines.clear(); lines.addAll(saved);} does. */
  private static boolean refills(FieldUse change) {
    return change.effect().action().inserts() && change.flow().has(Action.CLEAR, change.holder());
  }

  /** Whether what is stored is a field's value, a copy of that, or its elements. */
  private static boolean takesFrom(VarSymbol part, FieldUse use) {
    Effect store = use.effect();
    return store
        .value()
        .or(store.heap().read(store.value(), Step.SOURCE))
        .any(value -> value.has(Step.field(part)));
  }
}
