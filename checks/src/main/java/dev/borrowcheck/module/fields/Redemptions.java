package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the handles that a routine presents to another storage than the one that issued them. */
public final class Redemptions {
  /**
   * One such use.
   *
   * @param isBareNumber whether nothing but the code shows the key to be a handle, not even a type
   */
  public record Redemption(
      Effect effect, Path handle, Path issuer, Path storage, boolean isBareNumber) {
    /** What has an issuer of its own, as a node has, is seldom a storage too. */
    public boolean isStorageAHandle() {
      return !effect.heap().linked(storage, Step.ISSUER).isEmpty();
    }
  }

  private final Program program;
  private final TypeFacts types;
  private final Flow flow;
  private final Identities identities;

  public Redemptions(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
    this.identities = new Identities(program, flow);
  }

  public List<Redemption> foreign() {
    List<Redemption> found = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      Redemption redemption = null;
      if (effect.action() == Action.REDEEM) {
        redemption = effect.operands().isEmpty() ? ofCondition(effect) : declared(effect);
      } else if (effect.action().accesses()
          && !effect.where().isDirect()
          && !effect.key().isEmpty()) {
        redemption = inferred(effect);
      }
      if (redemption != null) {
        found.add(redemption);
      }
    }
    return found;
  }

  /** Every handle that may be presented has to be foreign. */
  private @Nullable Redemption declared(Effect use) {
    List<Path> issuers = new ArrayList<>();
    for (Path handle : use.object().only() == null ? Value.NONE : use.key()) {
      Path issuer = identities.issuerOf(handle, use.heap());
      issuer = issuer == null && isOlder(handle, use.target()) ? handle.then(Step.ISSUER) : issuer;
      if (issuer == null || !identities.differ(issuer, use.target(), use.heap())) {
        return null;
      }
      issuers.add(issuer);
    }
    return issuers.isEmpty()
            || identities.mayHaveChangedIssuer(use)
            || new Failures(program).isExpected(flow, use)
        ? null
        : new Redemption(use, use.key().get(0), issuers.get(0), use.target(), false);
  }

  /**
   * Whether a handle was there before a storage, which so cannot have issued it. A number may be
   * valid in any storage that is built alike, and a copy may honour the handles of its original.
   */
  private boolean isOlder(Path handle, Path storage) {
    return handle.root().isInput()
        && !types.isInert(handle)
        && storage.isFresh()
        && flow.firstAt(
                storage.root().index(),
                call -> call.action() == Action.CALL && involvesAnother(call, storage))
            == null;
  }

  private boolean involvesAnother(Effect effect, Path storage) {
    return effect.operands().stream()
        .reduce(effect.object(), Value::or)
        .any(
            object ->
                !object.equals(storage)
                    && types.extend(
                        types.classOf(types.typeOf(object)), storage.root().type().tsym));
  }

  /** A condition is redeemed with whichever lock is held. */
  private @Nullable Redemption ofCondition(Effect use) {
    Path issuer = identities.issuerOf(use.target(), use.heap());
    List<Hold> locks = use.holds().stream().filter(hold -> hold.kind() == Hold.Kind.LOCK).toList();
    return issuer != null
            && !locks.isEmpty()
            && !isNamedByCallee(issuer, use)
            && use.object().only() != null
            && !program.members(flow.routine()).isHelper(flow.routine())
            && locks.stream().allMatch(lock -> identities.differ(issuer, lock.path(), use.heap()))
        ? new Redemption(use, use.target(), issuer, locks.get(locks.size() - 1).path(), false)
        : null;
  }

  /**
   * A callee that locks and unlocks by hand, on some routes, may hold more than its summary says.
   */
  private boolean isNamedByCallee(Path lock, Effect use) {
    for (Trace at = use.where().callee(); at != null; at = at.callee()) {
      Outline callee = program.outline(at.origin().routine());
      if (callee != null && callee.fields().contains(lock.field())) {
        return true;
      }
    }
    return false;
  }

  /** A storage looks up, in a container of its own, a key that another of its class chose. */
  private @Nullable Redemption inferred(Effect lookup) {
    MethodSymbol method = program.positions().within(flow, lookup.where()).callee();
    if (method == null || asksOnly(lookup, method)) {
      return null;
    }
    Heap heap = lookup.heap();
    Path handle = lookup.key().get(0).underived();
    Path container = identities.issuerOf(handle, heap);
    Identities.Holder issuer = container == null ? null : Identities.holderOf(container, heap);
    Identities.Holder storage = issuer == null ? null : Identities.holderOf(lookup.target(), heap);
    return issuer != null
            && storage != null
            && storage.field().owner.equals(issuer.field().owner)
            && lookup
                .key()
                .all(key -> Objects.equals(identities.issuerOf(key.underived(), heap), container))
            && identities.differ(issuer.object(), storage.object(), heap)
            && !isFilledInStep(storage.object(), handle)
        ? new Redemption(
            lookup,
            handle,
            issuer.object(),
            storage.object(),
            method.type.getParameterTypes().stream().allMatch(types::isInert))
        : null;
  }

  /** A method that only answers yes or no may be asked about any handle. */
  private boolean asksOnly(Effect lookup, MethodSymbol method) {
    return method.getReturnType().hasTag(TypeTag.BOOLEAN)
        && flow.firstAt(lookup.at(), effect -> effect.action().mutates()) == null;
  }

  /** Storages that are filled side by side share their positions, and only one handle is kept. */
  private boolean isFilledInStep(Path storage, Path handle) {
    Instruction.Call issue = handle.root().isLocal() ? flow.callAt(handle.root().index()) : null;
    Effect twin =
        issue == null
            ? null
            : flow.firstOn(
                storage,
                call ->
                    call.action() == Action.CALL
                        && issue.method().equals(call.where().origin().callee())
                        && program.positions().isStatement(call.where().origin()));
    return issue != null
        && twin != null
        && types.javac().unboxedTypeOrType(issue.resultType()).isPrimitive()
        && !storage.isFresh();
  }
}
