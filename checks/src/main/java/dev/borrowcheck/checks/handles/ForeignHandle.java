package dev.borrowcheck.checks.handles;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.fields.Redemptions;
import dev.borrowcheck.module.index.Ability;

/** A handle issued by one storage is used with another. */
public final class ForeignHandle extends Check {
  public ForeignHandle(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.REDEEMS)
        || can(routine, Ability.GIVES_HANDLE)
        || routine.outline().fields().stream()
            .anyMatch(
                field ->
                    !types.is(field.type, Trait.DATA)
                        && program.abilities().mayHold(field, Ability.GIVES_HANDLE));
  }

  @Override
  protected void check(Flow flow) {
    for (Redemptions.Redemption use : new Redemptions(program, flow).foreign()) {
      Trace made = use.handle().root().made();
      String message =
          "a handle issued by "
              + names.of(use.issuer(), flow)
              + " is used with "
              + names.of(use.storage(), flow);
      report(flow, use.effect(), names.subject(use.storage(), flow), message)
          .because(made == null ? null : new Evidence("it is issued", made.origin()))
          .because("the two are different objects", null)
          .witnessed()
          .needs(flow, use.effect())
          .doubt(Doubt.INTENT, use.isBareNumber())
          .doubt(Doubt.OBJECT, use.isStorageAHandle())
          .remedy(new Remedy.UseIssuer(flow, use.effect(), use.handle(), use.issuer()));
    }
  }
}
