import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;

/** Correct code that looks like a finding. */
class OnPurpose {
  static class Bucket {
    final List<Integer> keys = new ArrayList<>();
  }

  static class Directory {
    private final Bucket[] slots = new Bucket[4];

    Directory() {
      Arrays.fill(slots, 0, 2, new Bucket());
      Arrays.fill(slots, 2, 4, new Bucket());
    }

    void insert(int key) {
      slots[key & 3].keys.add(key);
    }
  }

  int oneTaskManyTimes(ExecutorService pool) throws InterruptedException {
    AtomicInteger tickets = new AtomicInteger();
    Callable<Integer> draw = tickets::incrementAndGet;
    pool.invokeAll(Collections.nCopies(4, draw));
    return tickets.getAndSet(0);
  }

  void arrayIfThereIsOne(byte[] input) {
    ByteBuffer data = ByteBuffer.wrap(input).asReadOnlyBuffer();
    byte[] bytes = data.hasArray() ? data.array() : new byte[data.remaining()];
    bytes[0] = 9;
  }

  enum Inline implements Executor {
    INSTANCE;

    @Override
    public void execute(Runnable task) {
      task.run();
    }
  }

  String runsAtOnce() {
    StringBuilder trace = new StringBuilder();
    CompletableFuture.runAsync(() -> trace.append("a"), Inline.INSTANCE);
    return trace.append("b").toString();
  }

  record Ticket(Desk desk, int number) {}

  static class Desk {
    private final List<String> coats = new ArrayList<>();

    Ticket leave(String coat) {
      coats.add(coat);
      return new Ticket(this, coats.size() - 1);
    }

    boolean issued(Ticket ticket) {
      return ticket.desk() == this;
    }

    String fetch(Ticket ticket) {
      return coats.get(ticket.number());
    }
  }

  String asksTheOwner() {
    Desk east = new Desk();
    Desk west = new Desk();
    Ticket ticket = west.leave("parka");
    return east.issued(ticket) ? east.fetch(ticket) : west.fetch(ticket);
  }
}
