package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Instruction.Capture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * A routine as its source declares it, and how the parameters of its compiled method line up with
 * that. The compiler adds an enum constant's name and ordinal, the enclosing instance and captured
 * variables.
 *
 * @param first the position of the first declared parameter
 * @param captures by position, the added parameters that the object or closure holds on to
 */
record Signature(MethodSymbol routine, int first, SortedMap<Integer, Step> captures) {
  static Signature of(MethodSymbol routine) {
    return new Signature(routine, 0, Collections.emptySortedMap());
  }

  /** The index of the declared parameter at a position; negative for an added one. */
  int declared(int position) {
    return position < end() ? position - first : -1;
  }

  <T> List<T> declared(List<T> arguments) {
    return arguments.subList(first, end());
  }

  private int end() {
    return first + routine.type.getParameterTypes().size();
  }

  List<Capture> captured(List<Operand> arguments) {
    List<Capture> captured = new ArrayList<>();
    captures.forEach(
        (position, step) -> captured.add(new Capture(step, arguments.get(position).slot)));
    return captured;
  }
}
