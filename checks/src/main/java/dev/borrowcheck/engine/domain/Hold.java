package dev.borrowcheck.engine.domain;

import org.jspecify.annotations.Nullable;

/**
 * Something in force while an effect happens: a lock, or an iteration that has not ended.
 *
 * @param object what is locked or iterated
 * @param taken where the hold began; none in a model
 */
public record Hold(Kind kind, Value object, @Nullable Origin taken) {
  /** What is held. */
  public enum Kind {
    MONITOR,
    LOCK,
    ITERATION
  }

  public boolean isLock() {
    return kind != Kind.ITERATION;
  }

  /** The one object held, or unknown. */
  public Path path() {
    Path only = object.only();
    Path name = object.name();
    return only != null ? only : name != null ? name : Path.UNKNOWN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hold hold && kind == hold.kind && path().equals(hold.path());
  }

  @Override
  public int hashCode() {
    return path().hashCode();
  }
}
