package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks through live views. */
public final class Views {
  private Views() {}

  /** The views that a value is or is built on, outermost first. */
  public static List<Path> chain(Value value, Heap heap) {
    if (value.size() == 1 && heap.written(value.get(0), Step.BACKING) == null) {
      return List.of();
    }
    List<Path> views = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    List<Path> open = new ArrayList<>(value.paths());
    for (int i = 0; i < open.size(); i++) {
      Path object = open.get(i);
      Value backing = heap.linked(object, Step.BACKING);
      if (!backing.isEmpty() && seen.add(object)) {
        views.add(object);
        open.addAll(backing.paths());
      }
    }
    return views;
  }

  /** What a value shows: itself, or what lies under its views. */
  public static Value shown(Value value, Heap heap) {
    List<Path> views = chain(value, heap);
    if (views.isEmpty()) {
      return value;
    }
    Value shown = value.filter(object -> !views.contains(object));
    for (Path view : views) {
      shown =
          shown.or(
              heap.linked(view, Step.BACKING)
                  .filter(object -> heap.linked(object, Step.BACKING).isEmpty()));
    }
    return shown;
  }

  /** Whether a pipeline runs on several threads. */
  static boolean isParallel(Value pipeline, Heap heap) {
    for (Path stage : chain(pipeline, heap)) {
      if (stage.madeAs(Trait.PARALLEL) || stage.madeAs(Trait.SEQUENTIAL)) {
        return stage.madeAs(Trait.PARALLEL);
      }
    }
    return false;
  }

  /** What is being iterated while a callback of a collection or pipeline runs. */
  static Value iterated(Value source, Heap heap) {
    boolean buffered = chain(source, heap).stream().anyMatch(stage -> stage.madeAs(Trait.BUFFERED));
    return buffered ? Value.NONE : shown(source, heap);
  }

  /** The object from which each field is taken, as in {@code new Point(origin.x, origin.y)}. */
  public static @Nullable Path alike(Path copy, Heap heap) {
    Set<Path> originals = new HashSet<>();
    for (Step step : heap.stepsWritten(copy)) {
      Path part = heap.read(copy, step).only();
      originals.add(
          part != null && part.field() != null && part.step().equals(step)
              ? part.parent()
              : Path.UNKNOWN);
    }
    return originals.size() == 1 && !originals.contains(Path.UNKNOWN)
        ? originals.iterator().next()
        : null;
  }
}
