package dev.borrowcheck.checks.handles;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.fields.Identities;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import java.util.Objects;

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
    Identities identities = new Identities(program, flow);
    for (Effect effect : flow.effects()) {
      if (effect.action() == Action.REDEEM && effect.operands().isEmpty()) {
        checkCondition(flow, effect, identities);
      } else if (effect.action() == Action.REDEEM) {
        checkDeclared(flow, effect, identities);
      } else if (effect.action() == Action.CALL) {
        checkDroppedImport(flow, effect);
      } else if (effect.action().accesses()
          && !effect.where().isDirect()
          && !effect.key().isEmpty()) {
        checkInferred(flow, effect, identities);
      }
    }
  }

  private void checkDeclared(Flow flow, Effect redemption, Identities identities) {
    Path handle = redemption.key().only();
    Path issuer = handle == null ? null : identities.issuerOf(handle, redemption.heap());
    if (handle == null || redemption.object().only() == null) {
      return;
    }
    if (issuer != null
        && identities.differ(issuer, redemption.target(), redemption.heap())
        && !identities.mayHaveChangedIssuer(redemption)
        && !isExpected(flow, redemption)) {
      report(flow, redemption, handle, issuer, redemption.target());
    }
  }

  /**
   * A copy that is made for another storage and then dropped shows that the original is foreign.
   */
  private void checkDroppedImport(Flow flow, Effect call) {
    Instruction.Call made = flow.callAt(call.at());
    Summary model =
        made == null || !call.where().isDirect() ? null : program.library().binding(made.shape());
    if (model == null
        || !stores(model, Step.SOURCE)
        || !stores(model, Step.ISSUER)
        || !names.isStatement(call.where().origin())) {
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

  /** A condition is redeemed with whichever lock is held. */
  private void checkCondition(Flow flow, Effect redemption, Identities identities) {
    Path issuer = identities.issuerOf(redemption.target(), redemption.heap());
    List<Hold> locks =
        redemption.holds().stream().filter(hold -> hold.kind() == Hold.Kind.LOCK).toList();
    if (issuer != null
        && !locks.isEmpty()
        && redemption.object().only() != null
        && !program.members(flow.routine()).isHelper(flow.routine())
        && locks.stream()
            .allMatch(lock -> identities.differ(issuer, lock.path(), redemption.heap()))) {
      report(flow, redemption, redemption.target(), issuer, locks.get(locks.size() - 1).path());
    }
  }

  /** A storage looks up, in a container of its own, a key that another of its class chose. */
  private void checkInferred(Flow flow, Effect lookup, Identities identities) {
    MethodSymbol method = names.within(flow, lookup.where()).callee();
    if (method == null || asksOnly(flow, lookup, method)) {
      return;
    }
    Heap heap = lookup.heap();
    Path handle = lookup.key().get(0).underived();
    Path container = identities.issuerOf(handle, heap);
    Identities.Holder issuer = container == null ? null : Identities.holderOf(container, heap);
    Identities.Holder storage = issuer == null ? null : Identities.holderOf(lookup.target(), heap);
    if (issuer != null
        && storage != null
        && storage.field().owner.equals(issuer.field().owner)
        && lookup
            .key()
            .all(key -> Objects.equals(identities.issuerOf(key.underived(), heap), container))
        && identities.differ(issuer.object(), storage.object(), heap)
        && !isFilledInStep(flow, storage.object(), handle)) {
      boolean isBareNumber = method.type.getParameterTypes().stream().allMatch(types::isInert);
      report(flow, lookup, handle, issuer.object(), storage.object())
          .doubt(Doubt.INTENT, isBareNumber);
    }
  }

  /** A method that only answers yes or no may be asked about any handle. */
  private static boolean asksOnly(Flow flow, Effect lookup, MethodSymbol method) {
    return method.getReturnType().hasTag(TypeTag.BOOLEAN)
        && flow.firstAt(lookup.at(), effect -> effect.action().mutates()) == null;
  }

  /** Storages that are filled side by side share their positions, and only one handle is kept. */
  private boolean isFilledInStep(Flow flow, Path storage, Path handle) {
    Instruction.Call issue = handle.root().isLocal() ? flow.callAt(handle.root().index()) : null;
    Effect twin =
        issue == null
            ? null
            : flow.firstOn(
                storage,
                call ->
                    call.action() == Action.CALL
                        && issue.method().equals(call.where().origin().callee())
                        && names.isStatement(call.where().origin()));
    return issue != null
        && twin != null
        && types.javac().unboxedTypeOrType(issue.resultType()).isPrimitive()
        && !storage.isFresh();
  }

  private Hazard report(Flow flow, Effect redemption, Path handle, Path issuer, Path storage) {
    Trace made = handle.root().made();
    String message =
        "a handle issued by " + names.of(issuer, flow) + " is used with " + names.of(storage, flow);
    return report(flow, redemption, names.subject(storage, flow), message)
        .because(made == null ? null : new Evidence("it is issued", made.origin()))
        .because("the two are different objects", null)
        .witnessed()
        .needs(flow, redemption)
        .remedy(new Remedy.UseIssuer(flow, redemption, handle, issuer));
  }
}
