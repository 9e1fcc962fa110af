package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable, or else a place in the heap. */
record Cell(int slot, @Nullable Path object, @Nullable Step step) {
  Value in(State state) {
    return object == null || step == null ? state.variables[slot] : state.heap.read(object, step);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell cell
        && slot == cell.slot
        && Objects.equals(object, cell.object)
        && Objects.equals(step, cell.step);
  }

  @Override
  public int hashCode() {
    return slot + Objects.hashCode(object) + Objects.hashCode(step);
  }
}
