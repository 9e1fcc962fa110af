package dev.borrowcheck.checks.handles;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ForeignHandle in which a node is copied for another storage, and the original is used
 * there.
 */
public final class DroppedImport extends Check {
  public DroppedImport(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.GIVES_HANDLE) && can(routine, Ability.GIVES_COPY);
  }

  @Override
  protected void check(Flow flow) {
    flow.effects(Action.CALL).forEach(call -> check(flow, call));
  }

  /**
   * A copy that is made for another storage and then dropped shows that the original is foreign.
   */
  private void check(Flow flow, Effect call) {
    Instruction.Call made = flow.callAt(call.at());
    Summary model =
        made == null || !call.where().isDirect() ? null : program.library().binding(made.shape());
    if (model == null
        || !stores(model, Step.SOURCE)
        || !stores(model, Step.ISSUER)
        || !positions.isStatement(call.where().origin())) {
      return;
    }
    Value original = call.operand(0);
    Effect use =
        flow.routes()
            .next(
                call,
                later -> later.operands().stream().anyMatch(original::isSameAs),
                Routes.renewing(original));
    if (use != null) {
      String importer = Names.ofCall(call.where().origin());
      report(
              flow,
              use,
              importer,
              "the original is used in place of the copy that " + importer + " made of it")
          .because("the result of " + importer + " is dropped", call.where().origin())
          .contradictory();
    }
  }

  private static boolean stores(Summary model, Step link) {
    return model.stores().stream().anyMatch(store -> store.step().equals(link));
  }
}
