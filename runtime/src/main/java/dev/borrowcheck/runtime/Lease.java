package dev.borrowcheck.runtime;

import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread's hold on a lock, on behalf of one guard. */
final class Lease {
  private enum State {
    HELD,
    MOVED,
    CLOSED
  }

  private final Lock lock;
  private final Thread owner = Thread.currentThread();
  // Only the owner gets as far as reading this, so it needs no synchronisation.
  private State state = State.HELD;

  private Lease(Lock heldLock) {
    this.lock = heldLock;
  }

  static Lease acquire(Lock lock) {
    lock.lock();
    return new Lease(lock);
  }

  void checkHeld() {
    checkThread();
    if (state == State.CLOSED) {
      throw new IllegalStateException("This guard is closed and no longer holds its lock");
    }
    if (state == State.MOVED) {
      throw new IllegalStateException(
          "This guard gave its lock to the guard that map() returned; use that one");
    }
  }

  /** Ends this lease without unlocking, and returns the one that holds the lock from now on. */
  Lease move() {
    checkHeld();
    state = State.MOVED;
    return new Lease(lock);
  }

  /** Runs a step towards a guard. If it throws there will be no guard to close, so this unlocks. */
  <R extends @Nullable Object> R releaseOnFailure(Supplier<? extends R> step) {
    try {
      return step.get();
    } catch (Throwable failure) {
      release();
      throw failure;
    }
  }

  void release() {
    checkThread();
    if (state == State.HELD) {
      state = State.CLOSED;
      lock.unlock();
    }
  }

  private void checkThread() {
    Thread current = Thread.currentThread();
    if (!current.equals(owner)) {
      throw new IllegalStateException(
          "This guard belongs to thread '"
              + owner.getName()
              + "' and cannot be used from thread '"
              + current.getName()
              + "'");
    }
  }
}
