package fixtures;

import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicBoolean;

public class Turns {
  static class OneAtATime {
    private final AtomicBoolean busy = new AtomicBoolean();
    private final ExecutorService pool = Executors.newCachedThreadPool();
    private int done;

    void wake(int times) {
      for (int i = 0; i < times; i++) {
        if (busy.compareAndSet(false, true)) {
          pool.execute(() -> { done++; busy.set(false); });
        }
      }
    }
  }

  static class AllAtOnce {
    private final ExecutorService pool = Executors.newCachedThreadPool();
    private int done;

    void wake(int times) {
      for (int i = 0; i < times; i++) {
        pool.execute(() -> done++); // finding: UnsafeThreadShare
      }
    }
  }
}
