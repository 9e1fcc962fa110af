package fixtures;

import java.util.*;
import java.util.concurrent.*;

public class Background {
  public static class Expiring {
    private final Map<String, Long> seen = new HashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    public Expiring() {
      timer.scheduleAtFixedRate(() -> seen.values().removeIf(at -> at < 0), 1, 1, TimeUnit.SECONDS); // finding: UnsafeThreadShare
    }

    public void see(String id) { seen.put(id, 1L); }
  }

  public static class Pinging {
    private final List<String> hosts = new ArrayList<>();

    public void start() {
      new Thread(() -> { for (String host : hosts) System.out.println(host); }).start(); // finding: UnsafeThreadShare
    }

    public void drop(String host) { hosts.remove(host); }
  }

  public static class FilledFirst {
    private final List<String> hosts = new ArrayList<>();

    public void add(String host) { hosts.add(host); }

    public void start() {
      new Thread(() -> { for (String host : hosts) System.out.println(host); }).start();
    }
  }

  public static class OnItsLoop {
    private final Map<String, Long> seen = new HashMap<>();
    private final Executor loop;

    public OnItsLoop(Executor loop) { this.loop = loop; }

    public void forget(String id) { loop.execute(() -> seen.remove(id)); }

    public void see(String id) { seen.put(id, 1L); }
  }

  public static class AllOnOneThread {
    private final Map<String, Long> seen = new HashMap<>();
    private final ExecutorService actor = Executors.newSingleThreadExecutor();

    public void forget(String id) { actor.execute(() -> seen.remove(id)); }

    public void see(String id) { actor.execute(() -> seen.put(id, 1L)); }
  }

  public static class ReadAfterJoin {
    private final List<String> lines = new ArrayList<>();
    private Thread reader;

    public void start() {
      reader = new Thread(() -> lines.add("line"));
      reader.start();
    }

    public void print() throws InterruptedException {
      reader.join();
      for (String line : lines) System.out.println(line);
    }
  }

  public static class SeededFirst {
    private final Deque<String> work = new ArrayDeque<>();

    public void seed(String job) { work.add(job); }

    public void start() {
      new Thread(() -> { while (!work.isEmpty()) work.poll(); }).start();
    }
  }
}
