package fixtures;

import java.util.*;
import java.util.concurrent.*;
import java.util.stream.StreamSupport;

public class Results {
  abstract static class Gatherer extends ScheduledThreadPoolExecutor implements Spliterator<String> {
    Gatherer() {
      super(1);
    }
  }

  static long afterShutdown(Gatherer gatherer) {
    gatherer.shutdown();
    return StreamSupport.stream(gatherer, false).count();
  }

  static void moreWork(Gatherer gatherer, Runnable task) {
    gatherer.shutdown();
    gatherer.execute(task); // finding: UseAfterMove
  }
}
