import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** An object hands work on its own collections to threads of its own. */
public class OwnPools {
  public static class PerCall {
    private final Map<String, Integer> seen = new HashMap<>();
    private final ExecutorService pool = Executors.newFixedThreadPool(4);

    public void submit(String name) {
      pool.execute(() -> seen.put(name, name.length())); // finding: UnsafeThreadShare
    }
  }

  public static class OneAtATime {
    private final Map<String, Integer> seen = new HashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    public void submit(String name) {
      worker.execute(() -> seen.put(name, name.length()));
    }
  }

  public static class Evicting {
    private final Map<String, Long> expiries = new HashMap<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    public void start() {
      clock.scheduleAtFixedRate(this::evict, 1, 1, TimeUnit.SECONDS); // finding: UnsafeThreadShare
    }

    public void put(String key, long expiry) {
      expiries.put(key, expiry);
    }

    private void evict() {
      expiries.values().removeIf(expiry -> expiry < System.nanoTime());
    }
  }

  public static class Timed {
    private final Map<String, Long> hits = new HashMap<>();

    public Timed() {
      TimerTask reset =
          new TimerTask() {
            @Override
            public void run() {
              hits.clear();
            }
          };
      new Timer().schedule(reset, 1, 1); // finding: UnsafeThreadShare
    }

    public void hit(String key) {
      hits.put(key, System.nanoTime());
    }
  }

  public static class Batching {
    private final List<String> batch = new ArrayList<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    public void flush() {
      send(batch); // finding: UnsafeThreadShare
      batch.clear();
    }

    private void send(List<String> lines) {
      worker.execute(() -> lines.forEach(System.out::println));
    }
  }
}
