package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.module.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether a copy that is of a base class loses a subclass's state. */
public final class Slices {

  private final Program program;
  private final TypeFacts types;

  public Slices(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether the copy depends on the object's class: by a factory method, a test, or a refusal. */
  public boolean choosesClass(ClassSymbol type, Copy copy, Trace made) {
    for (Trace at = made.callee(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      if (!routine.isConstructor() && !types.implementation(routine, type).equals(routine)) {
        return true;
      }
    }
    return copy.isFromFactory()
        || copy.flow().result().size() > 1
        || examinesClass(copy.flow(), copy.source());
  }

  public @Nullable VarSymbol ownState(ClassSymbol type) {
    for (VarSymbol field : types.instanceFields(type)) {
      if (field.owner.equals(type)
          && (field.flags() & Flags.TRANSIENT) == 0
          && field.getConstantValue() == null) {
        return field;
      }
    }
    return null;
  }

  public boolean examinesClass(Flow flow, Path object) {
    return flow.firstOn(
            object,
            effect -> {
              MethodSymbol callee = effect.where().origin().callee();
              return effect.action() == Action.TEST
                  || (callee != null
                      && types.symbols().classType.tsym.equals(callee.getReturnType().tsym));
            })
        != null;
  }

  public boolean isAlwaysBase(Path original, ClassSymbol base, Effect call) {
    return program
        .pointsTo()
        .always(
            original,
            call.heap(),
            object -> object.isFresh() && base.equals(types.classOf(object.root().type())));
  }

  /** A subclass declared beside the routine, where its author can see it. */
  public @Nullable ClassSymbol subclassWithState(ClassSymbol base, MethodSymbol routine) {
    Nest nest = program.source().nest(routine);
    for (ClassSymbol type : nest == null ? List.<ClassSymbol>of() : nest.classes()) {
      if (!type.equals(base)
          && !type.isAnonymous()
          && types.extend(type, base)
          && ownState(type) != null) {
        return type;
      }
    }
    return null;
  }
}
