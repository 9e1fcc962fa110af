package dev.borrowcheck.checks.moves;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of UseAfterMove in which a buffer with fixed content is sent by each call of a method,
 * and nothing ever rewinds it.
 */
public final class DrainedBuffer extends Check {
  public DrainedBuffer(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return !routine.outline().fields().isEmpty() && can(routine, Ability.DRAINS);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect drain : flow.effects(Action.DRAIN)) {
      Path buffer = drain.target();
      VarSymbol field = buffer.field();
      if (field == null
          || !drain.isExact()
          || !drain.views().isEmpty()
          || !positions.isOwnDoing(flow, drain, buffer)
          || Routines.constructs(flow.routine())) {
        continue;
      }
      // An object may exist to send its own buffer once, to its own channel or in several parts.
      boolean isSentAgain =
          field.isStatic()
              || (buffer.parent().isThis()
                  && drain.key().any(Path::isParameter)
                  && positions.isStatement(drain.where().leaf()));
      if (isSentAgain && isConstant(program.facts(field))) {
        report(
                flow,
                drain,
                field.name.toString(),
                "'"
                    + field.name
                    + "' is sent to its end, so the next call of "
                    + Names.of(flow.routine())
                    + " sends nothing")
            .because("nothing rewinds or refills it", null)
            .contradictory()
            .causedBy(field);
      }
    }
  }

  /** Whether only an initialiser fills the buffer, and only draining ever moves its cursor. */
  private boolean isConstant(FieldFacts facts) {
    return facts.isSealed()
        && facts.getters().isEmpty()
        && !facts.assignments().isEmpty()
        && facts.assignments().stream()
            .map(store -> store.effect().where().leaf().routine())
            .allMatch(Routines::isInitialiser)
        && facts.assignments().stream().allMatch(this::hasContent)
        && facts.uses().stream().noneMatch(DrainedBuffer::mayRewind);
  }

  /** A buffer of no bytes is as good after it is sent as before. */
  private boolean hasContent(FieldUse assignment) {
    Effect store = assignment.effect();
    return Views.shown(store.value(), store.heap())
        .all(
            content ->
                !content.madeAs(Trait.EMPTY)
                    && (!content.isFresh()
                        || types.typeOf(content).hasTag(TypeTag.ARRAY)
                        || assignment.flow().has(Action.WRITE, content)));
  }

  private static boolean mayRewind(FieldUse use) {
    Effect effect = use.effect();
    return !use.isConstruction()
        && (effect.action() == Action.ESCAPE
            || (effect.action().mutates() && effect.views().isEmpty()))
        && use.flow()
                .firstAt(
                    effect.at(),
                    drain -> drain.action() == Action.DRAIN && drain.where().equals(effect.where()))
            == null;
  }
}
