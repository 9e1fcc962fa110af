package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the copies that a routine makes by a wither or a builder, and then changes in what they
 * share.
 */
public final class Rebuilds {
  /**
   * One such copy.
   *
   * @param start the call on the original
   * @param build the call that gives the copy
   * @param other the side that the change does not go through
   * @param use the next use of that side; none if that is left to callers
   */
  public record Rebuild(
      Effect start,
      Effect build,
      VarSymbol field,
      Effect change,
      Path other,
      @Nullable Effect use) {}

  private final Program program;
  private final TypeFacts types;

  public Rebuilds(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public boolean mayStart(MethodSymbol callee) {
    return givesBuilder(callee) || isWither(callee);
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
    return copy != null && copy.kind() == Copy.Kind.VARIANT && copy.source().isThis();
  }

  public List<Rebuild> in(Flow flow) {
    List<Rebuild> found = new ArrayList<>();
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
        Rebuild rebuild =
            types.isMutableData(field.type) && !Annotations.SHARED.isOn(field)
                ? changed(flow, start, build, copy, field)
                : null;
        if (rebuild != null) {
          found.add(rebuild);
        }
      }
    }
    return found;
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

  private @Nullable Rebuild changed(
      Flow flow, Effect start, Effect build, Path copy, VarSymbol field) {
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
    boolean isChangedByClass =
        change != null && program.facts(field).changes().stream().anyMatch(FieldUse::isOfThis);
    if (change == null
        || (isChangedByClass
            && (isReportedInItsClass(start)
                || flow.firstAt(change.at(), call -> isCallOn(call, copy)) == null))) {
      return null;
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
    return new Rebuild(start, build, field, change, other, isChangedByClass ? null : use);
  }

  /**
   * A class that changes the data itself has the finding, at the builder or the wither that shares
   * it.
   */
  private boolean isReportedInItsClass(Effect start) {
    Copy variant = program.copies().of(Objects.requireNonNull(start.where().origin().callee()));
    return variant == null
        || variant.kind() != Copy.Kind.VARIANT
        || variant.isWither()
        || variant.separatesData();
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
