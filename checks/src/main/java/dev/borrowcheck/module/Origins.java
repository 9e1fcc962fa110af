package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.leads.Lead;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds out what kind of object a path leads to, by seeing what its class puts there. */
public final class Origins {
  /** An object, with the heap of the body that put it in place. */
  public record Held(Path object, Heap heap) {
    /** The object and all that lies under it, if it is a view. */
    public List<Path> layers() {
      Value value = Value.of(object);
      List<Path> layers = new ArrayList<>(Views.chain(value, heap));
      layers.addAll(Views.shown(value, heap).paths());
      return layers;
    }
  }

  private final Program program;

  Origins(Program program) {
    this.program = program;
  }

  /** The objects that may be at a path; the path itself if nothing more is known. */
  public List<Held> of(Path path, Heap heap) {
    Path holder = lastField(path);
    if (holder == null) {
      return List.of(new Held(path, heap));
    }
    List<Held> found =
        within(Objects.requireNonNull(holder.field()), path.stepsAfter(holder.depth()));
    return found.isEmpty() ? List.of(new Held(path, heap)) : found;
  }

  /** The longest prefix of a path that ends in a field of a class. */
  public static @Nullable Path lastField(Path path) {
    for (Path at = path; !at.isRoot(); at = at.parent()) {
      VarSymbol field = at.field();
      if (field != null) {
        return field.owner instanceof ClassSymbol ? at : null;
      }
    }
    return null;
  }

  /** The objects that a class puts in a field, or at some steps within it. */
  public List<Held> within(VarSymbol field, List<Step> steps) {
    FieldFacts facts = program.facts(field);
    List<Held> found = new ArrayList<>();
    for (Use assignment : facts.assignments()) {
      add(assignment.effect().value(), steps, assignment.effect().heap(), field, found);
    }
    for (Use use : steps.isEmpty() ? List.<Use>of() : facts.uses(Lead.INSERTS)) {
      List<Step> within = use.within();
      Effect effect = use.effect();
      boolean fillsOnTheWay =
          within.size() < steps.size() && steps.subList(0, within.size()).equals(within);
      if (effect.action().inserts() && effect.field() == null && fillsOnTheWay) {
        add(
            effect.value(),
            steps.subList(within.size() + 1, steps.size()),
            effect.heap(),
            field,
            found);
      }
    }
    return found;
  }

  private static void add(
      Value value, List<Step> steps, Heap heap, VarSymbol field, List<Held> found) {
    for (Path object : heap.read(value, steps)) {
      boolean isBlank = !object.isRoot() && object.root().isFresh();
      if (!isBlank && !object.has(Step.field(field))) {
        found.add(new Held(object, heap));
      }
    }
  }

  /** The sibling that the field at a path always holds a view of, if there is one. */
  public @Nullable Path viewedBy(Path path) {
    VarSymbol field = path.field();
    Step viewed = null;
    for (Use assignment :
        field == null || !(field.owner instanceof ClassSymbol)
            ? List.<Use>of()
            : program.facts(field).assignments()) {
      Effect store = assignment.effect();
      Path shown = Views.shown(store.value(), store.heap()).only();
      Step sibling =
          shown == null || store.value().contains(shown) ? null : siblingHolding(shown, store);
      if (sibling == null || (viewed != null && !viewed.equals(sibling))) {
        return null;
      }
      viewed = sibling;
    }
    return viewed == null ? null : path.parent().then(viewed);
  }

  private static @Nullable Step siblingHolding(Path object, Effect store) {
    for (Step step : store.heap().stepsWritten(store.target())) {
      if (store.heap().read(store.target(), step).contains(object)) {
        return step;
      }
    }
    return object.field() != null && object.parent().equals(store.target()) ? object.step() : null;
  }

  /** Whether any object that may be at a path has a trait, or is a view of one that has. */
  public boolean mayBe(Path path, Heap heap, Trait trait) {
    if (program.types().is(path, trait)) {
      return true;
    }
    for (Held held : of(path, heap)) {
      for (Path layer : held.layers()) {
        if (program.types().is(layer, trait)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether threads may share whatever is at a path without a lock of their own. */
  public boolean mayBeThreadSafe(Path path, Heap heap) {
    return mayBe(path, heap, Trait.THREAD_SAFE) || mayBe(path, heap, Trait.SYNCHRONIZED);
  }

  /** Whether whatever is at a path refuses changes, or has nothing to change. */
  public boolean isUnchangeable(Path path, Heap heap) {
    TypeFacts types = program.types();
    Predicate<Path> refuses =
        object ->
            types.is(object, Trait.READ_ONLY)
                || types.isInert(object)
                || object.madeAs(Trait.EMPTY);
    return refuses.test(path) || always(path, heap, refuses, 3);
  }

  /** Whether the class in sight makes every object that may be at a path. */
  public boolean isMadeInSight(Path path, Heap heap) {
    return of(path, heap).stream().allMatch(held -> held.layers().stream().allMatch(Path::isFresh));
  }

  /** Whether all objects that may be at a path pass a test, following constants to their values. */
  public boolean always(Path path, Heap heap, Predicate<Path> test, int hops) {
    for (Held held : of(path, heap)) {
      Path object = held.object();
      if (!test.test(object)
          && (hops == 0 || object.equals(path) || !always(object, held.heap(), test, hops - 1))) {
        return false;
      }
    }
    return true;
  }
}
