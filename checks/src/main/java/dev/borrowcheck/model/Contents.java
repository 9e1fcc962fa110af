package dev.borrowcheck.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a body has written into one object. Immutable. */
final class Contents {
  static final Contents NONE = new Contents(new Step[0], new Value[0]);

  private final Step[] steps;
  private final Value[] values;

  private Contents(Step[] steps, Value[] values) {
    this.steps = steps;
    this.values = values;
  }

  List<Step> steps() {
    return Arrays.asList(steps);
  }

  @Nullable Value get(Step step) {
    int index = indexOf(step);
    return index < 0 ? null : values[index];
  }

  Contents with(Step step, Value value) {
    int index = indexOf(step);
    if (index >= 0 && values[index].equals(value)) {
      return this;
    }
    Step[] newSteps = steps;
    if (index < 0) {
      index = steps.length;
      newSteps = Arrays.copyOf(steps, index + 1);
      newSteps[index] = step;
    }
    Value[] newValues = Arrays.copyOf(values, newSteps.length);
    newValues[index] = value;
    return new Contents(newSteps, newValues);
  }

  private int indexOf(Step step) {
    for (int i = steps.length - 1; i >= 0; i--) {
      if (steps[i].equals(step)) {
        return i;
      }
    }
    return -1;
  }
}
