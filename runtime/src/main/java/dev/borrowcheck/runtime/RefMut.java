package dev.borrowcheck.runtime;

import dev.borrowcheck.annotations.Borrowed;
import dev.borrowcheck.annotations.Consumes;
import dev.borrowcheck.annotations.Owned;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Write access to a value, with other threads locked out. Open it in a try-with-resources
 * statement. Every method throws {@link IllegalStateException} on a thread other than the one that
 * opened it.
 */
public final class RefMut<T extends @Nullable Object> implements AutoCloseable {
  private final Lease lease;
  private final Supplier<T> getter;
  private final Consumer<T> setter;

  RefMut(Lease lease, Supplier<T> getter, Consumer<T> setter) {
    this.lease = lease;
    this.getter = getter;
    this.setter = setter;
  }

  /**
   * The value, which must not be used once this guard is closed.
   *
   * @throws IllegalStateException if this guard is closed or was mapped
   */
  @Borrowed
  public T get() {
    lease.checkHeld();
    return getter.get();
  }

  /**
   * Replaces the whole guarded value.
   *
   * @throws IllegalStateException if this guard is closed or was mapped
   * @throws UnsupportedOperationException if this guard came from {@link #map}
   */
  public void set(@Owned T value) {
    lease.checkHeld();
    setter.accept(value);
  }

  /**
   * Narrows the access to one part of the value. The lock moves to the returned guard: this one can
   * no longer be used, and closing it does nothing. If {@code part} throws, the lock is released.
   *
   * @throws IllegalStateException if this guard is closed or was mapped
   */
  @Consumes
  public <U extends @Nullable Object> RefMut<U> map(Function<? super T, ? extends U> part) {
    Lease moved = lease.move();
    return moved.releaseOnFailure(
        () -> {
          U value = part.apply(getter.get());
          return new RefMut<U>(moved, () -> value, RefMut::refuseToReplace);
        });
  }

  /** Releases the lock, unless this guard is closed already or was mapped. */
  @Override
  public void close() {
    lease.release();
  }

  private static void refuseToReplace(@Nullable Object unused) {
    throw new UnsupportedOperationException(
        "A mapped guard cannot replace its part; assign the part through the guard of the whole value");
  }
}
