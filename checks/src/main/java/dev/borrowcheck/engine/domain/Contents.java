package dev.borrowcheck.engine.domain;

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

  /** The steps must differ from each other. */
  static Contents of(List<Step> steps, List<Value> values) {
    Contents contents = new Contents(new Step[steps.size()], new Value[steps.size()]);
    for (int i = 0; i < steps.size(); i++) {
      contents.steps[i] = steps.get(i);
      contents.values[i] = values.get(i);
    }
    return contents;
  }

  int size() {
    return steps.length;
  }

  Step step(int index) {
    return steps[index];
  }

  Value value(int index) {
    return values[index];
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
      newSteps = new Step[index + 1];
      System.arraycopy(steps, 0, newSteps, 0, index);
      newSteps[index] = step;
    }
    Value[] newValues = new Value[newSteps.length];
    System.arraycopy(values, 0, newValues, 0, values.length);
    newValues[index] = value;
    return new Contents(newSteps, newValues);
  }

  private int indexOf(Step step) {
    for (int i = steps.length - 1; i >= 0; i--) {
      if (step.is(steps[i])) {
        return i;
      }
    }
    return -1;
  }
}
