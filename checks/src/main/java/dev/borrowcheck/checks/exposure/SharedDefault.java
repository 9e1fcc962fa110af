package dev.borrowcheck.checks.exposure;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.Defaults;
import java.util.List;
import java.util.Objects;

/** The part of ExposedMutableState in which every object gets one constant, and changes it. */
public final class SharedDefault extends Check {
  private final Defaults defaults = new Defaults(program);

  public SharedDefault(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    Outline outline = routine.outline();
    return !outline.assigned().isEmpty()
        && defaults.inReach(outline).stream()
            .anyMatch(
                constant ->
                    outline.assigned().stream().anyMatch(field -> mayHold(field, constant)));
  }

  private boolean mayHold(VarSymbol field, VarSymbol constant) {
    return !field.isStatic()
        && !types.isInert(field.type)
        && (defaults.isConstantData(constant)
            || types.extend(types.classOf(constant.type), field.type.tsym));
  }

  @Override
  protected void check(Flow flow) {
    for (Defaults.Default shared : defaults.in(flow)) {
      String field = Objects.requireNonNull(shared.store().storedField()).name.toString();
      report(
              flow,
              shared.store(),
              field,
              "'"
                  + field
                  + "' gets the constant '"
                  + shared.constant().name
                  + "' itself, so a change to one object reaches all")
          .because("'" + field + "' is changed in place", shared.change().origin())
          .contradictory()
          .causedBy(List.of(field, shared.constant()));
    }
  }
}
