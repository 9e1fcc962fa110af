package dev.borrowcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

/** The timeout turns a leaked lock, which would hang, into a failure. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GuardedTest {
  private static final class Cart {
    final List<String> items = new ArrayList<>();
  }

  private final Guarded<Cart> cart = Guarded.of(new Cart());

  @Test
  void readersSeeWhatWritersDid() {
    try (RefMut<List<String>> items = cart.write().map(c -> c.items)) {
      items.get().add("tea");
    }
    cart.update(c -> c.items.add("jam"));
    boolean added = cart.withWrite(c -> c.items.add("egg"));

    assertThat(added).isTrue();
    assertThat(items()).containsExactly("tea", "jam", "egg").inOrder();
  }

  @Test
  void setReplacesTheWholeValueButNotAPart() {
    Cart replacement = new Cart();
    replacement.items.add("new");
    try (RefMut<Cart> outer = cart.write()) {
      try (RefMut<Cart> inner = cart.write()) {
        inner.set(replacement);
        assertThrows(NullPointerException.class, () -> inner.set(null));
      }
      assertThat(outer.get()).isSameInstanceAs(replacement);
    }
    try (RefMut<List<String>> items = cart.write().map(c -> c.items)) {
      assertThrows(UnsupportedOperationException.class, () -> items.set(List.of()));
    }
    assertThat(items()).containsExactly("new");
  }

  @Test
  void useAfterCloseThrowsAndASecondCloseIsHarmless() {
    Ref<Cart> ref = cart.read();
    ref.close();
    ref.close();
    RefMut<Cart> mut = cart.write();
    mut.close();
    mut.close();

    assertRefused("closed", ref::get);
    assertRefused("closed", () -> ref.map(c -> c.items));
    assertRefused("closed", mut::get);
    assertRefused("closed", () -> mut.set(new Cart()));
    assertRefused("closed", () -> mut.map(c -> c.items));
  }

  @Test
  void mapMovesTheLockToTheNewGuard() {
    ReentrantLock lock = new ReentrantLock();
    Ref<String> whole = Ref.locking(lock, () -> "held: " + lock.isHeldByCurrentThread());
    Ref<String> part = whole.map(text -> text.substring(6));

    assertRefused("map()", whole::get);
    whole.close();
    assertThat(lock.getHoldCount()).isEqualTo(1);
    assertThat(part.get()).isEqualTo("true");
    part.close();
    assertThat(lock.isLocked()).isFalse();
  }

  @Test
  void aMappedWriteGuardKeepsOtherThreadsOut() throws Exception {
    FutureTask<List<String>> reader = new FutureTask<>(this::items);
    RefMut<Cart> whole = cart.write();
    try (RefMut<List<String>> items = whole.map(c -> c.items)) {
      whole.close();
      assertRefused("map()", whole::get);
      Thread thread = new Thread(reader);
      thread.start();
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        Thread.onSpinWait();
      }
      items.get().add("late");
    }
    assertThat(reader.get()).containsExactly("late");
  }

  @Test
  void anotherThreadCanNeitherUseNorCloseAGuard() throws Exception {
    try (Ref<Cart> ref = cart.read()) {
      assertRefusedElsewhere(ref::get, () -> ref.map(c -> c.items), ref::close);
      assertThat(ref.get().items).isEmpty();
    }
    try (RefMut<Cart> mut = cart.write()) {
      assertRefusedElsewhere(
          mut::get, () -> mut.set(new Cart()), () -> mut.map(c -> c), mut::close);
      assertThat(mut.get().items).isEmpty();
    }
  }

  @Test
  void anUpgradeThrowsInsteadOfHanging() throws Exception {
    try (Ref<List<String>> items = cart.read().map(c -> c.items)) {
      assertRefused("upgrade", cart::write);
      assertRefused("upgrade", () -> cart.update(c -> c.items.add("x")));
      assertThat(items.get()).isEmpty();
    }
    assertUnlocked();
  }

  @Test
  void readersShareAndAWriterMayRead() throws Exception {
    try (Ref<Cart> ref = cart.read()) {
      assertThat(onAnotherThread(this::items)).isEqualTo(ref.get().items);
    }
    try (RefMut<Cart> mut = cart.write()) {
      mut.get().items.add("tea");
      assertThat(items()).containsExactly("tea");
    }
  }

  @Test
  void codeThatThrowsReleasesTheLock() throws Exception {
    Function<Cart, String> failing = c -> c.items.get(7);
    List<Executable> uses =
        List.of(
            () -> cart.read().map(failing),
            () -> cart.write().map(failing),
            () -> cart.withRead(failing),
            () -> cart.withWrite(failing),
            () -> cart.update(c -> c.items.remove(7)));
    for (Executable use : uses) {
      assertThrows(IndexOutOfBoundsException.class, use);
      assertUnlocked();
    }
    assertThrows(NullPointerException.class, () -> cart.read().map(null));
    assertUnlocked();
  }

  @Test
  void lockingUnlocksIfTheStateCannotBeRead() {
    ReentrantLock lock = new ReentrantLock();

    assertThrows(NumberFormatException.class, () -> Ref.locking(lock, () -> Integer.valueOf("x")));
    assertThat(lock.isLocked()).isFalse();
  }

  private List<String> items() {
    return cart.withRead(c -> List.copyOf(c.items));
  }

  private void assertUnlocked() throws Exception {
    Callable<Boolean> write = () -> cart.withWrite(c -> true);
    assertThat(onAnotherThread(write)).isTrue();
  }

  private static void assertRefused(String cause, Executable use) {
    assertThat(assertThrows(IllegalStateException.class, use)).hasMessageThat().contains(cause);
  }

  private static void assertRefusedElsewhere(Executable... uses) throws Exception {
    for (Executable use : uses) {
      assertThat(onAnotherThread(() -> assertThrows(IllegalStateException.class, use)))
          .hasMessageThat()
          .contains("from thread 'other'");
    }
  }

  private static <R> R onAnotherThread(Callable<R> work) throws Exception {
    FutureTask<R> task = new FutureTask<>(work);
    new Thread(task, "other").start();
    return task.get();
  }
}
