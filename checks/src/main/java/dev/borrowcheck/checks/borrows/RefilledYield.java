package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of RepeatedAlias in which an iterator gives a new object each time, and all of them show
 * one array that it fills again for the next.
 */
public final class RefilledYield extends Check {
  public RefilledYield(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return yields(routine.symbol())
        && types.instanceFields(routine.symbol().enclClass()).stream()
            .anyMatch(field -> field.type.hasTag(TypeTag.ARRAY));
  }

  private boolean yields(MethodSymbol routine) {
    return routine.name.equals(routine.name.table.names.next)
        && routine.type.getParameterTypes().isEmpty()
        && types.extend(routine.enclClass(), types.symbols().iteratorType.tsym);
  }

  @Override
  protected void check(Flow flow) {
    if (!yields(flow.routine())) {
      return;
    }
    check(flow.result(), flow.heap());
    for (Path result : flow.result()) {
      // hasNext() often makes the element, and leaves it in a field.
      VarSymbol next = ownField(result);
      for (FieldUse store :
          next == null ? List.<FieldUse>of() : program.facts(next).assignments()) {
        check(store.effect().value(), store.effect().heap());
      }
    }
  }

  private void check(Value element, Heap heap) {
    for (Reach reach : Reach.from(element, heap)) {
      Reach wrapper = reach.holder();
      Trace made = wrapper == null ? null : wrapper.object().root().made();
      VarSymbol array = ownField(reach.object());
      FieldUse refill =
          made == null || array == null ? null : program.facts(array).filling().refill();
      if (made != null && array != null && refill != null) {
        report(
                made.origin(),
                array.name.toString(),
                "each element shows '" + array.name + "', which is filled again for the next one")
            .because("'" + array.name + "' is filled", refill.origin())
            .contradictory()
            .causedBy(array);
      }
    }
  }

  private static @Nullable VarSymbol ownField(Path object) {
    return object.isRoot() || !object.parent().isThis() ? null : object.field();
  }
}
