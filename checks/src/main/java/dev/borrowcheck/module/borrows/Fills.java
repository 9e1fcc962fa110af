package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Rounds;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the objects that fill many slots of a container, and are then changed through one. */
public final class Fills {
  /** The effect that fills the slots, the object in them, and where that is changed. */
  public record Fill(Effect effect, Path object, Origin change) {}

  private final Program program;
  private final TypeFacts types;

  public Fills(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public List<Fill> in(Flow flow) {
    List<Fill> found = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      boolean inserts = effect.action().inserts() && effect.field() == null && effect.isNow();
      Fill fill = null;
      if ((effect.action() == Action.FILL && effect.where().isDirect())
          || (inserts && fillsInLoop(flow, effect))) {
        fill = changed(flow, effect, effect.value().only(), effect.target());
      } else if (effect.action() == Action.CALL && repeats(flow, effect)) {
        fill = changed(flow, effect, effect.operand(1).only(), null);
      }
      if (fill != null) {
        found.add(fill);
      }
    }
    return found;
  }

  private @Nullable Fill changed(
      Flow flow, Effect fill, @Nullable Path object, @Nullable Path container) {
    // What a lambda captures is one thing, however often the lambda is listed.
    if (object == null || object.root().code() != null || !Refills.canChange(object, types)) {
      return null;
    }
    Origin change = changeThroughSlot(flow, fill, object);
    change = change != null ? change : changeThroughField(flow, object, container);
    return change == null || isOneOfRanges(flow, fill, object)
        ? null
        : new Fill(fill, object, change);
  }

  /** A loop that stores one array or collection in slot after slot is a fill. */
  private boolean fillsInLoop(Flow flow, Effect insertion) {
    Path object = insertion.value().only();
    return object != null
        && object.isFresh()
        && insertion.where().isDirect()
        && (types.isMutableData(object.root().type())
            || (insertion.action() != Action.ADD && isBlank(flow, object)))
        && (insertion.action() == Action.ADD
            || (new Rounds(flow, insertion.at(), Routes.renewing(insertion.value()))
                    .vary(insertion.key())
                && (insertion.action() == Action.WRITE
                    || (insertion.action() == Action.PUT
                        && isBlank(flow, object)
                        && isForAllKeys(flow, insertion)))))
        && flow.routes()
                .next(
                    insertion,
                    again -> again.at() == insertion.at() && again.action() == insertion.action(),
                    Routes.renewing(insertion.value()).or(Routes.renewing(insertion.object())))
            != null;
  }

  /** Keys share a group on purpose, but a collection that is given nothing is no group yet. */
  private static boolean isBlank(Flow flow, Path object) {
    return flow.startsEmpty(object)
        && flow.firstOn(
                object,
                change -> change.action().mutates() && object.equals(change.object().name()))
            == null;
  }

  /** Whether a new map gets no value but one that is made once, which no one can mean. */
  private static boolean isForAllKeys(Flow flow, Effect put) {
    int made = put.value().get(0).root().index();
    return put.target().isFresh()
        && !flow.routes().leads(made, made)
        && flow.firstOn(put.target(), other -> other.action().inserts() && other.at() != put.at())
            == null;
  }

  private boolean repeats(Flow flow, Effect call) {
    Instruction.Call instruction = flow.callAt(call.at());
    Summary model =
        instruction == null || !instruction.method().isStatic()
            ? null
            : program.library().binding(instruction.shape());
    Value result = model == null ? null : model.result();
    return result != null && result.any(made -> made.madeAs(Trait.REPEATED));
  }

  private static @Nullable Origin changeThroughSlot(Flow flow, Effect fill, Path object) {
    Effect change =
        flow.routes()
            .next(
                fill,
                effect ->
                    effect.action().mutates()
                        && isPartOf(effect.target(), object, effect.heap())
                        && !object.equals(effect.object().name())
                        && !effect
                            .object()
                            .any(
                                other ->
                                    other.isFresh() && !isPartOf(other, object, effect.heap())),
                at -> false);
    return change == null ? null : change.where().origin();
  }

  private static boolean isPartOf(Path part, Path whole, Heap heap) {
    return part.startsWith(whole)
        || (part.isFresh()
            && Reach.from(Value.of(whole), heap).stream()
                .anyMatch(reach -> reach.object().equals(part) && !reach.isPast(Step::isContent)));
  }

  /** The container ends up in a field whose elements the class changes and does not replace. */
  private @Nullable Origin changeThroughField(Flow flow, Path object, @Nullable Path container) {
    List<VarSymbol> fields = new ArrayList<>();
    if (container != null && container.field() != null) {
      fields.add(container.field());
    }
    Heap heap = flow.heap();
    for (Path owner : List.of(flow.roots().self(), flow.roots().statics())) {
      for (Step step : heap.stepsWritten(owner)) {
        if (step.field() != null
            && heap.read(heap.read(owner, step), Step.ELEMENT).contains(object)) {
          fields.add(step.field());
        }
      }
    }
    for (VarSymbol field : fields) {
      List<FieldUse> changes = program.facts(field).changes();
      for (FieldUse change :
          Stream.concat(changes.stream(), program.facts(field).outsideChanges().stream())
              .toList()) {
        if (change.isAtOrUnder(List.of(Step.ELEMENT))
            && !change.effect().object().any(Path::isFresh)
            && (object.isFresh() || changes.stream().noneMatch(Fills::replacesElement))) {
          return change.origin();
        }
      }
    }
    return null;
  }

  private static boolean replacesElement(FieldUse change) {
    return change.within().isEmpty() && change.effect().action() == Action.WRITE;
  }

  /** Whether slots share on purpose, since each range of an array has an object of its own. */
  private static boolean isOneOfRanges(Flow flow, Effect fill, Path object) {
    return isOfRange(fill)
        && flow.firstOn(
                fill.target(),
                other ->
                    isOfRange(other)
                        && other.value().any(Path::isFresh)
                        && !other.value().contains(object))
            != null;
  }

  private static boolean isOfRange(Effect fill) {
    return fill.action() == Action.FILL && !fill.key().contains(Path.UNKNOWN);
  }
}
