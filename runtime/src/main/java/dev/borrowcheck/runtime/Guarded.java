package dev.borrowcheck.runtime;

import dev.borrowcheck.annotations.Owned;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value together with its lock, so that it cannot be reached without locking. Any number of
 * threads may read at once, or one may write. A thread may open a guard inside another of its own,
 * except a write inside a read.
 *
 * <pre>{@code
 * try (Ref<List<String>> items = state.read().map(s -> s.items)) {
 *   items.get().forEach(System.out::println);
 * }
 * }</pre>
 */
public final class Guarded<T> {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private T value;

  private Guarded(T value) {
    this.value = Objects.requireNonNull(value, "value");
  }

  /** Takes ownership of {@code value}: the caller must keep no reference to it. */
  public static <T> Guarded<T> of(@Owned T value) {
    return new Guarded<>(value);
  }

  /** Waits until no other thread writes, and keeps writers out until the guard is closed. */
  public Ref<T> read() {
    return Ref.locking(lock.readLock(), () -> value);
  }

  /**
   * Waits until no other thread holds a guard, and keeps them out until this one is closed.
   *
   * @throws IllegalStateException if this thread holds a read guard, which it would wait for
   *     forever
   */
  public RefMut<T> write() {
    if (lock.getReadHoldCount() > 0) {
      throw new IllegalStateException(
          "Cannot upgrade from read to write: close this thread's read guard first");
    }
    return new RefMut<>(Lease.acquire(lock.writeLock()), () -> value, this::replace);
  }

  /** Runs {@code reader} under the read lock. Its result must not be a live part of the value. */
  public <R extends @Nullable Object> R withRead(Function<? super T, ? extends R> reader) {
    try (Ref<T> guard = read()) {
      return reader.apply(guard.get());
    }
  }

  /** Runs {@code writer} under the write lock. Its result must not be a live part of the value. */
  public <R extends @Nullable Object> R withWrite(Function<? super T, ? extends R> writer) {
    try (RefMut<T> guard = write()) {
      return writer.apply(guard.get());
    }
  }

  /** Runs {@code change} under the write lock. */
  public void update(Consumer<? super T> change) {
    try (RefMut<T> guard = write()) {
      change.accept(guard.get());
    }
  }

  private void replace(T replacement) {
    value = Objects.requireNonNull(replacement, "value");
  }
}
