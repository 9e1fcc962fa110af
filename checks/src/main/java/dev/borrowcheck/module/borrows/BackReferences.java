package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;

/**
 * Tells whether an element of a collection leads back to that very collection, as a listener does
 * to its subject.
 */
record BackReferences(Program program) {
  /**
   * Whether the module puts an element into the field's collection from which some steps lead
   * there. A lambda counts only if it is on the way of the calls that take those steps.
   */
  boolean exist(VarSymbol field, List<Step> steps, Trace way) {
    for (FieldUse use : program.facts(field).mutations()) {
      Effect insertion = use.effect();
      if (use.within().isEmpty()
          && insertion.action().inserts()
          && (leadsBack(insertion, steps, way) || isSoInCaller(use, steps, way))) {
        return true;
      }
    }
    return false;
  }

  private boolean isSoInCaller(FieldUse use, List<Step> steps, Trace way) {
    Origin place = use.effect().where().leaf();
    return use.effect().value().any(Path::isParameter)
        && program.calls().sites(use.routine()).stream()
            .anyMatch(
                site ->
                    site.flow()
                            .firstAt(
                                site.call().at(),
                                insertion ->
                                    insertion.action().inserts()
                                        && insertion.where().leaf().equals(place)
                                        && leadsBack(insertion, steps, way))
                        != null);
  }

  private static boolean leadsBack(Effect insertion, List<Step> steps, Trace way) {
    Value element =
        insertion
            .value()
            .filter(
                object -> object.root().code() == null || way.passesThrough(object.root().code()));
    return insertion.heap().read(element, steps).contains(insertion.target());
  }
}
