package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.Slices;

/** The part of SlicedCopy in which a copy constructor is given an object of a subclass. */
public final class SlicingConstructor extends Check {
  private final Slices slices = new Slices(program);

  public SlicingConstructor(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (Routines.isCopyConstructor(callee)
          && slices.subclassWithState(callee.enclClass(), routine.symbol()) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Effect call : flow.effects(Action.CALL)) {
      MethodSymbol constructor = call.where().origin().callee();
      Path original = call.operand(0).only();
      if (constructor == null
          || original == null
          || !call.target().isFresh()
          || !Routines.isCopyConstructor(constructor)
          || program.copies().of(constructor) == null) {
        continue;
      }
      ClassSymbol base = constructor.enclClass();
      ClassSymbol declared = types.classOf(types.typeOf(original));
      ClassSymbol lost = slices.subclassWithState(base, flow.routine());
      lost = lost != null && original.isFresh() ? declared : lost;
      VarSymbol state =
          lost == null || lost.equals(base) || !types.extend(lost, base)
              ? null
              : slices.ownState(lost);
      boolean isDeliberate =
          original.isThis()
              || slices.examinesClass(flow, original)
              || (!original.isFresh() && !base.equals(declared));
      if (lost != null
          && state != null
          && !isDeliberate
          && !slices.isAlwaysBase(original, base, call)) {
        String what = names.of(original, flow);
        report(
                flow,
                call,
                names.subject(original, flow),
                what
                    + (original.isFresh() ? " is a " : " may be a ")
                    + lost.name
                    + ", and new "
                    + base.name
                    + " copies it without '"
                    + state.name
                    + "'")
            .witnessed()
            .doubt(Doubt.CLASS, !original.isFresh());
      }
    }
  }
}
