package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the writes into a row of a nested array, list or map that a routine has copied one level
 * deep.
 */
public final class SharedRows {
  /**
   * One such write.
   *
   * @param made where the copy is made
   * @param isInCopy whether the write goes through the copy, or else through the original
   * @param use the next use of the other; none if that is left to callers
   */
  public record Write(
      Path original, Origin made, Effect effect, boolean isInCopy, @Nullable Effect use) {}

  /** A new array or collection that has the rows of another, and none of its own. */
  private record Rows(Path copy, Path original, Origin made) {}

  private final TypeFacts types;

  public SharedRows(TypeFacts types) {
    this.types = types;
  }

  public boolean copiesCollection(MethodSymbol callee) {
    return callee.isConstructor()
        && callee.type.getParameterTypes().size() == 1
        && types.is(callee.owner.type, Trait.COLLECTION)
        && types.is(callee.type.getParameterTypes().head, Trait.COLLECTION);
  }

  public List<Write> in(Flow flow) {
    List<Write> found = new ArrayList<>();
    addIfOnlyElementsChange(flow, found);
    for (Effect write : flow.effects()) {
      Effect fetch = fetchOfRow(flow, write);
      Path outer = fetch == null ? null : fetch.object().only();
      if (fetch == null
          || outer == null
          || (isArray(outer) && types.isInert(outer.then(Step.ELEMENT)))) {
        continue;
      }
      Rows rows = rowsOf(flow, outer, fetch, write);
      if (rows != null) {
        addIfOriginalMatters(flow, rows, write, found);
      }
      for (Path other : write.heap().objects()) {
        Rows backup = rowsOf(flow, other, fetch, write);
        if (backup != null && backup.original.equals(outer) && isArray(outer)) {
          addIfBackupIsUsed(flow, backup, write, found);
        }
      }
    }
    return found;
  }

  /**
   * As in {@code copy = new ArrayList<>(lines); for (Line line : copy) line.setPrice(0); return
   * copy;}, where the copy serves no other end than to spare the argument.
   */
  private static void addIfOnlyElementsChange(Flow flow, List<Write> found) {
    Path copy = flow.result().only();
    Trace made = copy == null || !copy.isFresh() ? null : copy.root().made();
    Path original =
        copy == null || made == null || !made.isDirect()
            ? null
            : flow.heap().linked(copy, Step.SOURCE).only();
    if (copy == null
        || made == null
        || original == null
        || !original.isParameter()
        || flow.firstOn(copy, own -> own.action().mutates()) != null) {
      return;
    }
    Effect change =
        flow.routes()
            .next(
                copy.root().index(),
                store ->
                    store.field() != null
                        && store.isNow()
                        && store.target().equals(original.then(Step.ELEMENT)),
                at -> false);
    if (change != null
        && flow.firstOn(copy, read -> read.action().reads() && read.at() <= change.at()) != null) {
      found.add(new Write(original, made.origin(), change, true, null));
    }
  }

  /**
   * How the routine got the row that an effect changes, by index or key. To walk over a copy of a
   * collection is the usual way to change the original's elements.
   */
  private @Nullable Effect fetchOfRow(Flow flow, Effect write) {
    Path row = write.object().name();
    if (!write.action().mutates()
        || write.action() == Action.STORE
        || row == null
        || !row.root().isLocal()
        || !write.where().isDirect()) {
      return null;
    }
    Instruction.Call call = flow.callAt(row.root().index());
    return flow.firstAt(
        row.root().index(),
        fetch ->
            fetch.where().isDirect()
                && (call == null
                    ? fetch.action() == Action.READ && isArray(write.target())
                    : (fetch.action().reads() || fetch.action() == Action.PUT)
                        && !call.arguments().isEmpty()
                        && fetch.views().isEmpty()
                        && types.isMutableData(call.resultType())));
  }

  private boolean isArray(Path object) {
    return types.typeOf(object).hasTag(TypeTag.ARRAY);
  }

  /** By {@code clone()} and the like, or by one call or loop that fills an array. */
  private @Nullable Rows rowsOf(Flow flow, Path copy, Effect fetch, Effect when) {
    Trace made = copy.isFresh() ? copy.root().made() : null;
    if (made == null || !made.isDirect()) {
      return null;
    }
    List<Effect> writes =
        flow.effectsOn(copy).stream()
            .filter(effect -> effect.action().mutates() && effect.at() != fetch.at())
            .toList();
    Path source = when.heap().linked(copy, Step.SOURCE).only();
    if (source != null) {
      return writes.isEmpty() && (isArray(copy) || isLike(flow, copy, source))
          ? new Rows(copy, source, made.origin())
          : null;
    }
    Effect filling = isArray(copy) && writes.size() == 1 ? writes.get(0) : null;
    Path original = filling == null ? null : originalOf(flow, filling);
    return filling != null
            && original != null
            && !original.equals(copy)
            && filling.where().isDirect()
            && flow.routes().leads(filling.at(), when.at())
        ? new Rows(copy, original, filling.where().origin())
        : null;
  }

  /** A list that is made from a set or a view is there to index the very same elements. */
  private boolean isLike(Flow flow, Path copy, Path source) {
    Instruction.Call making = flow.callAt(copy.root().index());
    return making != null
        && copiesCollection(making.method())
        && Stream.of("java.util.List", "java.util.Map")
            .anyMatch(
                kind ->
                    types.extend(types.typeOf(copy), kind)
                        && types.extend(types.typeOf(source), kind));
  }

  private @Nullable Path originalOf(Flow flow, Effect filling) {
    Path row = filling.value().name();
    int at =
        flow.callAt(filling.at()) == null
                && row != null
                && row.root().isLocal()
                && flow.callAt(row.root().index()) == null
            ? row.root().index()
            : filling.at();
    Effect reading = flow.firstAt(at, effect -> effect.action() == Action.READ);
    return reading != null
            && isArray(reading.target())
            && types
                .javac()
                .isSameType(types.typeOf(reading.target()), types.typeOf(filling.target()))
        ? reading.target()
        : null;
  }

  private void addIfOriginalMatters(Flow flow, Rows rows, Effect write, List<Write> found) {
    Path original = rows.original;
    Effect use = useAfter(flow, write, original);
    boolean isCallers =
        original.root().isInput() && !(original.isParameter() && flow.routine().isPrivate());
    boolean isProduct = isArray(original) || flow.result().contains(rows.copy);
    if ((use != null && (isProduct || original.isFresh()))
        || (isCallers && isProduct && !isReplaced(flow, rows))) {
      found.add(new Write(original, rows.made, write, true, use));
    }
  }

  private static void addIfBackupIsUsed(Flow flow, Rows rows, Effect write, List<Write> found) {
    Effect use = useAfter(flow, write, rows.copy);
    if (use != null && !isReplaced(flow, rows)) {
      found.add(new Write(rows.original, rows.made, write, false, use));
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
}
