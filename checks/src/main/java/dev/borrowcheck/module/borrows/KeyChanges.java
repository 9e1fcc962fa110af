package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.Filling;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Cursors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the keys that a routine changes while a hashed or sorted collection has them filed. */
public final class KeyChanges {

  /**
   * One such change.
   *
   * @param filing how the key goes into the collection, is found there, or is to be taken out
   * @param dependence why the change moves the key
   * @param lookup the next use that needs the key in its place; none if that is left to callers
   */
  public record KeyChange(
      Effect filing,
      Path key,
      Effect change,
      @Nullable Evidence dependence,
      @Nullable Effect lookup) {}

  private final Program program;
  private final KeyedCollections keyed;

  private final TypeFacts types;

  public KeyChanges(Program program) {
    this.program = program;
    this.keyed = new KeyedCollections(program);
    this.types = program.types();
  }

  /** Whether a call may file a key, or give one that is filed. */
  public boolean mayTouchKeys(MethodSymbol callee) {
    return keyed.mayBeKeyed(callee.owner.type)
        || callee.owner.name.contentEquals("Collection")
        || callee.owner.name.contentEquals("Iterable");
  }

  /** Whether a method of the program's may file a key that it is given. */
  public boolean mayFileKey(MethodSymbol callee) {
    Outline outline =
        program.library().describes(callee.enclClass())
                || callee.type.getParameterTypes().stream().allMatch(types::isInert)
            ? null
            : program.outline(callee);
    return outline != null
        && outline.calls().stream()
            .anyMatch(
                inner ->
                    mayTouchKeys(inner)
                        && program.abilities().isModelledWith(inner, Ability.INSERTS));
  }

  public List<KeyChange> in(Flow flow) {
    List<KeyChange> found = new ArrayList<>();
    for (Effect filing : flow.effects()) {
      Value key = keyOf(flow, filing);
      KeyChange change =
          !key.isEmpty()
              ? after(flow, filing, key)
              : filing.action() == Action.READ
                  ? inCallback(flow, filing)
                  : beforeRemoval(flow, filing);
      if (change != null) {
        found.add(change);
      }
    }
    return found;
  }

  /** The one key that an effect files or finds; empty if there is none. */
  private Value keyOf(Flow flow, Effect filing) {
    Path collection = filing.target();
    boolean adds = filing.action() == Action.ADD || filing.action() == Action.PUT;
    if (!(adds || filing.action() == Action.READ)
        || !(filing.where().isDirect() || (adds && filing.where().isInDirectCallee()))
        || !filing.isNow()
        || filing.object().size() != 1
        || !keyed.mayBeKeyed(types.typeOf(collection))) {
      return Value.NONE;
    }
    Value key =
        filing.action() == Action.PUT
            ? filing.key()
            : adds ? filing.value() : flow.resultAt(filing.at());
    return key.only() != null
            && !types.isInert(key.get(0))
            && Reach.from(key, filing.heap()).stream()
                .anyMatch(part -> program.positions().isOwnDoing(flow, filing, part.object()))
            && (adds
                || filing
                    .heap()
                    .read(filing.object(), keyed.keysOf(collection))
                    .contains(key.get(0)))
        ? key
        : Value.NONE;
  }

  private @Nullable KeyChange after(Flow flow, Effect filing, Value key) {
    Path collection = filing.target();
    Path object = key.get(0);
    IntPredicate empties =
        at ->
            flow.firstAt(
                    at,
                    effect -> effect.target().equals(collection) && effect.action() == Action.CLEAR)
                != null;
    IntPredicate removes =
        at ->
            flow.firstAt(
                    at,
                    effect ->
                        effect.target().equals(collection) && effect.action() == Action.REMOVE)
                != null;
    Predicate<Effect> changesKey = change -> moves(flow, change, key, filing);
    Effect change =
        flow.routes()
            .next(
                filing,
                changesKey,
                renewing(key, filing).or(Routes.renewing(filing.object())).or(empties).or(removes));
    if (change == null) {
      return null;
    }
    // A collection that is emptied or only walked from now on never looks the key up.
    Effect lookup =
        flow.routes()
            .next(
                change,
                effect -> effect.target().equals(collection) && dependsOnFiling(effect),
                empties);
    boolean outlives =
        collection.root().isInput()
            && flow.routes()
                .exits(
                    change.at(),
                    at -> flow.firstAt(at, effect -> forgets(effect, collection)) != null);
    return lookup != null || outlives
        ? new KeyChange(
            filing,
            object,
            change,
            keyed.dependence(collection, filing.heap(), object, change),
            lookup)
        : null;
  }

  /** As in {@code items.forEach(item -> item.setId(next()))}. */
  private @Nullable KeyChange inCallback(Flow flow, Effect walk) {
    Path collection = walk.target();
    if (!walk.where().isDirect()
        || !collection.root().isInput()
        || !keyed.mayBeKeyed(types.typeOf(collection))) {
      return null;
    }
    Path key = collection.then(keyed.keysOf(collection));
    Effect change =
        flow.firstAt(
            walk.at(),
            effect ->
                effect.action() == Action.STORE
                    && effect.target().equals(key)
                    && effect.isInCallbackOf(collection)
                    && !Filling.fillsLazily(effect, program));
    Evidence dependence =
        change == null || flow.first(effect -> forgets(effect, collection)) != null
            ? null
            : keyed.dependence(collection, walk.heap(), key, change);
    return change == null || dependence == null
        ? null
        : new KeyChange(walk, key, change, dependence, null);
  }

  /**
   * As in {@code job.rank = 0; jobs.remove(job); jobs.add(job);}, where the removal looks in the
   * wrong place. A queue searches all of its elements.
   */
  private @Nullable KeyChange beforeRemoval(Flow flow, Effect removal) {
    Path collection = removal.target();
    Value key = removal.key();
    if (removal.action() != Action.REMOVE
        || !removal.where().isDirect()
        || key.only() == null
        || key.get(0).isFresh()
        || types.isInert(key.get(0))
        || !keyed.mayBeKeyed(types.typeOf(collection))
        || types.extend(types.typeOf(collection), "java.util.Queue")) {
      return null;
    }
    Predicate<Effect> files =
        again ->
            again.target().equals(collection)
                && again.action().inserts()
                && keyOf(flow, again).isSameAs(key);
    IntPredicate ends = Routes.renewing(key).or(at -> flow.firstAt(at, files) != null);
    Effect change =
        flow.routes().next(removal, files, Routes.renewing(key)) == null
            ? null
            : flow.first(
                early ->
                    moves(flow, early, key, removal)
                        && flow.routes().leads(early.at(), removal.at(), ends)
                        && flow.routes().leads(Routes.ENTRY, early.at(), at -> at == removal.at()));
    return change == null
        ? null
        : new KeyChange(
            removal,
            key.get(0),
            change,
            keyed.dependence(collection, removal.heap(), key.get(0), change),
            null);
  }

  /** Whether a change gives a key another place in the collection of an effect. */
  private boolean moves(Flow flow, Effect change, Value key, Effect filing) {
    return change.action().mutates()
        && change.isNow()
        && (change.target().startsWith(key.get(0))
            ? isDoneTo(change, key)
            : change.isExact() && key.get(0).isFresh())
        && !Filling.fillsLazily(change, program)
        && (!change.movesCursor() || Cursors.staysMoved(program, flow, change, filing.at()))
        && keyed.dependence(filing.target(), filing.heap(), key.get(0), change) != null;
  }

  /**
   * Elements have one path for all, so it takes the value's name to tell that this one is meant.
   */
  private static boolean isDoneTo(Effect change, Value key) {
    return change.object().isSameAs(key)
        || (key.name() != null
            && change.object().name() != null
            && Objects.requireNonNull(change.object().name())
                .startsWith(Objects.requireNonNull(key.name())));
  }

  /** Where a key, or the data that it is made around, comes to be another object. */
  private static IntPredicate renewing(Value key, Effect filing) {
    return Reach.from(key, filing.heap()).stream()
        .map(part -> Routes.renewing(part.value()))
        .reduce(at -> false, IntPredicate::or);
  }

  /** Whether a second change may put the key back as it was before the collection needs it. */
  public boolean mayBeUndone(Flow flow, KeyChange found) {
    Effect change = found.change();
    Effect lookup = found.lookup();
    Predicate<Effect> undoes =
        next ->
            next.at() != change.at()
                && next.object().isSameAs(change.object())
                && (change.field() != null
                    ? change.field().equals(next.field())
                    : change.action().resizes()
                        && next.action().resizes()
                        && change.action().inserts() != next.action().inserts());
    return lookup != null && flow.routes().next(change, undoes, at -> at == lookup.at()) != null;
  }

  private static boolean dependsOnFiling(Effect effect) {
    return effect.views().isEmpty()
        && (effect.action().resizes() || (effect.action().reads() && !effect.operands().isEmpty()))
        && effect.action() != Action.CLEAR;
  }

  private static boolean forgets(Effect effect, Path collection) {
    return effect.action() == Action.CLEAR
        ? effect.target().equals(collection)
        : !collection.isRoot() && collection.step().equals(effect.field());
  }
}
