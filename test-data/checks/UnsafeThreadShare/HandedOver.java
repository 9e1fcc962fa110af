import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/** An object is changed once a queue or a future has it. */
public class HandedOver {
  static class Reply {
    final Map<String, String> headers = new HashMap<>();
    boolean isDropped;
  }

  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final CompletableFuture<Reply> result = new CompletableFuture<>();

  void queueThenFill() {
    Reply reply = new Reply();
    replies.add(reply);
    reply.headers.put("time", "12"); // finding: UnsafeThreadShare
  }

  void fillThenQueue(List<String> times) {
    for (String time : times) {
      Reply reply = new Reply();
      reply.headers.put("time", time);
      replies.add(reply);
    }
  }

  void markIfRefused(Reply reply) {
    if (!replies.offer(reply)) {
      reply.isDropped = true;
    }
  }

  void completeThenFill(Reply reply) {
    result.complete(reply);
    reply.isDropped = true; // finding: UnsafeThreadShare
  }

  void resetOnceDone(Reply reply, CountDownLatch done) throws InterruptedException {
    replies.add(reply);
    done.await();
    reply.isDropped = false;
  }

  static class Page {
    int number;
  }

  private static CompletableFuture<String> fetch(Page page) {
    return CompletableFuture.supplyAsync(() -> "page " + page.number);
  }

  void fetchAll(List<CompletableFuture<String>> calls) {
    Page page = new Page();
    for (int number = 0; number < 3; number++) {
      page.number = number;
      calls.add(fetch(page)); // finding: UnsafeThreadShare
    }
  }

  void logThenChange(Executor writer) {
    Map<String, String> context = new HashMap<>();
    writer.execute(() -> System.out.println("attempt " + context)); // finding: UnsafeThreadShare
    context.put("result", "ok");
  }

  void readInto(InputStream in, Executor pool) {
    byte[] buffer = new byte[64];
    for (int part = 0; part < 2; part++) {
      pool.execute(() -> read(in, buffer)); // finding: UnsafeThreadShare
    }
  }

  private static void read(InputStream in, byte[] buffer) {
    try {
      in.read(buffer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
