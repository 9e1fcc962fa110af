package dev.borrowcheck.engine.domain;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Something in force while an effect happens: a lock, or an iteration that has not ended.
 *
 * @param object what is locked or iterated
 * @param taken where the hold began; none in a model
 * @param isShared whether only the readers' half is held; it plays no part in which lock this is
 */
public record Hold(Kind kind, Value object, @Nullable Origin taken, boolean isShared) {
  public Hold(Kind kind, Value object, @Nullable Origin taken) {
    this(kind, object, taken, false);
  }

  /** What is held. */
  public enum Kind {
    MONITOR,
    LOCK,
    ITERATION
  }

  /** This hold as a caller sees it. The readers' half of a lock stands for the whole. */
  public Hold on(Value held, @Nullable Origin where) {
    Predicate<Path> isHalf = lock -> !lock.wholeLock().equals(lock);
    if (!held.any(isHalf)) {
      return new Hold(kind, held, where, isShared);
    }
    Value whole = Value.NONE;
    for (Path lock : held) {
      whole = whole.or(Value.of(lock.wholeLock()));
    }
    return new Hold(kind, whole, where, held.all(isHalf));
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
