package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether callers decide a field's value, so that a copy would miss it. */
final class Setters {
  private final Program program;
  private final TypeFacts types;

  Setters(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /**
   * Callers set the field, so it is part of the object's state: not a cache, a counter or an
   * identity.
   */
  @Nullable Evidence of(VarSymbol field, Copy copy) {
    FieldFacts facts = program.facts(field);
    List<FieldUse> entries = new ArrayList<>(facts.assignments());

    facts.mutations().stream().filter(use -> !use.isConstruction()).forEach(entries::add);
    for (FieldUse use : entries) {
      Effect effect = use.effect();
      boolean setsValue =
          effect.field() == null ? use.within().isEmpty() : field.equals(effect.storedField());
      ClassSymbol setter = use.routine().enclClass();
      boolean isForOthers =
          use.routine().isConstructor()
              ? copy.isAssignment()
                  || (!setter.equals(copy.sourceType()) && !setter.equals(copy.type()))
              : !setter.outermostClass().equals(field.outermostClass())
                  && !types.extend(copy.sourceType(), setter);
      boolean isOffered =
          Visibility.isPublished(use.routine(), program)
              || !Visibility.isPublic(setter)
              || (use.routine().isConstructor() && !use.routine().isPrivate());
      if (setsValue
          && isOffered
          && !isForOthers
          && effect.action().inserts()
          && !use.routine().equals(copy.routine())
          && (takesArgument(effect, copy) || isSwitch(use))
          && (effect.field() == null || !answers(use.routine()))
          && !facts.filling().isCache()) {
        return new Evidence("callers set '" + field.name + "'", use.origin());
      }
    }
    return null;
  }

  /** A method that gives an answer keeps its argument as a cursor or a memo, not as a setting. */
  private boolean answers(MethodSymbol routine) {
    Type result = routine.getReturnType();
    return !result.hasTag(TypeTag.VOID)
        && !routine.isStatic()
        && (types.isInert(result) || types.is(result, Trait.DATA));
  }

  /** As {@code reverse()} is, which turns one flag on and returns the object. */
  private static boolean isSwitch(FieldUse store) {
    Flow flow = store.flow();
    return store.effect().value().term().equals(Constant.TRUE)
        && store.isOfThis()
        && flow.result().all(Path::isThis)
        && flow.first(other -> other.at() != store.effect().at() && other.action() != Action.RETURN)
            == null;
  }

  private boolean takesArgument(Effect effect, Copy copy) {
    return Reach.from(effect.value(), effect.heap()).stream()
        .filter(reach -> effect.field() == null || !reach.isPast(step -> step.field() != null))
        .map(Reach::object)
        .anyMatch(
            value ->
                value.start().isParameter()
                    && PointsTo.lastField(value) == null
                    && (!value.isDerived() || isAdjusted(effect, value))
                    && !isOwnKind(value, copy));
  }

  /** As {@code size = Math.max(0, given)} does, and {@code total += amount} does not. */
  private boolean isAdjusted(Effect store, Path value) {
    return store.field() != null
        && value.underived().isParameter()
        && types.isInert(value.underived())
        && store.where().origin().routine().type.getParameterTypes().size() == 1
        && isSetter(program.outline(store.where().origin().routine()))
        && store.value().all(part -> part.underived().equals(value.underived()));
  }

  private static boolean isSetter(@Nullable Outline outline) {
    return outline != null && outline.assigned().size() == 1;
  }

  /**
   * A link to another object of the same class, such as a parent, places the object rather than
   * describes it.
   */
  private boolean isOwnKind(Path value, Copy copy) {
    ClassSymbol type = types.classOf(types.typeOf(value));
    return type != null
        && !program.library().describes(type)
        && types.extend(copy.sourceType(), type);
  }
}
