package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.calls.Failures;
import java.util.List;

/** An override casts its supertype parameter to its own class unchecked. */
public final class UncheckedSelfCast extends Check {
  public UncheckedSelfCast(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    return !method.type.getParameterTypes().isEmpty()
        && !program.contract(method).overridden().isEmpty();
  }

  @Override
  protected void check(Flow flow) {
    ClassSymbol owner = flow.routine().enclClass();
    for (Effect cast :
        program.contract(flow.routine()).overridden().isEmpty()
            ? List.<Effect>of()
            : flow.effects(Action.CAST)) {
      Path parameter = cast.target();
      if (parameter.isParameter()
          && flow.body().instruction(cast.at()) instanceof Instruction.Cast to
          && owner.equals(to.type().tsym)
          && !owner.equals(parameter.root().type().tsym)
          && !Failures.isCaught(
              positions.path(cast.where().origin()), "java.lang.ClassCastException")
          && flow.first(effect -> effect.at() < cast.at() && examines(effect, parameter)) == null) {
        report(
                flow,
                cast,
                names.subject(parameter, flow),
                names.of(parameter, flow)
                    + " may be any "
                    + parameter.root().type().tsym.name
                    + ", but is cast to "
                    + owner.name
                    + " unchecked")
            .contradictory();
      }
    }
  }

  /**
   * A test of the class, or a call that decides something about the parameter and so may hold one.
   */
  private boolean examines(Effect effect, Path parameter) {
    MethodSymbol callee = effect.where().origin().callee();
    if (effect.action() != Action.CALL || callee == null) {
      return effect.action() == Action.TEST && effect.target().equals(parameter);
    }
    return effect.target().equals(parameter)
        ? types.symbols().classType.tsym.equals(callee.getReturnType().tsym)
        : callee.getReturnType().hasTag(TypeTag.BOOLEAN) && effect.operand(0).contains(parameter);
  }
}
