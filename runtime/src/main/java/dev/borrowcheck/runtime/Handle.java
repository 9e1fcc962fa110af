package dev.borrowcheck.runtime;

import dev.borrowcheck.annotations.HandleOf;

/**
 * Names one value in the {@link Arena} that issued it. A handle is immutable and equal only to
 * itself, and keeps neither the arena nor the value alive.
 */
@HandleOf(Arena.class)
@SuppressWarnings("UnusedTypeParameter") // T ties a handle to arenas of its element type.
public final class Handle<T> {
  final Object brand;
  final int index;
  final long generation;

  Handle(Object brand, int index, long generation) {
    this.brand = brand;
    this.index = index;
    this.generation = generation;
  }

  @Override
  public String toString() {
    return "Handle[slot " + index + ", generation " + generation + "]";
  }
}
