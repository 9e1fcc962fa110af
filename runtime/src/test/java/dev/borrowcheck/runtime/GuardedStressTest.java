package dev.borrowcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Threads mix every kind of access, and every misuse, on state with an invariant. */
class GuardedStressTest {
  private static final int THREADS = 8;
  private static final int STEPS = 5_000;

  private static final class Ledger {
    final int[] balances = new int[16];
    int transfers;
  }

  private final Guarded<Ledger> ledger = Guarded.of(new Ledger());

  @Test
  @Timeout(120)
  void noUpdateIsLostNoneIsSeenHalfDoneAndNoLockLeaks() throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Integer>> workers = new ArrayList<>();
    for (int seed = 0; seed < THREADS; seed++) {
      Random random = new Random(seed);
      workers.add(
          () -> {
            start.await();
            return work(random);
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    int transfers = 0;
    try {
      for (Future<Integer> done : pool.invokeAll(workers)) {
        transfers += done.get();
      }
    } finally {
      pool.shutdownNow();
    }

    int recorded = ledger.withWrite(l -> l.transfers);
    assertThat(recorded).isEqualTo(transfers);
    audit();
  }

  private int work(Random random) {
    int transfers = 0;
    for (int step = 0; step < STEPS; step++) {
      switch (random.nextInt(5)) {
        case 0, 1 -> {
          transfer(random.nextInt(16), random.nextInt(16));
          transfers++;
        }
        case 2 -> audit();
        case 3 ->
            assertThrows(IllegalStateException.class, () -> ledger.withRead(l -> ledger.write()));
        default ->
            assertThrows(
                IndexOutOfBoundsException.class, () -> ledger.write().map(l -> l.balances[99]));
      }
    }
    return transfers;
  }

  private void transfer(int from, int to) {
    try (RefMut<Ledger> whole = ledger.write()) {
      whole.get().transfers++;
      try (RefMut<int[]> balances = whole.map(l -> l.balances)) {
        balances.get()[from]--;
        balances.get()[to]++;
      }
    }
  }

  private void audit() {
    try (Ref<int[]> balances = ledger.read().map(l -> l.balances)) {
      int sum = 0;
      for (int balance : balances.get()) {
        sum += balance;
      }
      assertThat(sum).isEqualTo(0);
    }
  }
}
