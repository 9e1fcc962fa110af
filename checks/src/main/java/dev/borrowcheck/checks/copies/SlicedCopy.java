package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.copies.Slices;
import java.util.List;

/** A polymorphic copy loses the subclass or its state. */
public final class SlicedCopy extends Check {
  private final Slices slices = new Slices(program);

  public SlicedCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected void check(ClassSymbol type) {
    VarSymbol state =
        (type.flags() & Flags.ABSTRACT) != 0 || type.isAnonymous() ? null : slices.ownState(type);
    for (Copy copy :
        state == null ? List.<Copy>of() : program.copies().families().inheritedBy(type)) {
      Trace made = copy.target().root().made();
      boolean buildsBase =
          copy.kind() == Copy.Kind.FIELDWISE
              && (copy.routine().flags() & Flags.FINAL) == 0
              && !copy.type().equals(type)
              && types.extend(type, copy.type());
      if (state != null && buildsBase && made != null && !slices.choosesClass(type, copy, made)) {
        String method = Names.of(copy.routine());
        report(
                type,
                null,
                copy.routine().name.toString(),
                type.name
                    + " inherits "
                    + method
                    + ", which makes a plain "
                    + copy.type().name
                    + " and so loses '"
                    + state.name
                    + "'")
            .because(method + " makes the " + copy.type().name, made.origin())
            .contradictory()
            .doubt(
                Doubt.CALLER,
                !Visibility.isNameable(type)
                    || (!Visibility.isPublic(copy.routine())
                        && Visibility.isPublic(copy.routine().owner)))
            // A subclass of another module's class may be only another form of the same value.
            .doubt(
                Doubt.INTENT, !program.index().contains(copy.type()) && !Visibility.isPublic(type))
            .doubt(
                Doubt.INTENT,
                !strict
                    && !copy.isComplete(types)
                    && !program.copies().families().isOverriddenByAny(copy))
            .doubt(Doubt.INTENT, !strict && program.copies().families().isLeftByAll(copy))
            .causedBy(type)
            .remedy(new Remedy.OverrideCopy(type, copy));
      }
    }
  }
}
