package dev.borrowcheck.runtime;

import dev.borrowcheck.annotations.Borrowed;
import dev.borrowcheck.annotations.Consumes;
import dev.borrowcheck.annotations.ReadOnly;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Read access to a value for as long as a lock is held. Open it in a try-with-resources statement.
 * Every method throws {@link IllegalStateException} on a thread other than the one that opened it.
 */
public final class Ref<T extends @Nullable Object> implements AutoCloseable {
  private final Lease lease;
  private final T value;

  private Ref(Lease lease, T value) {
    this.lease = lease;
    this.value = value;
  }

  /**
   * Takes {@code lock}, reads {@code state} under it, and returns a guard that unlocks when it is
   * closed. If {@code state} throws, the lock is released.
   */
  public static <T extends @Nullable Object> Ref<T> locking(Lock lock, Supplier<T> state) {
    Objects.requireNonNull(lock, "lock");
    Objects.requireNonNull(state, "state");
    Lease lease = Lease.acquire(lock);
    return lease.releaseOnFailure(() -> new Ref<T>(lease, state.get()));
  }

  /**
   * The value, which must not be changed, nor used once this guard is closed.
   *
   * @throws IllegalStateException if this guard is closed or was mapped
   */
  @Borrowed
  @ReadOnly
  public T get() {
    lease.checkHeld();
    return value;
  }

  /**
   * Narrows the access to one part of the value. The lock moves to the returned guard: this one can
   * no longer be used, and closing it does nothing. If {@code part} throws, the lock is released.
   *
   * @throws IllegalStateException if this guard is closed or was mapped
   */
  @Consumes
  public <U extends @Nullable Object> Ref<U> map(Function<? super T, ? extends U> part) {
    Lease moved = lease.move();
    return moved.releaseOnFailure(() -> new Ref<U>(moved, part.apply(value)));
  }

  /** Releases the lock, unless this guard is closed already or was mapped. */
  @Override
  public void close() {
    lease.release();
  }
}
