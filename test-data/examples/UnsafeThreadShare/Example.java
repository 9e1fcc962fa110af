import java.util.*;
import java.util.concurrent.*;

public class Example {
  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Semaphore busy = new Semaphore(0); // holds the task back, as load would
    List<String> batch = new ArrayList<>(List.of("a", "b"));
    Future<Integer> sent = pool.submit(() -> { // finding: UnsafeThreadShare
      busy.acquire();
      return batch.size();
    });
    batch.clear();
    busy.release();
    pool.shutdown();
    assert sent.get() == 2 : "the batch was cleared before it was sent";
  }
}
