package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for declarations and defensive copies that claim the value of a field for its class. */
public final class Ownership {
  public static final Evidence STRICT =
      new Evidence("'strict' reports every mutable array, collection, date and buffer", null);

  private static final int MANY = 5;

  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;
  private final String name;

  public Ownership(Program program, VarSymbol field) {
    this.program = program;
    this.field = field;
    this.facts = program.facts(field);
    this.name = "'" + field.name + "'";
  }

  public @Nullable Evidence declared() {
    ClassSymbol owner = field.enclClass();
    if (Annotations.OWNED.isOn(field)) {
      return new Evidence(name + " is declared to have one owner", null);
    } else if (field.isStatic()) {
      return null;
    }
    return program.types().is(owner.type, Trait.IMMUTABLE)
            && !owner.isEnum()
            && !isImmutabilityShallow()
        ? new Evidence(owner.name + " is declared immutable", null)
        : null;
  }

  /**
   * Where many classes that are declared immutable hand out their data, the module means by the
   * word only that their fields stay.
   */
  private boolean isImmutabilityShallow() {
    return program.index().topLevelClasses().filter(this::isImmutableButOpen).limit(MANY).count()
        == MANY;
  }

  private boolean isImmutableButOpen(ClassSymbol type) {
    return Annotations.IMMUTABLE.isOn(type)
        && program.types().instanceFields(type).stream()
            .anyMatch(
                own ->
                    own.owner.equals(type)
                        && program.types().isMutableData(own.type)
                        && !program.facts(own).getters().isEmpty());
  }

  /** A field of an enum, or a static final one, that is filled once and never changed. */
  public @Nullable Evidence constant() {
    if (field.enclClass().isEnum() && !field.isStatic() && !isChangedByOwner()) {
      return new Evidence(field.owner.name + " is an enum, whose constants everyone shares", null);
    }
    if (!field.isStatic()
        || (field.flags() & Flags.FINAL) == 0
        || Visibility.isPublic(field)
        || isChangedByOwner()) {
      return null;
    }
    return new Evidence(name + " is a constant, which all callers share", null);
  }

  /** The class copies what callers give it for the field. */
  public @Nullable Evidence copiedIn() {
    for (FieldUse assignment : facts.assignments()) {
      Effect store = assignment.effect();
      if (store.value().all(Path::isFresh)
          && Views.shown(store.value(), store.heap())
              .any(copy -> isCopyOfArgument(copy, store.heap()))) {
        return new Evidence(name + " is copied on the way in", assignment.origin());
      }
    }
    for (FieldUse use : facts.mutations()) {
      Effect effect = use.effect();
      if (use.routine().isConstructor()
          && effect.action().inserts()
          && effect.value().any(Ownership::isElementOfArgument)) {
        return new Evidence(name + " is copied on the way in", use.origin());
      }
    }
    return null;
  }

  private boolean isCopyOfArgument(Path copy, Heap heap) {
    return Views.shown(heap.linked(copy, Step.SOURCE), heap)
        .any(
            source ->
                source.underived().isParameter()
                    && !program.types().isInert(source.underived())
                    // An array has to be converted to become a list.
                    && !(source.root().type().hasTag(TypeTag.ARRAY)
                        && !field.type.hasTag(TypeTag.ARRAY)
                        && program.types().is(field.type, Trait.COLLECTION)));
  }

  private static boolean isElementOfArgument(Path path) {
    return path.depth() == 1 && path.parent().isParameter() && path.step().isContent();
  }

  /** A method gives callers a copy or a read-only view instead of the value. */
  public @Nullable Evidence shieldedOut(MethodSymbol except) {
    Step step = Step.field(field);
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      boolean isGetter =
          !routine.isPrivate()
              && !routine.name.equals(except.name)
              && routine.type.getParameterTypes().isEmpty()
              && isOfSameKind(routine.getReturnType());
      Flow flow = isGetter ? program.flow(routine) : null;
      for (Effect exit : flow == null ? List.<Effect>of() : flow.effects(Action.RETURN)) {
        Predicate<Path> isValue =
            path -> path.underived().depth() == 1 && path.underived().step().equals(step);
        Value result = Value.of(exit.target());
        Value shown = Views.shown(result, exit.heap());
        if (shown.any(copy -> exit.heap().linked(copy, Step.SOURCE).any(isValue))) {
          return new Evidence(
              routine.name + "() hands out only a copy of " + name, exit.where().origin());
        } else if (exit.target().madeAs(Trait.READ_ONLY) && shown.any(isValue)) {
          return new Evidence(
              routine.name + "() hands out only a read-only view of " + name,
              exit.where().origin());
        }
      }
    }
    return null;
  }

  /** A precaution that shows that the class wants the value for itself. */
  public @Nullable Evidence defended(MethodSymbol except) {
    return Evidence.any(this::constant, this::copiedIn, () -> shieldedOut(except));
  }

  /**
   * Whether a precaution is meant for the author's own callers too. A class that lets its value be
   * replaced has little reason to mind, and one that copies an array out in one method and not in
   * another offers the second to save the copy.
   */
  public boolean isKeptFromAll(MethodSymbol accessor) {
    return facts.isFixed() && (!field.type.hasTag(TypeTag.ARRAY) || shieldedOut(accessor) == null);
  }

  /** Converting to another kind of container is no defence. */
  private boolean isOfSameKind(Type type) {
    Types javac = program.types().javac();
    return !type.isPrimitiveOrVoid()
        && !type.tsym.equals(program.types().symbols().objectType.tsym)
        && javac.isSubtype(javac.erasure(field.type), javac.erasure(type));
  }

  private boolean isChangedByOwner() {
    return facts.changes().stream()
        .anyMatch(change -> change.origin().routine().isEnclosedBy(field.enclClass()));
  }
}
