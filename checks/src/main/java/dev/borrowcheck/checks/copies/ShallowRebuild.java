package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of ShallowCopy in which a routine copies an object by way of its builder, as in {@code
 * order.toBuilder().build()}, and then changes what the two share.
 */
public final class ShallowRebuild extends Check {
  public ShallowRebuild(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (givesBuilder(callee)) {
        return true;
      }
    }
    return false;
  }

  private boolean givesBuilder(MethodSymbol method) {
    return !method.isStatic()
        && method.type.getParameterTypes().isEmpty()
        && method.getReturnType().tsym instanceof ClassSymbol result
        && result.owner.equals(method.owner)
        && !program.library().describes(result);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect start : flow.effects(Action.CALL)) {
      MethodSymbol callee = start.where().origin().callee();
      Path builder = flow.resultAt(start.at()).only();
      if (callee == null || builder == null || !start.where().isDirect() || !start.isExact() || !givesBuilder(callee)) {
        continue;
      }
      ClassSymbol type = callee.enclClass();
      Effect build =
          flow.routes().next(start, call -> call.target().equals(builder) && product(flow, call, type) != null, at -> false);
      Path copy = build == null ? null : product(flow, build, type);
      for (VarSymbol field : types.instanceFields(type)) {
        if (build != null && copy != null && types.isMutableData(field.type) && !Annotations.SHARED.isOn(field)) {
          check(flow, start, build, copy, field);
        }
      }
    }
  }

  private @Nullable Path product(Flow flow, Effect call, ClassSymbol type) {
    Path result = call.action() == Action.CALL ? flow.resultAt(call.at()).only() : null;
    return result != null && result.isFresh() && types.extend(types.classOf(result.root().type()), type) ? result : null;
  }

  private void check(Flow flow, Effect start, Effect build, Path copy, VarSymbol field) {
    Path source = start.target();
    Step step = Step.field(field);
    IntPredicate renewed = Routes.renewing(Value.of(copy));
    Effect change =
        flow.routes()
            .next(
                build,
                effect ->
                    effect.isNow()
                        && effect.action().mutates()
                        && effect.action() != Action.STORE
                        && effect.heap().read(copy, step).contains(effect.target())
                        && effect.heap().read(source, step).contains(effect.target()),
                renewed);
    if (change == null || isReportedInItsClass(field)) {
      return;
    }
    // The change is taken to go through whichever of the two was asked last.
    IntPredicate asksCopy = at -> flow.firstAt(at, call -> isCallOn(call, copy)) != null;
    boolean isInCopy = asksCopy.test(change.at()) || !flow.routes().leads(build.at(), change.at(), asksCopy);
    Path other = isInCopy ? source : copy;
    Effect use = flow.routes().next(change.at(), effect -> shows(effect, other), Routes.renewing(Value.of(other)));
    String what = "'" + field.name + "'";
    report(flow, build, field.name.toString(),
            Names.ofCall(start.where().origin()) + " leaves " + what + " shared between the copy and the original")
        .because(what + " is changed in place", change.where().origin())
        .because(use == null ? null : new Evidence(names.of(other, flow) + " is used again", use.where().origin()))
        .witnessedIf(use != null || !other.isFresh())
        .needs(flow, change)
        .doubt(Doubt.CALLER, use == null);
  }

  /** A class that changes the data itself has the finding, at the method that shares it. */
  private boolean isReportedInItsClass(VarSymbol field) {
    return !program.facts(field).changes().isEmpty();
  }

  private static boolean isCallOn(Effect call, Path object) {
    return call.action() == Action.CALL && call.target().equals(object);
  }

  private static boolean shows(Effect effect, Path object) {
    return isCallOn(effect, object)
        || (effect.action() == Action.RETURN && effect.target().equals(object))
        || effect.operands().stream().anyMatch(operand -> operand.contains(object));
  }
}
