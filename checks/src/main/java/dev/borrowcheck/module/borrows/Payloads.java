package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Rounds;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** What an insertion leaves in a container, and which later changes overwrite that. */
final class Payloads {
  private final TypeFacts types;
  private final Flow flow;

  Payloads(Program program, Flow flow) {
    this.types = program.types();
    this.flow = flow;
  }

  /** The inserted object, and the data in it that could be refilled; nearest first. */
  List<Reach> of(Effect insertion) {
    List<Reach> found = new ArrayList<>();
    for (Reach reach : Reach.from(insertion.value(), insertion.heap())) {
      Path object = reach.object();
      boolean isOne =
          object.equals(reach.value().name())
              || (reach.value().only() != null && reach.holder() != null)
              || isOnlyOneReused(reach, insertion);
      if (isOne
          && Refills.canChange(object, types)
          && !object.equals(insertion.target())
          && isPayload(reach)
          && (reach.holder() == null || insertion.value().only() != null)) {
        found.add(reach);
      }
    }
    return found;
  }

  /** What the entries merely share, such as a list that they all add to, is not refilled. */
  boolean overwrites(Effect change, Effect insertion, Reach payload) {
    Action action = change.action();
    if (!change.isNow()
        || !action.mutates()
        || change.at() == payload.object().root().index()
        || joinsGroup(change, insertion)) {
      return false;
    } else if (!change.target().equals(payload.object())) {
      return payload.holder() == null && fillsOwnPart(change, payload.object());
    }
    return change.isExact()
        && (payload.holder() == null
            ? !change.movesCursor()
            : action == Action.CLEAR
                || action == Action.WRITE
                || isSetting(change)
                || resetsEntry(change));
  }

  boolean isSetting(Effect store) {
    return store.field() != null
        && flow.body().flowsTo(store.at(), store.at())
        && new Rounds(flow, store.at(), Routes.renewing(store.object())).setAnew(store, types);
  }

  /** As {@code model.put("name", name)} does in each round. */
  private boolean resetsEntry(Effect put) {
    return put.action() == Action.PUT
        && put.target().isFresh()
        && put.key().isEmpty()
        && put.key().name() == null
        && (put.isInCallback() || flow.body().flowsTo(put.at(), put.at()));
  }

  /** As in {@code group.add(member); groups.put(member.id(), group);} */
  boolean joinsGroup(Effect change, Effect insertion) {
    Predicate<Effect> addsKey =
        growth ->
            grows(growth)
                && (growth.action() == Action.ADD ? growth.value() : growth.key())
                    .any(member -> insertion.key().any(key -> isOf(key, member)));
    return insertion.action() == Action.PUT
        && grows(change)
        && (change.value().isEmpty() || flow.firstAt(change.at(), addsKey) != null);
  }

  /** Whether a change leaves what was there: it adds, or puts under a key that is no constant. */
  static boolean grows(Effect change) {
    return change.action() == Action.ADD
        || (change.action() == Action.PUT && !change.where().isDirect() && !change.key().isEmpty());
  }

  private static boolean isOf(Path key, Path member) {
    return key.startsWith(member.underived()) || member.startsWith(key.underived());
  }

  /** As {@code row.set("name", name)} does, where a row keeps its values in a map. */
  boolean fillsOwnPart(Effect change, Path object) {
    return object.isFresh()
        && change.target().isFresh()
        && (change.action().inserts() || change.action() == Action.CLEAR)
        && !change.movesCursor()
        && !change.where().isDirect()
        && change.target().root().index() == object.root().index()
        && flow.firstAt(
                change.at(),
                call ->
                    call.action() == Action.CALL
                        && call.target().equals(object)
                        && call.isExact()
                        && !answers(call))
            != null;
  }

  /** A method that gives an answer may fill a cache on the way. */
  private boolean answers(Effect call) {
    Instruction.Call instruction = flow.callAt(call.at());
    return instruction == null
        || !(instruction.resultType().isPrimitiveOrVoid()
            || flow.resultAt(call.at()).contains(call.target()));
  }

  /**
   * Whether each round inserts either an older object or one of its own making, as in {@code
   * add(isFull ? buffer : copyOf(buffer, count))} and {@code add(values.toArray(row))}.
   */
  private boolean isOnlyOneReused(Reach reach, Effect insertion) {
    Path name = reach.value().name();
    IntPredicate makesIt = Routes.renewing(Value.of(reach.object()));
    return reach.holder() == null
        && name != null
        && name.root().isLocal()
        && reach.value().size() == 2
        && reach.value().any(other -> other.isFresh() && !makesIt.test(other.root().index()))
        && flow.firstOn(
                reach.object(),
                write ->
                    write.action() == Action.WRITE
                        && write.isExact()
                        && write.where().isDirect()
                        && flow.body().flowsTo(insertion.at(), write.at()))
            != null;
  }

  /**
   * Data, an object that the routine makes, or one that a getter fills as it returns it; not
   * something deep inside what is added.
   */
  private boolean isPayload(Reach reach) {
    Path object = reach.object();
    boolean isData =
        types.isMutableData(types.typeOf(object))
            || (reach.isViewed() && !object.isRoot() && object.step().equals(Step.PART));
    Trace made = object.root().made();
    if (reach.holder() == null) {
      return isData
          || object.isFresh()
          || (!object.isThis() && flow.firstOn(object, this::isSetting) != null)
          || flow.firstOn(
                  object,
                  store ->
                      store.field() != null
                          && flow.resultAt(store.at()).contains(object)
                          && !object.isThis())
              != null;
    }
    boolean isNamed =
        object.isRoot()
            ? made == null || made.isDirect()
            : object.parent().isThis() || (reach.isBare() && object.root().isInput());
    return (isData || (object.isFresh() && flow.firstOn(object, this::isSetting) != null))
        && isNamed
        && !reach.isPast(step -> step.kind() == Step.Kind.OUTER)
        && !reach.isCaptured();
  }
}
