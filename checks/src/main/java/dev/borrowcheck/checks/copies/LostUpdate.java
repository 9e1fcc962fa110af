package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.Confinement;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.index.Ability;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The only thing mutated is a defensive copy that is then dropped. */
public final class LostUpdate extends Check {
  public LostUpdate(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return (can(routine, Ability.GIVES_COPY)
            || routine.outline().calls().stream().anyMatch(this::mayGiveLike))
        && can(routine, Ability.MUTATES);
  }

  @Override
  protected void check(Flow flow) {
    Set<Path> seen = new HashSet<>();
    Routine source = program.source().routine(flow.routine());
    // The analysis leaves assertions out, and one of them may read the copy.
    for (Effect change : source == null || source.asserts() ? List.<Effect>of() : flow.effects()) {
      Path copy = change.target();
      Trace made = copy.root().made();
      if (change.action().mutates()
          && copy.isFresh()
          && made != null
          && change.at() != copy.root().index()
          && seen.add(copy)) {
        Path original = originalOf(copy, change.heap(), made);
        if (original != null
            && isHandedTo(flow, copy, made)
            && new Confinement(program, flow, copy)
                .isOnlyChanged(
                    positions::isStatement,
                    at -> !made.isDirect() && !flow.routes().leads(change.at(), at))) {
          String what = names.of(original, flow);
          report(
                  flow,
                  change,
                  names.subject(original, flow),
                  "this changes a copy of " + what + ", which is then dropped")
              .because(Names.ofCall(made.origin()) + " makes the copy", made.leaf())
              .contradictory()
              // To copy for a callee is to expect that it changes what it is given.
              .doubt(Doubt.INTENT, made.isDirect() && isInCalleeThatIsGiven(flow, change))
              .causedBy(copy);
        }
      }
    }
  }

  /**
   * Whether the routine gets the copy itself, rather than an object that keeps it for its own work.
   */
  private static boolean isHandedTo(Flow flow, Path copy, Trace made) {
    return made.isDirect() || flow.resultAt(copy.root().index()).contains(copy);
  }

  private static boolean isInCalleeThatIsGiven(Flow flow, Effect change) {
    return !change.where().isDirect()
        && flow.firstAt(
                change.at(),
                call ->
                    call.action() == Action.CALL
                        && call.operands().stream()
                            .anyMatch(argument -> argument.contains(change.target())))
            != null;
  }

  private @Nullable Path originalOf(Path copy, Heap heap, Trace made) {
    for (Path source : Views.shown(heap.linked(copy, Step.SOURCE), heap)) {
      return source.isUnknown()
              || (source.isFresh() && made.isDirect())
              || (source.isDerived() && made.isDirect())
          ? null
          : source.underived();
    }
    MethodSymbol getter = made.origin().callee();
    Path like =
        getter != null && !made.isDirect() && getter.type.getParameterTypes().isEmpty()
            ? Views.alike(copy, heap)
            : null;
    if (like != null) {
      return like;
    }
    for (Trace at = made.callee(); at != null && getter != null; at = at.callee()) {
      MethodSymbol callee = at.origin().callee();
      Copy inner =
          callee == null || !getter.type.getParameterTypes().isEmpty()
              ? null
              : program.copies().of(callee);
      if (inner != null && inner.kind() == Copy.Kind.FIELDWISE) {
        for (Path part : heap.read(copy, Step.field(inner.taken().get(0)))) {
          return part.isRoot() ? null : part.parent();
        }
      }
    }
    return null;
  }

  private boolean mayGiveLike(MethodSymbol getter) {
    Outline outline =
        getter.type.getParameterTypes().isEmpty() && !types.isInert(getter.getReturnType())
            ? program.outline(getter)
            : null;
    return outline != null && outline.calls().stream().anyMatch(MethodSymbol::isConstructor);
  }
}
