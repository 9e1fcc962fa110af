package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells which operands of a routine, or elements of them, are one object that is filled again for
 * the next.
 */
public final class ReusedOperands {
  private final Program program;
  private final TypeFacts types;

  public ReusedOperands(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public boolean mayBeIn(MethodSymbol routine) {
    return program.library().callback(routine) != null
        || routine.type.getParameterTypes().stream().anyMatch(this::yieldsObjects);
  }

  /** Those that a framework's model names, and what an iterator of the module's own gives. */
  public List<Path> in(Flow flow) {
    List<Path> reused = new ArrayList<>();
    Summary framework = program.library().callback(flow.routine());
    for (Effect refill : framework == null ? List.<Effect>of() : framework.effects()) {
      if (refill.action() == Action.WRITE) {
        reused.add(flow.roots().restate(refill.target()));
      }
    }
    for (Path iterator : framework == null ? flow.roots().parameters() : List.<Path>of()) {
      if (yieldsObjects(iterator.root().type())
          && program
              .pointsTo()
              .any(iterator, Heap.EMPTY, held -> refillsItsElement(held.object()))) {
        reused.add(iterator.then(Step.ELEMENT));
      }
    }
    return reused;
  }

  private boolean yieldsObjects(Type type) {
    if (!type.tsym.equals(types.symbols().iteratorType.tsym)) {
      return false;
    }
    Type element = types.typeOf(type, Step.ELEMENT);
    ClassSymbol known = types.classOf(element);
    return known != null && !types.isInert(element) && program.index().contains(known);
  }

  /**
   * As in {@code next() { current.value = in.read(); return current; }}, where the field keeps its
   * object.
   */
  private boolean refillsItsElement(Path iterator) {
    ClassSymbol type =
        iterator.isRoot() && iterator.root().kind() == Root.Kind.NEW
            ? types.classOf(iterator.root().type())
            : null;
    Symbol next =
        types
            .symbols()
            .iteratorType
            .tsym
            .members()
            .findFirst(types.symbols().iteratorType.tsym.name.table.names.next);
    Flow giver =
        type != null && next instanceof MethodSymbol declared
            ? program.flow(types.implementation(declared, type))
            : null;
    Path element = giver == null ? null : giver.result().only();
    VarSymbol field =
        element != null && element.depth() == 1 && element.parent().isThis()
            ? element.field()
            : null;
    return giver != null
        && element != null
        && field != null
        && field.owner instanceof ClassSymbol
        && giver.firstOn(element, change -> change.action().mutates()) != null
        && program.facts(field).isFixed();
  }
}
