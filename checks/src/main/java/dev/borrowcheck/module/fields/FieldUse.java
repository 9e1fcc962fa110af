package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An effect on a field, or on something within it.
 *
 * @param holder the path to the field's value
 */
public record FieldUse(Flow flow, Effect effect, Path holder) {
  /** The steps from the field's value to the object affected. */
  public List<Step> within() {
    return effect.target().stepsAfter(holder.depth());
  }

  /** The object that has the field. */
  public Path owner() {
    return holder.parent();
  }

  /** Whether it is to a field of the object whose routine this is. */
  public boolean isOfThis() {
    return !holder.isRoot() && owner().isThis();
  }

  public MethodSymbol routine() {
    return flow.routine();
  }

  /** Whether it happens before others can see the object. */
  public boolean isConstruction() {
    MethodSymbol routine = routine();
    boolean deserialises = routine.isPrivate() && routine.name.toString().startsWith("readObject");
    return effect.isNow()
        && (Routines.constructs(routine) || deserialises || holder.root().isFresh());
  }

  /**
   * Whether it affects the object at some steps from the field's value, or something within that.
   */
  public boolean isAtOrUnder(List<Step> steps) {
    List<Step> within = within();
    return within.size() >= steps.size() && within.subList(0, steps.size()).equals(steps);
  }

  /**
   * Whether no caller can see the change: it is to a format's working state, or fills a field on
   * first use.
   */
  public boolean isInvisible(Program program) {
    return effect.movesCursor()
        ? program.types().is(effect.target(), Trait.SCRATCH)
        : Filling.fillsLazily(effect, program);
  }

  /** Whether it is to the value or its inner containers, and not to a field of an element. */
  public boolean isToContents() {
    return within().stream().allMatch(Step::isContent)
        && (within().isEmpty() || effect.storedField() == null);
  }

  /** Whether it keeps something that the routine's caller supplies. */
  public boolean storesArgument() {
    return effect.action().inserts()
        && effect.operands().stream().anyMatch(operand -> operand.any(Path::isParameter));
  }

  /**
   * Whether the routine's caller asks for this change, which is then no mere step of some larger
   * work: an argument goes into it, or the routine sets nothing else in motion.
   */
  public boolean isRequested(Program program) {
    return takesArgument() || isByMutator(program);
  }

  /** Whether the routine is there for such changes: it runs no other code of the module's. */
  public boolean isByMutator(Program program) {
    return flow.first(
            call ->
                call.action() == Action.CALL
                    && call.at() != effect.at()
                    && isOwnCode(call.where().origin().callee(), program))
        == null;
  }

  private static boolean isOwnCode(@Nullable MethodSymbol callee, Program program) {
    return callee != null
        && !callee.isConstructor()
        && !program.library().describes(callee.enclClass());
  }

  /** Whether it is given something of the routine's caller's, or an object made around that. */
  boolean takesArgument() {
    return effect.operands().stream()
        .anyMatch(operand -> Reach.includesParameter(operand, effect.heap()));
  }

  /** Whether it is made by a setter or the like, whatever this routine passes to that. */
  public boolean isBySetter(Program program) {
    Origin leaf = effect.where().leaf();
    Flow setter = effect.where().isDirect() ? null : program.flow(leaf.routine());
    return setter != null
        && setter.first(
                own ->
                    own.where().origin().equals(leaf)
                        && new FieldUse(setter, own, holder).storesArgument())
            != null;
  }

  /** Where it happens, as deep among the callees as the class of the field goes. */
  public Origin origin() {
    Origin deepest = effect.where().origin();
    for (Trace at = effect.where(); at != null; at = at.callee()) {
      if (at.origin().routine().outermostClass().equals(routine().outermostClass())) {
        deepest = at.origin();
      }
    }
    return deepest;
  }
}
