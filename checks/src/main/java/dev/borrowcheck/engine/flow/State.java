package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What holds at one point of a body. */
final class State {
  /** The last store into a container, so that {@code a[i] = x; a[i]} gives {@code x} alone. */
  record Slot(Value container, Term key, Value value) {}

  final Value[] variables;
  Heap heap;
  Condition facts = Condition.ALWAYS;

  /** The locks held, outermost first. */
  List<Hold> locks;

  @Nullable Slot lastSlot;

  /** Whether code may have run that changes fields without the heap showing it. */
  boolean isDisturbed;

  State(int variableCount, Heap heap, List<Hold> locks) {
    this(new Value[variableCount], heap, locks);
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
    State copy = new State(same, heap, locks);
    copy.facts = facts;
    copy.lastSlot = lastSlot;
    copy.isDisturbed = isDisturbed;
    return copy;
  }

  /** Reads a place in a heap, noting the locks that are held as the reference is taken. */
  Value load(Heap from, Value objects, Step step) {
    Value value = from.read(objects, step).given(facts);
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

  /** What one slot of a container is known to hold, if the last store was to it. */
  @Nullable Value inSlot(Value container, Value key) {
    return lastSlot != null
            && lastSlot.container.isSameAs(container)
            && lastSlot.key.equals(key.term())
        ? lastSlot.value
        : null;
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
   *
   * @param known the facts before the instruction, since what it ensures may be what failed
   */
  State thrown(Condition known) {
    State thrown = copy();
    thrown.facts = known;
    heap.objects().forEach(thrown::forgetIfClone);
    return thrown;
  }

  void forgetIfClone(Path object) {
    if (object.mayBeClone() && heap.linked(object, Step.SOURCE).any(Path::isRoot)) {
      heap = heap.without(object);
    }
  }

  /**
   * Before an instruction opens a resource again, tells the one that variables still hold from the
   * next: in {@code current = open(); previous.close();} they are two.
   */
  void age(int at, Calls calls) {
    for (int slot = 0; slot < variables.length; slot++) {
      for (Path object : variables[slot]) {
        if (object.isFresh()
            && object.root().index() == at
            && calls.types.is(object, Trait.RESOURCE)) {
          variables[slot] = variables[slot].replacing(object, calls.roots.older(object));
        }
      }
    }
  }

  /** Assigns through a reference, to each object for certain if only one of them exists. */
  void assign(Value objects, Step step, Value value, Roots roots) {
    if (!step.isContent() && roots.areAlternatives(objects)) {
      objects.forEach(object -> heap = heap.set(object, step, value));
    } else {
      heap = heap.assign(objects, step, value);
    }
  }
}
