package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.Nullness;
import dev.borrowcheck.module.fields.PointsTo;

/**
 * A value to be copied.
 *
 * @param value the objects that it may be
 * @param type the static type of the expression for it
 * @param depth how many levels of elements must be copied too
 */
public record Original(
    Value value, Heap heap, Type type, int depth, boolean nullable, Purpose purpose) {

  /** The value of a field, which has a type as seen from the place of the copy. */
  public static Original ofField(
      VarSymbol field, Type type, int depth, Purpose purpose, Program program) {
    return new Original(
        Value.of(pathOf(field)),
        Heap.EMPTY,
        type,
        depth,
        new Nullness(program).mayBeNull(field),
        purpose);
  }

  /** The value of a field of any object. */
  public static Path pathOf(VarSymbol field) {
    return new Path(Root.of(Root.Kind.THIS, -1, field.owner.type)).then(Step.field(field));
  }

  /** The same objects, as another expression gives them. */
  public Original at(TreePath expression, Flow flow, int instruction, Program program) {
    return new Original(
        value,
        heap,
        Syntax.type(expression.getLeaf()),
        depth,
        NullCheck.isNeeded(expression, Value.UNKNOWN, flow, instruction, program),
        purpose);
  }

  public Original element(Program program) {
    Value elements = heap.read(value, Step.ELEMENT);
    Type elementType = program.types().typeOf(type, Step.ELEMENT);
    return new Original(
        elements, heap, elementType, depth - 1, mayHoldNull(elements, program), purpose);
  }

  private boolean mayHoldNull(Value elements, Program program) {
    for (Path object : Views.shown(value, heap)) {
      Path holder = PointsTo.lastField(object);
      if (holder == null
          || program.facts(NoFix.ifNull(holder.field())).uses().stream()
              .anyMatch(use -> insertsNull(use, object.depth() - holder.depth(), program))) {
        return true;
      }
    }
    if (type.hasTag(TypeTag.ARRAY)) {
      return !new Provenance(program, value, heap)
          .all(made -> made.tree() instanceof NewArrayTree array && hasAllRows(array));
    }
    return !new Provenance(program, elements, heap).isComplete();
  }

  private static boolean hasAllRows(NewArrayTree array) {
    return array.getInitializers() == null
        ? array.getDimensions().size() > 1
        : array.getInitializers().stream().allMatch(NewArrayTree.class::isInstance);
  }

  private static boolean insertsNull(FieldUse use, int level, Program program) {
    Effect insertion = use.effect();
    // An element that moves from one slot to another has no term, and adds no null.
    Value value = insertion.value();
    return insertion.action().inserts()
        && use.within().size() == level
        && (value.isEmpty()
            || (value.term() instanceof Path
                && new Nullness(program)
                    .mayBeNull(value, insertion.condition(), use.flow(), insertion.at())));
  }

  /** A word for the value, to name a method after: its field, if the method suits that alone. */
  String noun(boolean isSpecific, TypeFacts types) {
    Path object = Views.shown(value, heap).only();
    VarSymbol field = object == null ? null : object.field();
    if (field != null && isSpecific && !type.hasTag(TypeTag.ARRAY)) {
      return Draft.capitalised(field.name.toString());
    }
    return type.hasTag(TypeTag.ARRAY) ? "Array" : NoFix.ifNull(types.classOf(type)).name.toString();
  }
}
