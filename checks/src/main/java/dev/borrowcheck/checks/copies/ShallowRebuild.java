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
import dev.borrowcheck.module.copies.Copy;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of ShallowCopy in which a routine copies an object by a wither or by way of its builder,
 * as in {@code order.toBuilder().build()}, and then changes what the two share.
 */
public final class ShallowRebuild extends Check {
  public ShallowRebuild(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (givesBuilder(callee) || isWither(callee)) {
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

  private boolean isWither(MethodSymbol method) {
    Copy copy =
        !method.isStatic()
                && !method.isConstructor()
                && method.type.getParameterTypes().size() == 1
                && method.getReturnType().tsym.equals(method.owner)
                && program.index().contains(method.enclClass())
            ? program.copies().of(method)
            : null;
    return copy != null && copy.isWither();
  }

  @Override
  protected void check(Flow flow) {
    for (Effect start : flow.effects(Action.CALL)) {
      MethodSymbol callee = start.where().origin().callee();
      Effect build =
          callee != null && start.where().isDirect() && start.isExact()
              ? making(flow, start, callee)
              : null;
      Path copy = callee == null || build == null ? null : product(flow, build, callee.enclClass());
      if (callee == null || build == null || copy == null) {
        continue;
      }
      for (VarSymbol field : types.instanceFields(callee.enclClass())) {
        if (types.isMutableData(field.type) && !Annotations.SHARED.isOn(field)) {
          check(flow, start, build, copy, field);
        }
      }
    }
  }

  /** The call that gives the copy, if a call starts to make one. */
  private @Nullable Effect making(Flow flow, Effect start, MethodSymbol callee) {
    if (!givesBuilder(callee)) {
      return isWither(callee) ? start : null;
    }
    Value builder = flow.resultAt(start.at());
    return flow.routes()
        .next(
            start,
            call ->
                builder.contains(call.target()) && product(flow, call, callee.enclClass()) != null,
            at -> false);
  }

  private @Nullable Path product(Flow flow, Effect call, ClassSymbol type) {
    return call.action() != Action.CALL
        ? null
        : flow.resultAt(call.at())
            .filter(
                result ->
                    result.isFresh()
                        && result.root().index() == call.at()
                        && types.extend(types.classOf(result.root().type()), type))
            .only();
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
    boolean isInCopy =
        asksCopy.test(change.at()) || !flow.routes().leads(build.at(), change.at(), asksCopy);
    Path other = isInCopy ? source : copy;
    Effect use =
        flow.routes()
            .next(
                change.at(),
                effect -> shows(effect, other, copy),
                Routes.renewing(Value.of(other)));
    String what = "'" + field.name + "'";
    report(
            flow,
            build,
            field.name.toString(),
            Names.ofCall(start.where().origin())
                + " leaves "
                + what
                + " shared between the copy and the original")
        .because(what + " is changed in place", change.where().origin())
        .because(
            use == null
                ? null
                : new Evidence(names.of(other, flow) + " is used again", use.where().origin()))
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

  /** A wither's result may also be its source, and stands for the copy all the same. */
  private static boolean shows(Effect effect, Path object, Path copy) {
    Predicate<Value> isIt =
        value -> value.contains(object) && (object.equals(copy) || !value.contains(copy));
    return ((effect.action() == Action.CALL || effect.action() == Action.RETURN)
            && isIt.test(effect.object()))
        || effect.operands().stream().anyMatch(isIt);
  }
}
