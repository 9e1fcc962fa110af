package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the changes in place that one side of a copy can make and the other then sees. */
final class SharedChanges {
  private final Program program;
  private final TypeFacts types;
  private final Sharing sharing;
  private final Copy copy;
  private final Copy.Share share;
  private final Path shared;
  private final VarSymbol field;
  private final List<Step> within;
  private final ClassSymbol viewpoint;

  SharedChanges(
      Program program, Sharing sharing, Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    this.program = program;
    this.types = program.types();
    this.sharing = sharing;
    this.copy = copy;
    this.share = share;
    this.shared = share.object();
    this.field = sharing.field();
    this.within = shared.stepsAfter(copy.source().depth() + 1);
    this.viewpoint = viewpoint;
  }

  List<FieldUse> all() {
    if (copy.kind() == Copy.Kind.VARIANT) {
      List<FieldUse> own = ownChanges();
      return own.isEmpty() && (copy.isWither() || copy.separatesData()) && sharing.isData()
          ? askedChanges()
          : own;
    }
    FieldUse spoiling = spoiling();
    if (spoiling != null) {
      return List.of(spoiling);
    }
    FieldFacts facts = program.facts(field);
    if (facts.filling().isCache()
        || (copy.kind() == Copy.Kind.BUILDER && facts.filling().isAppendOnly())) {
      return List.of();
    }
    List<FieldUse> changes =
        visible(
            facts.changes(),
            within,
            copy.kind() == Copy.Kind.BUILDER ? copy.sourceType() : viewpoint);
    if (!field.equals(share.field()) && share.reach().isWritable()) {
      changes.addAll(visible(program.facts(share.field()).changes(), share.within(), viewpoint));
    }
    if (changes.isEmpty() && copy.kind() != Copy.Kind.BUILDER) {
      changes = visible(facts.outsideChanges(), within, viewpoint);
      changes.removeIf(this::fillsNewArray);
    }
    return changes;
  }

  /**
   * A change by which the routine means to finish the copy, and so spoils the original: it empties
   * the object, or replaces its elements, as in {@code copy.rows[i] = rows[i].clone()}.
   */
  @Nullable FieldUse spoiling() {
    boolean isWhole = copy.kind() == Copy.Kind.CLONE || copy.kind() == Copy.Kind.FIELDWISE;
    for (FieldUse change : isWhole && within.isEmpty() ? ownChanges() : List.<FieldUse>of()) {
      Effect effect = change.effect();
      if (effect.where().isDirect()
          && (effect.action() == Action.CLEAR || replacesElement(effect))
          && copy.flow().routes().leads(sharedAt(), effect.at())) {
        return change;
      }
    }
    return null;
  }

  private int sharedAt() {
    Effect store = copy.sharing(share);
    return store != null ? store.at() : copy.target().root().index();
  }

  private boolean replacesElement(Effect change) {
    Path element = shared.then(Step.ELEMENT);
    return change.action().inserts()
        && change.action() != Action.ADD
        && change
            .value()
            .any(
                made ->
                    made.root().isLocal()
                        && made.isRoot()
                        && isGiven(element, made.root().index()));
  }

  private boolean isGiven(Path object, int at) {
    return copy.flow()
            .firstAt(
                at,
                call ->
                    call.action() == Action.CALL
                        && (call.target().equals(object) || call.isGiven(object)))
        != null;
  }

  /** As in {@code text = new Text(length); in.read(text.bytes())}, which finishes construction. */
  private boolean fillsNewArray(FieldUse change) {
    Outline outline = program.outline(change.routine());
    return field.type.hasTag(TypeTag.ARRAY)
        && change.isConstruction()
        && outline != null
        && Collections.disjoint(outline.calls(), program.calls().declarations(copy.routine()));
  }

  /**
   * A variant shares by design, so all that counts is that its own routine goes on to change the
   * object.
   */
  private List<FieldUse> ownChanges() {
    List<FieldUse> changes = new ArrayList<>();
    for (Effect effect : copy.flow().effectsOn(shared)) {
      FieldUse change = new FieldUse(copy.flow(), effect, shared.prefix(copy.source().depth() + 1));
      if (effect.action().mutates()
          && effect.isExact()
          && effect.isNow()
          && !change.isInvisible(program)) {
        changes.add(change);
      }
    }
    return changes;
  }

  /** The methods by which a caller adds to the object, which no value that never changes has. */
  private List<FieldUse> askedChanges() {
    List<FieldUse> changes = visible(program.facts(field).changes(), within, viewpoint);
    changes.removeIf(change -> !isMutator(change));
    return program.pointsTo().mayBeThreadSafe(shared, copy.flow().heap()) ? List.of() : changes;
  }

  private static boolean isMutator(FieldUse change) {
    return (change.routine().flags() & Flags.PUBLIC) != 0
        && change.isOfThis()
        && change.storesArgument()
        && (change.routine().getReturnType().isPrimitiveOrVoid()
            || change.flow().result().all(Path::isThis));
  }

  private List<FieldUse> visible(List<FieldUse> all, List<Step> steps, ClassSymbol type) {
    List<FieldUse> changes = new ArrayList<>();
    for (FieldUse change : all) {
      boolean staysInside =
          change.within().stream()
              .noneMatch(step -> step.kind() == Step.Kind.OUTER || step.isLink());
      if (change.isAtOrUnder(steps)
          && staysInside
          && mayRunOn(change, type)
          && !change.isInvisible(program)
          && !(share.reach().isViewed() && change.effect().movesCursor())
          && !isKeptAway(change)) {
        changes.add(change);
      }
    }
    return changes;
  }

  /** What one subclass does with an inherited field says nothing of another. */
  private boolean mayRunOn(FieldUse change, ClassSymbol type) {
    ClassSymbol owner = change.routine().enclClass();
    return change.holder().isRoot()
        || !change.isOfThis()
        || types.extend(type, owner)
        || (types.extend(owner, type) && (copy.kind() == Copy.Kind.CLONE || isCopiedByIt(owner)));
  }

  /** Whether a subclass's own copy constructor leaves the inherited fields to this one. */
  private boolean isCopiedByIt(ClassSymbol subclass) {
    return copy.routine().isConstructor()
        && program.calls().callers(copy.routine()).stream()
            .anyMatch(
                caller ->
                    caller.isConstructor()
                        && !caller.owner.equals(copy.type())
                        && types.extend(caller.enclClass(), copy.type())
                        && types.extend(subclass, caller.owner)
                        && isPlainCopy(program.copies().of(caller)));
  }

  private static boolean isPlainCopy(@Nullable Copy copy) {
    return copy != null && copy.kind() == Copy.Kind.FIELDWISE;
  }

  /**
   * Whether a flag keeps a change from the shared object, as in copy-on-write, or the change cannot
   * happen to an empty one.
   */
  private boolean isKeptAway(FieldUse change) {
    Effect effect = change.effect();
    boolean needsElements =
        (effect.action() != Action.ADD && effect.action() != Action.PUT)
            || Conditions.testsObject(effect);
    return (sharing.isOnlyIfEmpty() && needsElements)
        || (!change.routine().equals(copy.routine())
            && (Conditions.keepApart(effect, copy.flow(), share.condition())
                || unsharesFirst(change)));
  }

  /**
   * As in {@code if (shared) items = deepCopy(items);}, where the copy routine sets that flag or
   * shares only if it is set.
   */
  private boolean unsharesFirst(FieldUse change) {
    return change.flow().storesTo(Step.field(field)).stream()
        .anyMatch(
            store ->
                store.at() <= change.effect().at()
                    && (Conditions.answersTo(store, copy.flow())
                        || Conditions.testSameFlag(store.condition(), share.condition()))
                    && !store
                        .condition()
                        .any(
                            fact ->
                                fact.isNullTest()
                                    && fact.holds()
                                    && field.equals(fact.subject().field())));
  }
}
