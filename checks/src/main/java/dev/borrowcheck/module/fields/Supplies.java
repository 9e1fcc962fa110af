package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the unmodifiable objects that a routine makes and puts in a field which others change. */
public final class Supplies {
  /** The store, what it puts in the field, and a change that this refuses. */
  public record Supply(Effect store, VarSymbol field, Path object, FieldUse change) {}

  private final Program program;
  private final TypeFacts types;

  public Supplies(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public List<Supply> in(Flow flow) {
    List<Supply> found = new ArrayList<>();
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol field = store.storedField();
      if (field == null || !store.isNow() || !types.isMutableData(field.type)) {
        continue;
      }
      for (Path object : store.value()) {
        Path made = refusing(object, store);
        FieldUse change =
            made != null && !isChosenByFlag(object, store) && !freezes(store, field, object)
                ? refusedChange(flow, store, field, made)
                : null;
        if (made != null && change != null) {
          found.add(new Supply(store, field, made, change));
        }
      }
    }
    found.addAll(ofElements(flow));
    return found;
  }

  /**
   * As in {@code headers.put(name, singletonList(value))}, where another method adds to what it
   * finds.
   */
  private List<Supply> ofElements(Flow flow) {
    List<Supply> found = new ArrayList<>();
    for (Effect put : flow.effects(Action.PUT)) {
      VarSymbol field =
          put.where().isDirect() && put.isNow() && put.target().root().kind() == Root.Kind.THIS
              ? put.target().field()
              : null;
      Path object = put.value().only();
      if (field != null
          && field.owner instanceof ClassSymbol
          && object != null
          && object.isFresh()
          && !put.key().isEmpty()
          && Refusals.refusesByTheWay(object, put.heap())
          && !isChosenByFlag(object, put)) {
        program.facts(field).changes().stream()
            .filter(
                change ->
                    change.within().equals(List.of(Step.ELEMENT))
                        && !change.routine().equals(flow.routine())
                        && mayRunOnSame(flow, change)
                        && isRefused(object, change))
            .findFirst()
            .ifPresent(change -> found.add(new Supply(put, field, object, change)));
      }
    }
    return found;
  }

  /** What a subclass does with an inherited field says nothing of its siblings. */
  private boolean mayRunOnSame(Flow flow, FieldUse change) {
    ClassSymbol changer =
        (change.isOfThis() ? change.routine() : change.effect().where().leaf().routine())
            .enclClass();
    VarSymbol field = change.holder().field();
    return types.extend(flow.routine().enclClass(), changer)
        || (field != null && inheritsFirstValue(changer, flow.routine(), field))
        || !(change.isOfThis() || (field != null && types.extend(changer, field.owner)));
  }

  /** Whether a subclass is left with what its superclass's constructor puts in a field. */
  private boolean inheritsFirstValue(ClassSymbol subclass, MethodSymbol supplier, VarSymbol field) {
    return Routines.constructs(supplier)
        && types.extend(subclass, supplier.owner)
        && program.facts(field).assignments().stream()
            .allMatch(
                store ->
                    store.isConstruction()
                        && store.origin().routine().owner.equals(supplier.owner)
                        && !store.effect().value().any(value -> value.start().isParameter()));
  }

  private boolean isRefused(Path object, FieldUse change) {
    Effect effect = change.effect();
    return effect.isNow()
        && Refusals.refuses(object, effect, types)
        && !Refusals.isExamined(change.flow(), effect)
        && !effect.condition().any(Fact::isAboutState);
  }

  /** To wrap or copy a field's own value is to freeze it, on purpose. */
  private static boolean freezes(Effect store, VarSymbol field, Path object) {
    return Views.shown(Value.of(object), store.heap())
        .or(store.heap().linked(object, Step.SOURCE))
        .any(shown -> field.equals(shown.field()));
  }

  /**
   * A change to the field of this very kind of object: the class's own, or that of the field which
   * holds it here.
   */
  private @Nullable FieldUse refusedChange(Flow flow, Effect store, VarSymbol field, Path object) {
    VarSymbol holder = store.target().field();
    boolean isOwn = store.target().isThis() || store.target().equals(flow.roots().statics());
    if (isOwn
        ? !(store.where().isDirect() || Routines.constructs(flow.routine()))
            || isAlwaysRefusing(field)
        : holder == null || !store.target().parent().isThis()) {
      return null;
    }
    for (FieldUse change : program.facts(isOwn || holder == null ? field : holder).changes()) {
      Effect effect = change.effect();

      if (field.equals(effect.target().field())
          && mayRunOnSame(flow, change)
          && effect.object().size() == 1
          && isRefused(object, change)) {
        return change;
      }
    }
    return null;
  }

  /** Then it is the change that is wrong, and it is reported there. */
  private boolean isAlwaysRefusing(VarSymbol field) {
    return program.facts(field).isSealed()
        && program.pointsTo().within(field, List.of()).stream()
            .allMatch(
                held ->
                    program
                        .pointsTo()
                        .always(
                            held.object(),
                            held.heap(),
                            made -> made.madeAs(Trait.READ_ONLY) || made.madeAs(Trait.FIXED_SIZE)));
  }

  /**
   * An empty collection stands in until, or after, a method of the class makes the real one. A
   * setter that copies its argument need never be called.
   */
  public boolean isPlaceholder(Effect store, VarSymbol field, Path object) {
    return object.madeAs(Trait.EMPTY)
        && (store.value().size() == 1 || store.value().guardOf(object).isAlways())
        && program.facts(field).assignments().stream()
            .anyMatch(
                other ->
                    other
                        .effect()
                        .value()
                        .any(
                            value ->
                                !value.madeAs(Trait.READ_ONLY)
                                    && !value.isParameter()
                                    && !other
                                        .effect()
                                        .heap()
                                        .linked(value, Step.SOURCE)
                                        .any(Path::isParameter)));
  }

  /** The object as it is made, here or for a constant, if it refuses changes by the way. */
  private @Nullable Path refusing(Path object, Effect store) {
    VarSymbol constant = object.field();
    if (constant != null
        && new Defaults(program).isConstantData(constant)
        && store.where().isDirect()) {
      List<PointsTo.Held> held = program.pointsTo().of(object, store.heap());
      return held.size() == 1 && Refusals.refusesByTheWay(held.get(0).object(), held.get(0).heap())
          ? held.get(0).object()
          : null;
    }
    Trace made = object.root().made();
    return object.isFresh()
            && made != null
            && made.isDirect()
            && Refusals.refusesByTheWay(object, store.heap())
        ? object
        : null;
  }

  /** A flag that chooses an unmodifiable object asks for the refusal. */
  private static boolean isChosenByFlag(Path object, Effect store) {
    return store
        .condition()
        .and(store.value().guardOf(object))
        .any(
            fact ->
                fact.subject().isParameter()
                    && fact.subject().root().type().hasTag(TypeTag.BOOLEAN));
  }
}
