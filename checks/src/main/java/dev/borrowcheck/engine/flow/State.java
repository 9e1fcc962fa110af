package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What holds at one point of a body. */
final class State {
  final Value[] variables;
  Heap heap;

  /** The locks held, outermost first. */
  List<Hold> locks;

  State(int variableCount) {
    this(new Value[variableCount], Heap.start(), List.of());
    Arrays.fill(variables, Value.NONE);
  }

  private State(Value[] variables, Heap heap, List<Hold> locks) {
    this.variables = variables;
    this.heap = heap;
    this.locks = locks;
  }

  @SuppressWarnings("ShallowCopy") // The heaps of one body are meant to share their numbering.
  State copy() {
    Value[] same = new Value[variables.length];
    System.arraycopy(variables, 0, same, 0, same.length);
    return new State(same, heap, locks);
  }

  /**
   * Widens this state to cover another, and tells whether it changed. A variable whose value
   * depends on the way here is named after the instruction {@code at}.
   */
  boolean absorb(State other, Roots roots, int at) {
    boolean changed = false;
    for (int slot = 0; slot < variables.length; slot++) {
      Value mine = variables[slot];
      Value theirs = other.variables[slot];
      if (!mine.equals(theirs)) {
        Value joined = mine.or(theirs);
        if (joined.name() == null) {
          Path only = joined.only();
          joined = joined.named(only != null && only.isDefinite() ? only : roots.name(at, slot));
        }
        changed |= !joined.equals(mine);
        variables[slot] = joined;
      }
    }
    Heap joined = heap.or(other.heap);
    changed |= !joined.equals(heap);
    heap = joined;
    if (!locks.isEmpty() && !other.locks.containsAll(locks)) {
      locks = locks.stream().filter(other.locks::contains).toList();
      changed = true;
    }
    return changed;
  }

  /** Reads a place in a heap, noting the locks that are held as the reference is taken. */
  Value load(Heap from, Value objects, Step step) {
    Value value = from.read(objects, step);
    if (step.kind() != Step.Kind.FIELD) {
      return value;
    }
    // To read a field anew is not to keep what was once stored there under a lock.
    boolean isAnew =
        locks.isEmpty()
            && !value.takenUnder().isEmpty()
            && objects.takenUnder().isEmpty()
            && !objects.any(Path::isFresh);
    return isAnew ? value.takenFreely() : value.takenUnder(locks);
  }

  void lock(Hold lock) {
    List<Hold> more = new ArrayList<>(locks);
    more.add(lock);
    locks = more;
  }

  /** Gives up a lock, and tells whether it was held. */
  boolean unlock(Hold lock) {
    int index = locks.lastIndexOf(lock);
    if (index >= 0) {
      List<Hold> fewer = new ArrayList<>(locks);
      fewer.remove(index);
      locks = fewer;
    }
    return index >= 0;
  }

  void leaveMonitors(int keep) {
    List<Hold> kept = new ArrayList<>();
    int monitors = 0;
    for (Hold lock : locks) {
      if (lock.kind() != Hold.Kind.MONITOR || monitors++ < keep) {
        kept.add(lock);
      }
    }
    if (kept.size() < locks.size()) {
      locks = kept;
    }
  }

  /**
   * The state in which a handler starts. It knows nothing of the clones in the making, or one that
   * is given up half-made would seem, where the routes meet again, to be the finished one.
   */
  @SuppressWarnings("ShallowCopy") // As for copy().
  State thrown() {
    State thrown = copy();
    heap.objects().forEach(thrown::forgetIfClone);
    return thrown;
  }

  private void forgetIfClone(Path object) {
    if (object.isRoot()
        && object.root().kind() == Root.Kind.FRESH
        && object.root().traits().isEmpty()
        && heap.linked(object, Step.SOURCE).any(Path::isRoot)) {
      heap = heap.without(object);
    }
  }

  /** Forgets a value that has turned out to be null, wherever it is held. */
  void assumeNull(Value value) {
    for (int slot = 0; slot < variables.length; slot++) {
      if (variables[slot].isSameAs(value)) {
        variables[slot] = Value.NONE;
      }
    }
    for (Path object : value) {
      forgetIfClone(object);
    }
    Path name = value.name();
    if (name == null || name.isRoot() || name.field() == null) {
      return;
    }
    Step field = name.step();
    for (Path object : heap.objects()) {
      if (object.isFresh() && heap.read(object, field).isSameAs(value)) {
        heap = heap.set(object, field, Value.NONE);
      }
    }
    if (heap.read(name.parent(), field).hasSamePaths(value)) {
      heap = heap.set(name.parent(), field, Value.NONE);
    }
  }
}
