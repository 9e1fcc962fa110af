package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.BeanCopies;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;

/** The part of ShallowCopy in which a library copies the properties of one bean to another. */
public final class ShallowBeanCopy extends Check {
  public ShallowBeanCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return calls(routine, Action.MIRROR);
  }

  @Override
  protected void check(Flow flow) {
    for (BeanCopies.BeanCopy copy : new BeanCopies(program).in(flow)) {
      Effect copying = copy.copying();
      Effect change = copy.change();
      VarSymbol field = copy.shared().from();
      boolean isSameKind = field.equals(copy.shared().to());
      String what = "'" + field.name + "'";
      Hazard hazard =
          report(
              flow,
              copying,
              field.name.toString(),
              Names.ofCall(copying.where().origin())
                  + " leaves "
                  + what
                  + " shared between the copy and the original");
      if (change != null) {
        Path other = copy.other();
        hazard
            .at(what + " is changed in place", change)
            .witnessed()
            .needs(flow, change)
            .doubt(Doubt.CALLER, !copy.isSeen())
            // What is converted from an argument, such as a request's form, mostly takes its place.
            .doubt(
                Doubt.INTENT,
                !copy.isSeen() && (other.isFresh() || (!isSameKind && other.isParameter())));
      } else if (isSameKind
          && flow.result().contains(copying.target())
          && copy.source().root().isInput()) {
        List<FieldUse> changes = program.facts(field).changes();
        changes = changes.isEmpty() ? program.facts(field).outsideChanges() : changes;
        if (!changes.isEmpty()) {
          hazard.because(what + " is changed in place", changes.get(0).origin()).contradictory();
        }
      }
    }
  }
}
