package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the buffers that one callback of a handler keeps, and another empties for the next item, as
 * a SAX handler does with {@code rows.add(row)} and {@code row.clear()}.
 */
public final class HandlerBuffers {
  /** The insertion, the field that holds the buffer, and where that is emptied. */
  public record Kept(Effect insertion, VarSymbol buffer, FieldUse reset) {}

  private final Program program;

  public HandlerBuffers(Program program) {
    this.program = program;
  }

  /**
   * Whether a method is there for an interface's or a superclass's user to call, again and again.
   */
  public boolean isCallback(MethodSymbol routine) {
    return !routine.isStatic()
        && !routine.isConstructor()
        && routine.getReturnType().hasTag(TypeTag.VOID)
        && !program.contract(routine).overridden().isEmpty()
        && !program.contract(routine).closes();
  }

  public List<Kept> in(Flow flow) {
    List<Kept> found = new ArrayList<>();
    for (Effect insertion :
        isCallback(flow.routine()) ? flow.effects(Action.ADD) : List.<Effect>of()) {
      Path object = insertion.value().only();
      VarSymbol buffer =
          object != null && object.depth() == 1 && object.parent().isThis() ? object.field() : null;
      if (object != null
          && buffer != null
          && buffer.owner instanceof ClassSymbol
          && insertion.isNow()
          && insertion.target().root().isInput()
          && program.types().isMutableData(buffer.type)
          && flow.body().loads(object.step())
          && program.facts(buffer).isFixed()
          && program.facts(buffer).isAlwaysMadeHere()
          && !isTakenOutAgain(insertion)) {
        program.facts(buffer).changes().stream()
            .filter(
                reset ->
                    reset.effect().action() == Action.CLEAR
                        && reset.within().isEmpty()
                        && reset.effect().occurrence().undecided().isAlways()
                        && !reset.routine().equals(flow.routine())
                        && isCallback(reset.routine()))
            .findFirst()
            .ifPresent(reset -> found.add(new Kept(insertion, buffer, reset)));
      }
    }
    return found;
  }

  private boolean isTakenOutAgain(Effect insertion) {
    VarSymbol container = insertion.target().field();
    return container == null
        || !(container.owner instanceof ClassSymbol)
        || program.facts(container).changes().stream()
            .anyMatch(
                change ->
                    change.within().isEmpty()
                        && (change.effect().action() == Action.REMOVE
                            || change.effect().action() == Action.CLEAR));
  }
}
