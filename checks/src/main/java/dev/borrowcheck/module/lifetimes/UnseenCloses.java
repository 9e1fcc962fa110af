package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Knows the calls through an interface that may close a resource which they are given. */
public final class UnseenCloses {
  private UnseenCloses() {}

  /** Whether a call of a method may be one. */
  public static boolean mayBe(MethodSymbol callee, TypeFacts types) {
    return Dispatch.isAbstract(callee) && takesResource(callee, types);
  }

  /**
   * A flow with what the code behind an interface does to a resource that the routine then uses.
   */
  public static Flow dispatched(Program program, Flow flow) {
    return program
        .calls()
        .dispatched(
            flow,
            run ->
                run.isNow()
                    && run.where().isDirect()
                    && takesResource(run.where().origin().callee(), program.types())
                    && run.operands().stream().anyMatch(given -> isUsedAfter(flow, run, given)),
            Ability.ENDS);
  }

  private static boolean takesResource(@Nullable MethodSymbol method, TypeFacts types) {
    return method != null
        && method.type.getParameterTypes().stream()
            .anyMatch(type -> types.is(type, Trait.RESOURCE));
  }

  private static boolean isUsedAfter(Flow flow, Effect run, Value given) {
    Predicate<Effect> uses = use -> use.action() == Action.USE && use.object().isSameAs(given);
    return flow.first(uses) != null
        && flow.routes().next(run, uses, Routes.renewing(given)) != null;
  }
}
