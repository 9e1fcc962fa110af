import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;

/** Guarded state goes into a concurrent container of the same object. */
public class HandedOver {
  public static class Published {
    private final List<String> lines = new ArrayList<>();
    private final AtomicReference<List<String>> latest = new AtomicReference<>(List.of());

    public synchronized void add(String line) {
      lines.add(line);
      latest.set(new ArrayList<>(lines));
    }

    public List<String> lines() {
      return latest.get();
    }
  }

  public static class Queued {
    private final List<String> lines = new ArrayList<>();
    private final BlockingQueue<List<String>> batches = new LinkedBlockingQueue<>();

    public synchronized void add(String line) {
      lines.add(line);
    }

    public synchronized void flush() {
      batches.add(new ArrayList<>(lines));
    }

    public List<String> next() throws InterruptedException {
      return batches.take();
    }
  }

  public static class Swapped {
    private List<String> lines = new ArrayList<>();
    private final BlockingQueue<List<String>> batches = new LinkedBlockingQueue<>();

    public synchronized void add(String line) {
      lines.add(line);
    }

    public synchronized void flush() {
      batches.add(lines);
      lines = new ArrayList<>();
    }

    public List<String> next() throws InterruptedException {
      return batches.take();
    }
  }

  public static class ReadUnderLock {
    private final List<String> lines = new ArrayList<>();
    private final AtomicReference<List<String>> chosen = new AtomicReference<>(List.of());

    public synchronized void add(String line) {
      lines.add(line);
      chosen.set(lines);
    }

    public synchronized int count() {
      return chosen.get().size();
    }
  }
}
