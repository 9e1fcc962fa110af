package dev.borrowcheck.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores values behind handles. Slots are reused, but each use has its own generation, so a handle
 * never reaches any value but its own.
 *
 * <p>Every method that takes a handle throws {@link IllegalArgumentException} if another arena
 * issued it. All but {@link #contains} throw {@link NoSuchElementException} if its value was
 * removed. An arena is not thread-safe: put it in a {@link Guarded} to share it.
 */
public final class Arena<T> {
  private static final class Slot<T> {
    final int index;
    long generation;
    @Nullable T value;

    Slot(int index) {
      this.index = index;
    }
  }

  private final Object brand = new Object();
  private final List<Slot<T>> slots = new ArrayList<>();
  private final Deque<Slot<T>> vacant = new ArrayDeque<>();

  /** Creates an empty arena. */
  public Arena() {}

  /** Stores {@code value} and returns its handle. */
  public Handle<T> insert(T value) {
    Objects.requireNonNull(value, "value");
    Slot<T> slot = vacant.poll();
    if (slot == null) {
      slot = new Slot<>(slots.size());
      slots.add(slot);
    }
    slot.value = value;
    return new Handle<>(brand, slot.index, slot.generation);
  }

  /** The value of {@code handle}. */
  public T get(Handle<T> handle) {
    if (!contains(handle)) {
      throw new NoSuchElementException(handle + " is stale: its value was removed");
    }
    return Objects.requireNonNull(slots.get(handle.index).value);
  }

  /** Replaces the value of {@code handle}, which stays valid, and returns the old one. */
  public T set(Handle<T> handle, T value) {
    T old = get(handle);
    slots.get(handle.index).value = Objects.requireNonNull(value, "value");
    return old;
  }

  /** Removes and returns the value of {@code handle}, which is stale from then on. */
  public T remove(Handle<T> handle) {
    T old = get(handle);
    Slot<T> slot = slots.get(handle.index);
    slot.value = null;
    slot.generation++;
    vacant.push(slot);
    return old;
  }

  /** Whether the value of {@code handle} is still here. */
  public boolean contains(Handle<T> handle) {
    if (!brand.equals(Objects.requireNonNull(handle, "handle").brand)) {
      throw new IllegalArgumentException(handle + " was issued by another arena");
    }
    return slots.get(handle.index).generation == handle.generation;
  }

  /** The number of values stored. */
  public int size() {
    return slots.size() - vacant.size();
  }
}
