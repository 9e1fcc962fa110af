package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.copies.Builders;
import org.jspecify.annotations.Nullable;

/** Tells which of its class's own data a routine's result lets callers change. */
public final class Exposures {
  private final Program program;
  private final TypeFacts types;
  private final Flow flow;

  public Exposures(Program program, Flow flow) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
  }

  /**
   * The field that holds an object in the result, unless a view or a copy keeps callers from it.
   */
  public @Nullable VarSymbol field(Effect exit, Reach reach) {
    Path state = reach.object();
    Path holder = PointsTo.lastField(state);
    VarSymbol field = holder == null ? null : holder.field();
    if (holder == null
        || field == null
        || !state.root().isInput()
        || state.root().kind() == Root.Kind.PARAMETER
        || !types.isMutableData(types.typeOf(state))) {
      return null;
    }
    boolean isOwn =
        holder.parent().steps().stream().allMatch(step -> step.kind() == Step.Kind.OUTER)
            && field.outermostClass().equals(flow.routine().outermostClass());
    boolean isHidden =
        !reach.isWritable()
            || reach.isViewedAs(Trait.ITERATOR)
            || reach.isPast(step -> !step.isContent() && !step.equals(Step.BACKING));
    boolean isOpenAnyway = Visibility.isPublic(field) || Annotations.SHARED.isOn(field);
    return !isOwn
            || isHidden
            || isOpenAnyway
            || state.has(Step.KEY)
            || !program.library().describes(types.typeOf(state))
            || Conditions.tests(reach.value().guardOf(state).and(exit.condition()), state)
            || Detachment.isDetached(flow, exit, state)
        ? null
        : field;
  }

  /** Whether the class is made for its data to be changed from outside. */
  public boolean isMeantToBeShared(Effect exit, Path state, VarSymbol field) {
    boolean isLiveList =
        Filling.fillsLazily(flow, field)
            && program.facts(field).changes().isEmpty()
            && !field.type.hasTag(TypeTag.ARRAY);
    return isLiveList
        || Annotations.PERSISTENT.isOn(field.owner)
        || Annotations.XML_BOUND.isOn(field.owner)
        || (!field.isStatic() && Interference.isAdapter(field.enclClass(), types))
        || (program.pointsTo().mayBe(state, exit.heap(), Trait.TOLERANT)
            && program.pointsTo().mayBe(state, exit.heap(), Trait.THREAD_SAFE)
            && !types.is(state, Trait.SELF_LOCKING));
  }

  /** A copy of an array of arrays that is made to protect it, and stops one level short. */
  public @Nullable Evidence halfCopy(Reach reach, VarSymbol field) {
    boolean isHalfCopied =
        field.type.hasTag(TypeTag.ARRAY)
            && reach.isWithin(copy -> !flow.heap().linked(copy, Step.SOURCE).isEmpty());
    return isHalfCopied
        ? new Evidence(
            "the copy of '" + field.name + "' is shallow, and shares the inner arrays", null)
        : null;
  }

  /**
   * The final field, if the result is the builder in it that this class's objects are made from.
   */
  public @Nullable VarSymbol ownBuilder(Reach reach) {
    Path state = reach.object();
    VarSymbol field =
        state.depth() == 1 && state.parent().isThis() && reach.holder() == null
            ? state.field()
            : null;
    ClassSymbol builder =
        field == null || (field.flags() & Flags.FINAL) == 0 ? null : types.classOf(field.type);
    ClassSymbol owner = flow.routine().enclClass();
    Builders builders = program.copies().builders();
    return builder != null
            && !program.library().describes(builder)
            && !types.extend(owner, builder)
            && builds(builder, owner)
            && builders.isBuilder(builder)
            && !builders.isBuilder(owner)
        ? field
        : null;
  }

  private boolean builds(ClassSymbol builder, ClassSymbol built) {
    for (Outline outline : program.members(builder).outlines()) {
      MethodSymbol routine = outline.routine();
      if (routine.owner.equals(builder)
          && routine.type.getParameterTypes().isEmpty()
          && outline.calls().stream()
              .anyMatch(callee -> callee.isConstructor() && callee.owner.equals(built))) {
        return true;
      }
    }
    return false;
  }

  /** How many levels of arrays lie within an array. */
  public int nestedArrays(Path state) {
    int depth = -1;
    for (Type type = types.typeOf(state);
        type.hasTag(TypeTag.ARRAY);
        type = types.javac().elemtype(type)) {
      depth++;
    }
    return Math.max(0, depth);
  }
}
