package dev.borrowcheck.module.locks;

import dev.borrowcheck.engine.domain.Step;
import org.jspecify.annotations.Nullable;

/**
 * A lock, named in a way that holds in every method of a class.
 *
 * @param step the field, class literal or enclosing instance that is locked; none for the object
 *     that owns the guarded field
 */
public record LockName(@Nullable Step step) {
  public static final LockName OWNER = new LockName(null);

  /** As it would be written in the class. */
  @Override
  public String toString() {
    return step == null ? "this" : step.toString();
  }
}
