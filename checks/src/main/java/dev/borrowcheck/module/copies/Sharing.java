package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the module does to one object that a copy has in common with its source. */
public final class Sharing {
  private final Program program;
  private final TypeFacts types;
  private final Copy copy;
  private final Copy.Share share;
  private final Path shared;
  private final VarSymbol field;
  private final List<Step> within;
  private final ClassSymbol viewpoint;

  private Sharing(
      Program program, Copy copy, Copy.Share share, VarSymbol field, ClassSymbol viewpoint) {
    this.program = program;
    this.types = program.types();
    this.copy = copy;
    this.share = share;
    this.shared = share.object();
    this.field = field;
    this.within = shared.stepsAfter(copy.source().depth() + 1);
    this.viewpoint = viewpoint;
  }

  /**
   * Null if the object cannot change, or if the two do not both have it once the routine ends.
   *
   * @param viewpoint the class of the object that is copied, whose code may change it
   */
  public static @Nullable Sharing of(
      Program program, Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    VarSymbol field = share.object().prefix(copy.source().depth() + 1).field();
    if (field == null
        || program.types().isInert(share.object())
        || Annotations.SHARED.isOn(field)
        || (program.library().describes(field.enclClass())
            && !field.outermostClass().equals(copy.routine().outermostClass()))) {
      return null;
    }
    return new Separation(program, copy, share).isShown()
        ? null
        : new Sharing(program, copy, share, field, viewpoint);
  }

  /** The source's field. */
  public VarSymbol field() {
    return field;
  }

  /** How many levels of elements lie between that field and the object. */
  public int depth() {
    return (int) within.stream().takeWhile(Step::isContent).count();
  }

  public boolean isElement() {
    return within.stream().anyMatch(Step::isContent);
  }

  /** Whether nothing is ever there but what the class itself makes. */
  boolean isPart() {
    return within.isEmpty()
        ? program.facts(field).isAlwaysMadeHere()
        : program.pointsTo().within(field, within).stream()
            .allMatch(held -> held.object().isFresh());
  }

  public boolean isData() {
    return types.isMutableData(types.typeOf(shared));
  }

  /**
   * Whether the field only ever holds a collection that nobody can change, such as a frozen copy.
   */
  public boolean isImmutable() {
    return isData()
        && !program
            .pointsTo()
            .any(
                shared,
                Heap.EMPTY,
                held -> !held.layers().stream().allMatch(layer -> layer.madeAs(Trait.READ_ONLY)));
  }

  /**
   * Whether the object is a builder's own container of some other class, in which it gathers what
   * it is given: {@code windows = new Windows(); windows.add(window)}.
   */
  public boolean isGathered() {
    return copy.kind() == Copy.Kind.BUILDER
        && within.isEmpty()
        && !isData()
        && wrapsOneField()
        && program.facts(field).isMadeHere()
        && changes().stream()
            .anyMatch(change -> change.effect().action().inserts() && change.storesArgument());
  }

  private boolean wrapsOneField() {
    ClassSymbol type = types.classOf(field.type);
    return type != null && types.instanceFields(type).size() == 1;
  }

  /**
   * Whether the object belongs to somebody else. It is given to the class, and is a link to another
   * of its kind, a collaborator that is passed on by name or cannot be copied, or data that only
   * others change. Or it is made for threads to share, or for a wrapper and what it wraps.
   */
  public boolean isOthersToChange() {
    FieldFacts facts = program.facts(field);
    if (copy.kind() == Copy.Kind.BUILDER || copy.kind() == Copy.Kind.VARIANT) {
      return false;
    } else if (program.copies().servesWrappers(copy) || isSlice(facts)) {
      return true;
    } else if (isData() ? facts.isMadeHere() : facts.isAlwaysMadeHere()) {
      return isData()
          && within.isEmpty()
          && copy.kind() == Copy.Kind.CLONE
          && !offersCopy()
          && program.pointsTo().mustBe(shared, Heap.EMPTY, Trait.THREAD_SAFE)
          && facts.changes().stream().allMatch(change -> change.effect().action().inserts());
    }
    return isData()
        ? facts.changes().isEmpty()
        : (copy.kind() == Copy.Kind.FIELDWISE && !isCopiedBeside())
            || !offersCopy()
            || (isOwner() && !copy.assignsIdly(share))
            || types.extend(copy.sourceType(), types.typeOf(shared).tsym)
            || types.extend(types.classOf(types.typeOf(shared)), copy.sourceType());
  }

  /** Whether the field leads back: {@code policy.table}, where a table has a policy. */
  private boolean isOwner() {
    ClassSymbol holder = within.isEmpty() ? types.classOf(field.type) : null;
    return holder != null
        && !program.library().describes(holder)
        && types.instanceFields(holder).stream()
            .map(
                part ->
                    types.is(part.type, Trait.COLLECTION)
                        ? types.typeOf(part.type, Step.ELEMENT)
                        : part.type)
            .map(types::classOf)
            .anyMatch(
                part ->
                    part != null
                        && !program.library().describes(part)
                        && (types.extend(part, field.owner) || types.extend(viewpoint, part)));
  }

  /**
   * A class that takes any array as it comes, and leaves it to others to fill, only points at it.
   */
  private boolean isSlice(FieldFacts facts) {
    return field.type.hasTag(TypeTag.ARRAY)
        && copy.sharesAllByName()
        && !facts.isAlwaysMadeHere()
        && facts.changes().stream()
            .noneMatch(
                change ->
                    change.isOfThis() && types.extend(copy.sourceType(), change.routine().owner));
  }

  /** Whether the routine itself changes the original, as it goes on to finish the copy. */
  public boolean spoilsOriginal() {
    return new SharedChanges(program, this, copy, share, viewpoint).spoiling() != null;
  }

  /** The change that a caller of the routine goes on to make to the object, through either side. */
  public @Nullable Effect changeByCopier() {
    Step step = Step.field(share.field());
    for (CallSite site : program.calls().sites(copy.routine())) {
      Value made = copy.routine().isConstructor() ? site.call().object() : site.result();
      Predicate<Effect> changes =
          effect ->
              effect.action().mutates()
                  && effect.at() != site.call().at()
                  && made.any(
                      target ->
                          target.root().isLocal()
                              && effect
                                  .heap()
                                  .read(
                                      Views.shown(effect.heap().read(target, step), effect.heap()),
                                      share.within())
                                  .any(effect.target()::startsWith));
      Effect change = site.flow().routes().next(site.call(), changes, Routes.renewing(made));
      if (change != null) {
        return change;
      }
    }
    return null;
  }

  /** The changes in place that one side can make and the other then sees. */
  public List<FieldUse> changes() {
    return new SharedChanges(program, this, copy, share, viewpoint).all();
  }

  boolean isOnlyIfEmpty() {
    return share
        .condition()
        .contains(new Fact(shared.then(Step.SIZE), Fact.Relation.GREATER, Constant.FALSE, false));
  }

  /** Whether the routine copies the object on some routes, and has a test for when it need not. */
  public boolean isChosen() {
    return (!isOnlyIfEmpty()
            && share.reach().value().any(this::isOtherObject)
            && (Conditions.tests(share.condition(), shared)
                || (isOneOfSeveral()
                    && share
                        .condition()
                        .any(fact -> fact.subject().isParameter() && fact.isAboutState()))))
        || share
            .reach()
            .value()
            .any(other -> other.root().kind() == Root.Kind.OPAQUE && isOtherObject(other))
        || (isOneOfSeveral()
            && (copy.flow().has(Action.TEST, shared) || isOwnChoice() || needsMissingSibling()));
  }

  /** Neither the source's, nor what the new object has if the routine assigns nothing. */
  private boolean isOtherObject(Path held) {
    return !copy.isOfSource(held) && !held.startsWith(copy.target());
  }

  /** As in {@code if (list != null) copy.index = ...}, where the module always makes a list. */
  private boolean needsMissingSibling() {
    return share
        .condition()
        .any(
            fact ->
                fact.isNullTest()
                    && fact.holds()
                    && fact.subject().field() != null
                    && fact.subject().parent().equals(copy.source())
                    && isAlwaysNew(Objects.requireNonNull(fact.subject().field())));
  }

  private boolean isAlwaysNew(VarSymbol sibling) {
    List<FieldUse> assignments = program.facts(sibling).assignments();
    return assignments.stream().anyMatch(FieldUse::isConstruction)
        && assignments.stream()
            .map(store -> store.effect().value())
            .allMatch(value -> value.term() instanceof Path made && made.isFresh());
  }

  /** As when the object's own {@code clone()} returns itself if it is frozen. */
  private boolean isOwnChoice() {
    for (Path other : share.reach().value()) {
      Trace made = other.root().made();
      Trace callee = made == null ? null : made.callee();
      Flow maker = callee == null ? null : program.flow(callee.origin().routine());
      if (maker != null
          && maker.result().any(Path::isThis)
          && copy.flow().heap().linked(other, Step.SOURCE).contains(shared)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the copy may get another object instead, for a reason other than that there is none, or
   * nothing in it.
   */
  public boolean isOneOfSeveral() {
    Condition guard = share.condition();
    boolean isPlain =
        isOnlyIfEmpty()
            || (guard.size() == 1
                && guard.get(0).isNullTest()
                && shared.startsWith(guard.get(0).subject()));
    return !isPlain && share.reach().value().any(this::isOtherObject);
  }

  /**
   * Whether the class could give the copy an object of its own: it makes one, or the object's class
   * offers a copy.
   */
  public boolean canBeCopied() {
    ClassSymbol type = types.classOf(types.typeOf(shared));
    return isData()
        || offersCopy()
        || (type != null
            && (type.flags() & Flags.ABSTRACT) == 0
            && (!within.isEmpty() || program.facts(field).isMadeHere()));
  }

  /** Whether the object's class offers a copy, or the routine has found that it does. */
  public boolean offersCopy() {
    ClassSymbol type = types.classOf(types.typeOf(shared));
    return isCloneable(type)
        || (type != null && program.copies().isCopyable(type))
        || isFoundCloneable();
  }

  private boolean isFoundCloneable() {
    Effect store = copy.sharing(share);
    return store != null
        && store
            .condition()
            .any(
                fact ->
                    fact.subject().equals(shared)
                        && fact.holds()
                        && fact.operand() instanceof ClassSymbol type
                        && isCloneable(type));
  }

  private boolean isCloneable(@Nullable ClassSymbol type) {
    return types.extend(type, types.symbols().cloneableType.tsym)
        || (type != null
            && type.isInterface()
            && type.members().findFirst(type.name.table.names.clone) != null);
  }

  /**
   * Whether the object is a date or the like, an array that callers can get at, or of a class that
   * offers to clone it and may have state to clone. A collection is often left shared on purpose,
   * to be copied on write.
   */
  public boolean isMutable() {
    if (isData()) {
      return !types.is(shared, Trait.COLLECTION)
          || (field.type.hasTag(TypeTag.ARRAY) && !program.facts(field).getters().isEmpty());
    }
    ClassSymbol type = types.classOf(types.typeOf(shared));
    return isFoundCloneable()
        || (type != null
            && isCloneable(type)
            && (program.library().describes(type)
                || (type.flags() & Flags.ABSTRACT) != 0
                || types.instanceFields(type).stream()
                    .anyMatch(
                        part ->
                            (part.flags() & Flags.FINAL) == 0 || types.isMutableData(part.type))));
  }

  /** Whether the routine copies another field that may hold an object of the same class. */
  public boolean isCopiedBeside() {
    VarSymbol own = share.field();
    return !program.library().describes(own.type)
        && !own.type.hasTag(TypeTag.ARRAY)
        && copy.renewed().stream()
            .anyMatch(
                other ->
                    !other.equals(own)
                        && !program.library().describes(other.type)
                        && types.extend(types.classOf(own.type), other.type.tsym));
  }
}
