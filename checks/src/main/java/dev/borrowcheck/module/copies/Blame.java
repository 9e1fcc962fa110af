package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.module.Program;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Tells which of several copy routines that build on each other answers for a shared field. */
public final class Blame {
  private final Program program;
  private final TypeFacts types;
  private final BiPredicate<Copy, VarSymbol> isHarmful;

  /** Takes the test of whether a copy shares a field to its harm. */
  public Blame(Program program, BiPredicate<Copy, VarSymbol> isHarmful) {
    this.program = program;
    this.types = program.types();
    this.isHarmful = isHarmful;
  }

  /**
   * The code that makes the two share; null if it is another copy routine's, and reported there.
   */
  public @Nullable Origin placeOf(Copy copy, Copy.Share share) {
    Effect sharing = copy.sharing(share);
    Trace creation = copy.target().root().made();
    Trace trace = sharing != null ? sharing.where() : creation;
    if (creation != null && isReportedIn(creation.leaf().callee(), copy, share)) {
      return null;
    } else if (trace == null) {
      return new Origin(copy.routine(), null, 0, null);
    }
    Origin deepest = program.positions().within(copy.flow(), trace);
    for (Trace at = trace.callee(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      if (isReportedIn(routine, copy, share)) {
        return null;
      }
      Copy inner = routine.equals(copy.routine()) ? null : program.copies().of(routine);
      if (inner != null
          && routine.outermostClass().equals(copy.routine().outermostClass())
          && types.extend(inner.type(), share.field().owner)) {
        deepest = at.origin();
      }
    }
    return deepest;
  }

  private boolean isReportedIn(@Nullable MethodSymbol routine, Copy copy, Copy.Share share) {
    Copy inner =
        routine == null || routine.equals(copy.routine()) ? null : program.copies().of(routine);
    return inner != null
        && !program.copies().isFinishedByCallers(inner)
        && types.extend(inner.type(), share.field().owner)
        && isHarmful.test(inner, share.field());
  }

  /** A builder that extends another has the same cause, and one copy in the product mends both. */
  public boolean isBuiltAlikeInBase(Copy copy, VarSymbol field) {
    return copy.kind() == Copy.Kind.BUILDER
        && program.contract(copy.routine()).overridden().stream()
            .filter(inherited -> program.index().contains(inherited.enclClass()))
            .map(program.copies()::of)
            .anyMatch(
                base ->
                    base != null
                        && types.extend(base.type(), field.owner)
                        && isHarmful.test(base, field));
  }
}
