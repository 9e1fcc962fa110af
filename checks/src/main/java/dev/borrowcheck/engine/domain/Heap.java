package dev.borrowcheck.engine.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a body has written so far. A place that it has not written holds what it held at the start,
 * which the longer path names. Immutable, and cheap to keep for every instruction: the heaps of one
 * body share all chunks that they have in common.
 */
public final class Heap {
  public static final Heap EMPTY = new Heap(new ArrayList<>(), new Contents[0][]);

  private static final int CHUNK = 8;
  private static final Contents[] BLANK = blankChunk();

  /** Bounds the walk along views of views, which loops can close into a ring. */
  private static final int MAX_LINKS = 6;

  /** The objects that any heap of the body has written to, each at its {@link Path#place}. */
  private final List<Path> numbered;

  private final Contents[][] chunks;

  private Heap(List<Path> numbered, Contents[][] chunks) {
    this.numbered = numbered;
    this.chunks = chunks;
  }

  /** An empty heap to write to. Only heaps that descend from the same one can be joined. */
  public static Heap start() {
    return new Heap(new ArrayList<>(), EMPTY.chunks);
  }

  /** The objects written to, in the order of their first write. */
  public List<Path> objects() {
    List<Path> written = new ArrayList<>();
    for (int i = 0; i < Math.min(numbered.size(), chunks.length * CHUNK); i++) {
      if (contents(i).size() > 0) {
        written.add(numbered.get(i));
      }
    }
    return written;
  }

  public List<Step> stepsWritten(Path object) {
    return contents(object).steps();
  }

  public @Nullable Value written(Path object, Step step) {
    return contents(object).get(step);
  }

  /** Where a link leads, such as from a view to its backing; nowhere if it was never set. */
  public Value linked(Path object, Step link) {
    Value value = written(object, link);
    return value == null ? Value.NONE : value;
  }

  public Value read(Path object, Step step) {
    return read(object, step, MAX_LINKS);
  }

  public Value read(Value objects, Step step) {
    Value result = Value.NONE;
    boolean isUntouched = true;
    for (int i = 0; i < objects.size(); i++) {
      Path object = objects.get(i);
      Value held = read(object, step);
      isUntouched &= held.equals(Value.of(object.then(step)));
      result = result.or(held.onlyIf(objects.guard(i)));
    }
    Path name = objects.name();
    if (step.isContent()) {
      result = result.isUnset() ? result : result.named(null).withTerm(Constant.ANY);
    } else if (name != null && result.name() == null && !result.isEmpty()) {
      result = result.named(name.then(step));
    }
    // Two reads of 'e.flag' agree, whichever element 'e' is.
    if (isUntouched
        && !step.isContent()
        && !step.isDerived()
        && !objects.isEmpty()
        && result.term().equals(Constant.ANY)
        && objects.term() instanceof Path holder) {
      result = result.withTerm(holder.then(step));
    }
    return result.takenUnder(objects.takenUnder());
  }

  public Value read(Value objects, List<Step> steps) {
    Value value = objects;
    for (Step step : steps) {
      value = read(value, step);
    }
    return value;
  }

  private Value read(Path object, Step step, int links) {
    if (step.isDerived()) {
      return derivedFrom(object, links);
    }
    if (step.equals(Step.SIZE) && written(object, Step.BACKING) != null) {
      // A view may show any part of what backs it.
      return Value.PLAIN;
    }
    Value value = written(object, step);
    if (value == null) {
      value = unwritten(object, step, links);
    }
    return value == null ? Value.of(object.then(step)) : value;
  }

  /** What a place holds before it is written; null for the blank places of a new object. */
  private @Nullable Value unwritten(Path object, Step step, int links) {
    if (step.equals(Step.SIZE) && (object.madeAs(Trait.EMPTY) || object.madeAs(Trait.SINGLE))) {
      return Value.ofTerm(Constant.of(object.madeAs(Trait.SINGLE)));
    } else if (!object.isFresh() || step.isState()) {
      return Value.of(InnerObjects.follow(object, step));
    }
    if (links == 0 || step.isLink()) {
      return null;
    }
    Value result = null;
    for (Path source : linked(object, Step.SOURCE)) {
      // Not read(): what the source held was copied over then, and it may have changed since.
      result = either(result, unwritten(source, step, links - 1));
    }
    if (step.isContent() && !object.madeAs(Trait.FROZEN)) {
      for (Path backing : linked(object, Step.BACKING)) {
        result = either(result, read(backing, step, links - 1));
      }
    }
    return result;
  }

  /** The size of a view is derived from what it shows. */
  private Value derivedFrom(Path object, int links) {
    Value backing = linked(object, Step.BACKING);
    if (links == 0 || backing.isEmpty()) {
      return Value.of(object.then(Step.DERIVED));
    }
    Value result = Value.NONE;
    for (Path shown : backing) {
      result = result.or(derivedFrom(shown, links - 1));
    }
    return result;
  }

  private static @Nullable Value either(@Nullable Value first, @Nullable Value second) {
    return first == null ? second : second == null ? first : first.or(second);
  }

  /** Replaces what one place holds. */
  public Heap set(Path object, Step step, Value value) {
    if (object.isUnknown() || object.isDerived()) {
      return this;
    }
    Contents contents = contents(object).with(step, value);
    if (step.equals(Step.SOURCE)) {
      contents = copyInto(contents, value, object.mayBeClone());
    }
    return with(object, contents);
  }

  /** Replaces what several places of one object hold. */
  public Heap set(Path object, List<Step> steps, List<Value> values) {
    if (contents(object).size() == 0
        && !steps.contains(Step.SOURCE)
        && !object.isUnknown()
        && !object.isDerived()) {
      return with(object, Contents.of(steps, values));
    }
    Heap heap = this;
    for (int i = 0; i < steps.size(); i++) {
      heap = heap.set(object, steps.get(i), values.get(i));
    }
    return heap;
  }

  /** A clone takes fields too; {@code new ArrayList<>(view)} takes only the contents. */
  private Contents copyInto(Contents blank, Value sources, boolean takesFields) {
    Contents copy = blank;
    for (Path source : sources) {
      for (Step step : stepsWritten(source)) {
        boolean isTaken = takesFields ? !step.isLink() && !step.isState() : step.isContent();
        if (isTaken && copy.get(step) == null) {
          copy = copy.with(step, read(sources, step));
        }
      }
    }
    return copy;
  }

  /** Adds to what one place may hold. */
  public Heap add(Path object, Step step, Value value) {
    Value old = written(object, step);
    if (old == null) {
      old = unwritten(object, step, MAX_LINKS);
    }
    Value added = step.isContent() && !value.isUnset() ? value.withTerm(Constant.ANY) : value;
    return set(object, step, old == null ? added : old.or(added));
  }

  /** Assigns through a reference, replacing the old value only if the place is certain. */
  public Heap assign(Value objects, Step step, Value value) {
    Path only = objects.only();
    if (only != null && only.isDefinite() && !step.isContent()) {
      return set(only, step, value);
    }
    Heap heap = this;
    for (Path object : value.isEmpty() && step.isContent() ? Value.NONE : objects) {
      heap =
          heap.add(
              object,
              step,
              step.isContent() || step.isLink() ? value : value.withTerm(Constant.ANY));
      for (Path backing : step.isContent() ? linked(object, Step.BACKING) : Value.NONE) {
        heap = heap.add(backing, step, value);
      }
    }
    return heap;
  }

  /** Forgets an object's contents, because a loop makes it anew. */
  public Heap without(Path object) {
    return with(object, Contents.NONE);
  }

  /** Joins what one place holds on two routes. */
  public interface Join {
    /** Returns {@code mine} itself if the other adds nothing. */
    Value of(Path object, Step step, Value mine, Value theirs);
  }

  /** The heap after either this one or the other. Returns this very heap if nothing is added. */
  public Heap or(Heap other, Join join) {
    Heap joined = this;
    for (int c = 0; c < Math.max(chunks.length, other.chunks.length); c++) {
      if (chunk(c) == other.chunk(c)) {
        continue;
      }
      for (int i = c * CHUNK; i < (c + 1) * CHUNK; i++) {
        if (contents(i) != other.contents(i)) {
          Path object = numbered.get(i);
          joined = joined.with(object, join(object, other, join));
        }
      }
    }
    return joined;
  }

  private Contents join(Path object, Heap other, Join join) {
    Contents mine = contents(object);
    Contents theirs = other.contents(object);
    Contents joined = mine;
    for (int i = 0; i < mine.size(); i++) {
      Step step = mine.step(i);
      Value alternative = theirs.get(step);
      alternative = alternative != null ? alternative : other.unwritten(object, step, MAX_LINKS);
      joined =
          joined.with(
              step,
              alternative == null
                  ? orBlank(mine.value(i))
                  : join.of(object, step, mine.value(i), alternative));
    }
    for (int i = 0; i < theirs.size(); i++) {
      Step step = theirs.step(i);
      if (mine.get(step) == null) {
        Value before = unwritten(object, step, MAX_LINKS);
        joined =
            joined.with(
                step,
                before == null
                    ? orBlank(theirs.value(i))
                    : join.of(object, step, before, theirs.value(i)));
      }
    }
    return joined;
  }

  /**
   * A new object's field keeps its default on the other route, if the object is made there at all.
   */
  private static Value orBlank(Value value) {
    return value.isUnset() || !(value.term() instanceof Constant)
        ? value
        : value.withTerm(Constant.ANY);
  }

  private Contents contents(Path object) {
    int place = object.place;
    boolean isOfThisBody = place >= 0 && place < numbered.size() && numbered.get(place) == object;
    return isOfThisBody ? contents(place) : Contents.NONE;
  }

  private Contents contents(int number) {
    return chunk(number / CHUNK)[number % CHUNK];
  }

  private Contents[] chunk(int index) {
    return index < chunks.length ? chunks[index] : BLANK;
  }

  @SuppressWarnings("ShallowCopy") // The heaps of one body are meant to share their numbering.
  private Heap with(Path object, Contents contents) {
    if (contents(object) == contents) {
      return this;
    }
    if (object.place < 0) {
      object.place = numbered.size();
      numbered.add(object);
    }
    int number = object.place;
    int index = number / CHUNK;
    Contents[][] copy = new Contents[Math.max(chunks.length, index + 1)][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = chunk(i);
    }
    copy[index] = new Contents[CHUNK];
    System.arraycopy(chunk(index), 0, copy[index], 0, CHUNK);
    copy[index][number % CHUNK] = contents;
    return new Heap(numbered, copy);
  }

  private static Contents[] blankChunk() {
    Contents[] chunk = new Contents[CHUNK];
    Arrays.fill(chunk, Contents.NONE);
    return chunk;
  }
}
