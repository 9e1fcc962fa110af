package fixtures;

import java.util.*;

/** One inner object reaches another's list by way of the object around both. */
public class InnerObjects {
  private final Worker worker = new Worker();

  private final class Job {
    void retry() { worker.queue.add(this); }
  }

  private final class Worker {
    private final List<Job> queue = new ArrayList<>();
    void drain() {
      for (Job job : new ArrayList<>(queue)) {
        job.retry();
      }
    }
  }
}
