package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Which fields of its keys a hashed or sorted collection depends on. */
public final class KeyedCollections {
  /** How many helpers and getters may lie between {@code hashCode()} and a field. */
  private static final int MAX_HOPS = 3;

  private final Program program;
  private final TypeFacts types;

  public KeyedCollections(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether a type can be that of a collection which files its keys by their contents. */
  public boolean mayBeKeyed(Type type) {
    return types.extend(type, "java.util.Set")
        || types.extend(type, "java.util.Map")
        || types.extend(type, "java.util.Queue");
  }

  /** From a collection to what it files. */
  public Step keysOf(Path collection) {
    return types.extend(types.typeOf(collection), "java.util.Map") ? Step.KEY : Step.ELEMENT;
  }

  /**
   * The routine by which a collection files a key, if a change alters what that reads.
   *
   * @param key the object that the change is to, or within
   */
  public @Nullable Evidence dependence(Path collection, Heap heap, Path key, Effect change) {
    boolean isWithin = change.target().startsWith(key);
    VarSymbol field =
        !isWithin
            ? fieldHolding(key, change)
            : change.target().equals(key)
                ? change.storedField()
                : change.target().prefix(key.depth() + 1).field();
    Type type = types.typeOf(key);
    boolean isValue =
        isWithin
            && types.is(type, Trait.BY_CONTENT)
            && (field == null || program.library().describes(field.enclClass()));
    boolean isDirect =
        (!isWithin || change.target().depth() <= key.depth() + 1)
            && (change.target().equals(key) || types.isMutableData(types.typeOf(change.target())));
    Evidence found = null;
    for (PointsTo.Held held :
        !isDirect || (field == null && !isValue)
            ? List.<PointsTo.Held>of()
            : program.pointsTo().of(collection, heap)) {
      Path made = Views.shown(Value.of(held.object()), held.heap()).only();
      if (made == null || types.is(made, Trait.SPECIAL_KEYS)) {
        return null;
      }
      boolean isHashed = types.is(made, Trait.HASHED);
      if (isValue && isHashed) {
        found = new Evidence("its hash code is computed from its contents", null);
      } else if (isValue && isInNaturalOrder(made, held.heap())) {
        found = new Evidence("its order is computed from its contents", null);
      }
      for (MethodSymbol routine :
          field == null
              ? List.<MethodSymbol>of()
              : isHashed
                  ? own(type, "hashCode")
                  : types.is(made, Trait.SORTED)
                      ? ordering(made, held.heap(), type)
                      : List.<MethodSymbol>of()) {
        if (field != null && reads(routine, field, MAX_HOPS)) {
          found =
              new Evidence(
                  (Routines.isLambda(routine) ? "the comparator" : routine.name + "()")
                      + " reads '"
                      + field.name
                      + "'",
                  new Origin(routine, null, 0, null));
        }
      }
    }
    return found;
  }

  /** The field in which a new key keeps the changed data, as {@code new Id(name, tags)} does. */
  private @Nullable VarSymbol fieldHolding(Path key, Effect change) {
    for (Step step : change.heap().stepsWritten(key)) {
      if (change.target().equals(change.heap().read(key, step).only())
          && types.is(change.target(), Trait.BY_CONTENT)) {
        return step.field();
      }
    }
    return null;
  }

  private boolean isInNaturalOrder(Path collection, Heap heap) {
    return types.is(collection, Trait.SORTED)
        && collection.isFresh()
        && heap.linked(collection, Step.ORDER).isEmpty()
        && heap.linked(collection, Step.SOURCE).isEmpty();
  }

  private List<MethodSymbol> ordering(Path collection, Heap heap, Type keyType) {
    Value order = heap.linked(collection, Step.ORDER);
    if (order.isEmpty()) {
      return isInNaturalOrder(collection, heap) ? own(keyType, "compareTo") : List.of();
    }
    List<MethodSymbol> routines = new ArrayList<>();
    addComparators(order, heap, MAX_HOPS, routines);
    return routines;
  }

  private void addComparators(Value order, Heap heap, int hops, List<MethodSymbol> routines) {
    for (Path comparator : hops < 0 ? Value.NONE : order) {
      for (PointsTo.Held held : program.pointsTo().of(comparator, heap)) {
        Root root = held.object().root();
        routines.addAll(
            root.code() != null && held.object().isRoot()
                ? List.of(root.code())
                : own(types.typeOf(held.object()), "compare"));
        addComparators(
            held.heap().linked(held.object(), Step.ORDER), held.heap(), hops - 1, routines);
      }
    }
  }

  /** The nearest methods of a name that have code. */
  private List<MethodSymbol> own(Type type, String name) {
    ClassSymbol symbol = types.classOf(type);
    List<MethodSymbol> found = new ArrayList<>();
    for (ClassSymbol ancestor : symbol == null ? List.<ClassSymbol>of() : types.lineage(symbol)) {
      for (Symbol member :
          found.isEmpty()
              ? ancestor.members().getSymbolsByName(ancestor.name.table.fromString(name))
              : List.<Symbol>of()) {
        if (member instanceof MethodSymbol method
            && (program.outline(method) != null || ancestor.getKind() == ElementKind.RECORD)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** A routine that assigns the field only keeps its own answer there. */
  private boolean reads(MethodSymbol routine, VarSymbol field, int hops) {
    Outline outline = program.outline(routine);
    if (outline == null) {
      return routine.owner.getKind() == ElementKind.RECORD
          && routine.owner.equals(field.owner)
          && routine.name.contentEquals("hashCode");
    } else if (outline.fields().contains(field)) {
      // A getter by key, as in 'values[field.index()]', reads one slot of many.
      boolean picksOne =
          hops < MAX_HOPS
              && types.is(field.type, Trait.COLLECTION)
              && routine.type.getParameterTypes().stream()
                  .anyMatch(given -> !types.extend(field.enclClass(), given.tsym));
      return !picksOne && !outline.assigned().contains(field);
    }
    return hops > 0
        && outline.calls().stream()
            .anyMatch(
                callee ->
                    !callee.isConstructor()
                        && !program.library().describes(callee.enclClass())
                        && (types.extend(field.enclClass(), callee.owner)
                            || types.extend(callee.enclClass(), field.owner)
                            || callee.owner.equals(routine.owner))
                        && reads(callee, field, hops - 1));
  }
}
