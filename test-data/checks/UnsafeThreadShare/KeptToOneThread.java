import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

class KeptToOneThread {
  void completesItsOwnFuture() {
    List<String> seen = new ArrayList<>();
    CompletableFuture<String> reply = new CompletableFuture<>();
    reply.thenAccept(seen::add);
    seen.add("waiting");
    reply.complete("done");
  }

  void letsAnotherThreadCompleteIt(Executor pool) {
    List<String> seen = new ArrayList<>();
    CompletableFuture<String> reply = new CompletableFuture<>();
    pool.execute(() -> reply.complete("done"));
    reply.thenAccept(seen::add); // finding: UnsafeThreadShare
    seen.add("waiting");
  }

  static final class Samples {
    private List<Long> batch = new ArrayList<>();

    synchronized void add(long value) {
      batch.add(value);
    }

    synchronized List<Long> take() {
      List<Long> taken = batch;
      batch = new ArrayList<>();
      return taken;
    }
  }

  void sortsWhatItSwappedOut() {
    Samples samples = new Samples();
    new Thread(() -> samples.add(1)).start();
    Collections.sort(samples.take());
  }
}
