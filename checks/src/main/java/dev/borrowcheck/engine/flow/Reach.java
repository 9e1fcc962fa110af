package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An object that whoever gets a value can reach: the value itself, or something in the views,
 * copies and wrappers that the body built around it.
 *
 * @param value the value that {@code object} is one alternative of
 * @param holder the new object that refers to it, by {@code step}; none for the value itself
 */
public record Reach(Path object, Value value, @Nullable Reach holder, @Nullable Step step) {
  private static final int MAX_OBJECTS = 4096;

  /** Everything reachable from a value, nearest first. */
  public static List<Reach> from(Value value, Heap heap) {
    List<Reach> found = new ArrayList<>();
    Set<Path> opened = new HashSet<>();
    for (Path object : value) {
      found.add(new Reach(object, value, null, null));
    }
    for (int i = 0; i < found.size() && found.size() < MAX_OBJECTS; i++) {
      Reach holder = found.get(i);
      if (holder.object.isFresh() && opened.add(holder.object)) {
        for (Step step : stepsFrom(holder.object, heap)) {
          Value held = heap.read(holder.object, step);
          for (Path object : held) {
            if (!object.isDerived() && (object.isRoot() || !object.startsWith(holder.object))) {
              found.add(new Reach(object, held, holder, step));
            }
          }
        }
      }
    }
    return found;
  }

  /** Whether a value comes from a parameter, or is made around something that does. */
  public static boolean includesParameter(Value value, Heap heap) {
    return from(value, heap).stream().anyMatch(reach -> reach.object.start().isParameter());
  }

  private static List<Step> stepsFrom(Path object, Heap heap) {
    List<Step> steps = new ArrayList<>(heap.stepsWritten(object));
    boolean isCopy = steps.remove(Step.SOURCE);
    steps.remove(Step.ISSUER);
    steps.remove(Step.AFTER);
    steps.remove(Step.CURSOR);
    steps.remove(Step.ORDER);
    if (object.madeAs(Trait.ENTRY)) {
      steps.remove(Step.BACKING);
    }
    if (isCopy && !steps.contains(Step.ELEMENT)) {
      steps.add(Step.ELEMENT);
    }
    return steps;
  }

  /** Whether any new object on the way here passes a test. */
  public boolean isWithin(Predicate<Path> test) {
    return holder != null && (test.test(holder.object) || holder.isWithin(test));
  }

  /** Whether any step on the way here passes a test. */
  public boolean isPast(Predicate<Step> test) {
    return holder != null && step != null && (test.test(step) || holder.isPast(test));
  }

  /** Whether the way here leads through a variable that a lambda or a local class has captured. */
  public boolean isCaptured() {
    return isWithin(closure -> closure.root().code() != null) || isPast(Step::isVariable);
  }

  /** Whether the object is shown by a view, rather than held itself. */
  public boolean isViewed() {
    return Step.BACKING.equals(step);
  }

  /** The outermost of the views that show the object; the object itself if none does. */
  public Reach outermostView() {
    return holder != null && isViewed() ? holder.outermostView() : this;
  }

  /** Whether a view on the way to the object has a trait. */
  public boolean isViewedAs(Trait trait) {
    return holder != null
        && isViewed()
        && (holder.object.madeAs(trait) || holder.isViewedAs(trait));
  }

  /** Whether the object can be changed by way of the value. */
  public boolean isWritable() {
    return !isViewedAs(Trait.READ_ONLY)
        && !isViewedAs(Trait.LAZY)
        && !isWithin(view -> view.madeAs(Trait.FROZEN));
  }

  /** Whether the value is the object, or only views of it. */
  public boolean isBare() {
    return outermostView().holder == null;
  }

  /** Whether the value is of no use once the object, a resource, is closed. */
  public boolean needsItOpen(TypeFacts types) {
    boolean isResource = types.is(object, Trait.RESOURCE);
    if (holder == null || step == null) {
      return isResource;
    } else if (step.isLink()) {
      return !step.equals(Step.RECEIVER)
          && (isResource || !step.equals(Step.BACKING))
          && !holder.isWithin(outer -> outer.root().code() != null);
    }
    return isResource && holder.object.root().code() == null && !step.equals(Step.KEY);
  }
}
