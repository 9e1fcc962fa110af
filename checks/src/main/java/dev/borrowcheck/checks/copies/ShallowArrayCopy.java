package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ShallowCopy in which a routine copies an array of arrays one level deep, and then
 * writes into a row.
 */
public final class ShallowArrayCopy extends Check {
  public ShallowArrayCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().writesElements() && can(routine, Ability.GIVES_COPY);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect write : flow.effects(Action.WRITE)) {
      Path row = write.object().name();
      Effect fetch =
          row == null
                  || !row.root().isLocal()
                  || !write.where().isDirect()
                  || !types.typeOf(write.target()).hasTag(TypeTag.ARRAY)
              ? null
              : flow.firstAt(
                  row.root().index(),
                  effect ->
                      effect.action() == Action.READ && effect.where().origin().callee() == null);
      Path copy = fetch == null ? null : fetch.object().only();
      Path original =
          copy == null || !copy.isFresh() ? null : write.heap().linked(copy, Step.SOURCE).only();
      Trace made = copy == null ? null : copy.root().made();
      if (copy == null
          || original == null
          || made == null
          || !made.isDirect()
          || flow.has(Action.WRITE, copy)) {
        continue;
      }
      Effect use =
          flow.routes()
              .next(
                  write,
                  effect -> effect.target().equals(original) && effect.action() != Action.IS_NULL,
                  Routes.renewing(Value.of(original)));
      if (use != null
          || (original.root().isInput()
              && !(original.isParameter() && flow.routine().isPrivate()))) {
        report(
                made.origin(),
                names.subject(original, flow),
                "the copy shares its rows with " + names.of(original, flow))
            .because("a row is changed through the copy", write.where().origin())
            .because(
                use == null
                    ? null
                    : new Evidence("the original is used again", use.where().origin()))
            .contradictory();
      }
    }
  }
}
