import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.StampedLock;

/** Tasks that take no lock, and yet never meet. */
public class Ordered {
  static class Samples {
    private final AtomicBoolean isBusy = new AtomicBoolean();
    private final List<Integer> values = new ArrayList<>();

    void tryAdd(int value) {
      if (isBusy.compareAndSet(false, true)) {
        values.add(value);
        isBusy.set(false);
      }
    }
  }

  void oneAtATime() {
    Samples samples = new Samples();
    new Thread(() -> samples.tryAdd(1)).start();
    new Thread(() -> samples.tryAdd(2)).start();
  }

  void behindAGate(ExecutorService pool) {
    Map<String, Integer> weights = new HashMap<>();
    CountDownLatch gate = new CountDownLatch(1);
    pool.submit(
        () -> {
          gate.await();
          return weights.get("base");
        });
    weights.put("base", 7);
    gate.countDown();
  }

  static class Bill {
    final List<String> lines = new ArrayList<>();
  }

  void eachItsOwn() {
    List<Bill> bills = new ArrayList<>();
    for (int count = 0; count < 6; count++) {
      bills.add(new Bill());
    }
    bills.parallelStream().forEach(bill -> bill.lines.add("tax")); // finding: UnsafeThreadShare as hint
  }

  long optimistic(StampedLock lock) {
    long[] sides = new long[2];
    new Thread(
            () -> {
              long stamp = lock.writeLock();
              sides[0] = 99;
              lock.unlockWrite(stamp);
            })
        .start();
    long stamp = lock.tryOptimisticRead();
    long seen = sides[0];
    return lock.validate(stamp) ? seen : -1;
  }
}
