package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.copies.Omissions;
import dev.borrowcheck.module.fields.WorkingState;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A copy forgets a field. */
public final class IncompleteCopy extends Check {
  public IncompleteCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.copies().of(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow flow) {
    Copy copy = program.copies().of(flow.routine());
    if (copy == null
        || (copy.kind() != Copy.Kind.FIELDWISE && copy.kind() != Copy.Kind.BUILDER)
        || computesEveryField(copy)) {
      return;
    }
    Omissions omissions = new Omissions(program);
    Map<VarSymbol, Evidence> forgotten = omissions.of(copy);
    if (forgotten.isEmpty()
        || forgotten.keySet().stream()
                .filter(field -> omissions.bypassed(copy, field) == null)
                .count()
            > copy.taken().size()) {
      return;
    }
    String fields =
        forgotten.keySet().stream()
            .map(field -> "'" + field.name + "'")
            .collect(Collectors.joining(", "));
    Hazard hazard =
        report(
            flow.routine(),
            null,
            fields.replace("'", ""),
            Names.of(flow.routine()) + " copies the other fields but not " + fields);
    forgotten.values().forEach(hazard::because);
    hazard
        .contradictory()
        .doubt(Doubt.UNKNOWN_CODE, copy.isHandedOnWith(null) || copy.isFromFactory())
        .doubt(
            Doubt.INTENT,
            copy.kind() == Copy.Kind.FIELDWISE && !copy.type().equals(copy.sourceType()))
        .doubt(
            Doubt.INTENT,
            !strict
                && forgotten.keySet().stream()
                    .map(field -> new WorkingState(program, field))
                    .allMatch(state -> state.isKeptUp() || state.isRenewedApartFrom(copy.taken())))
        .doubt(Doubt.INTENT, !strict && omissions.makesBlank(copy, forgotten.keySet()))
        .doubt(
            Doubt.INTENT,
            !strict
                && (copy.isAssignment() || program.members(flow.routine()).isHelper(flow.routine()))
                && forgotten.size() > 1
                && !Omissions.isNearlyAll(copy.taken().size(), forgotten.size()))
        // Code outside the module's own classes picks the fields that it needs.
        .doubt(Doubt.CLASS, !program.index().contains(copy.type()))
        .doubt(
            Doubt.CALLER,
            (!strict && flow.routine().isPrivate() && !flow.routine().isConstructor())
                || forgotten.keySet().stream()
                    .allMatch(field -> omissions.isLeftToItsClass(copy, field)))
        .repeatIf(omissions.areInherited(copy, forgotten.keySet()))
        .causedBy(List.of(copy.type(), forgotten.keySet()))
        .remedy(
            copy.isAssignment()
                ? null
                : new Remedy.CopyFields(copy, List.copyOf(forgotten.keySet())));
  }

  /** A method such as {@code round()} makes another value, and no copy. */
  private static boolean computesEveryField(Copy copy) {
    return copy.taken().stream().allMatch(field -> copy.valueOf(field).any(Path::isDerived));
  }
}
