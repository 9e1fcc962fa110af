// options: lombok
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import javax.annotation.concurrent.GuardedBy;
import javax.annotation.concurrent.Immutable;
import lombok.AccessLevel;
import lombok.Data;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.Synchronized;
import lombok.Value;

/** Each generated accessor gets the level of its written form. */
public class Accessors {
  public static class Written {
    private final Map<String, Integer> stock = new HashMap<>();

    public Map<String, Integer> getStock() {
      return stock; // finding: GuardedStateEscape as warning
    }

    public synchronized void deliver(String item) {
      stock.merge(item, 1, Integer::sum);
    }
  }

  public static class OnField {
    @Getter private final Map<String, Integer> stock = new HashMap<>(); // finding: GuardedStateEscape as warning

    public synchronized void deliver(String item) {
      stock.merge(item, 1, Integer::sum);
    }
  }

  @Getter
  public static class OnClass {
    private final String name = "depot";
    private final List<String> arrivals = new ArrayList<>(); // finding: GuardedStateEscape as warning
    private final List<String> departures = new ArrayList<>(); // finding: GuardedStateEscape as warning

    @Getter(AccessLevel.NONE)
    private final List<String> hidden = new ArrayList<>();

    @SuppressWarnings("GuardedStateEscape")
    private final List<String> excused = new ArrayList<>();

    private final Map<String, String> concurrent = new ConcurrentHashMap<>();

    public synchronized void pass(String train) {
      arrivals.add(train);
      departures.add(train);
      hidden.add(train);
      excused.add(train);
      concurrent.put(train, train);
    }
  }

  @Data
  public static class Bean {
    private List<String> log = new ArrayList<>(); // finding: GuardedStateEscape as warning // finding: RetainedMutableArgument as hint

    public synchronized void note(String line) {
      log.add(line);
    }
  }

  public static class Declared {
    private final ReentrantLock lock = new ReentrantLock();

    @Getter(AccessLevel.PROTECTED)
    @GuardedBy("lock")
    private final List<String> queue = new ArrayList<>(); // finding: GuardedStateEscape

    public void offer(String job) {
      lock.lock();
      try {
        queue.add(job);
      } finally {
        lock.unlock();
      }
    }
  }

  public static class LombokLock {
    @Getter(onMethod_ = @Synchronized)
    private final List<String> queue = new ArrayList<>(); // finding: GuardedStateEscape

    @Synchronized
    public void offer(String job) {
      queue.add(job);
    }

    @Synchronized
    public List<String> pending() {
      return queue; // finding: GuardedStateEscape
    }
  }

  @Immutable
  @Value
  public static class Palette {
    int[] colours; // finding: ExposedMutableState // finding: RetainedMutableArgument
  }

  @Immutable
  @RequiredArgsConstructor
  public static final class Route {
    private final List<String> stops; // finding: RetainedMutableArgument

    public int length() {
      return stops.size();
    }
  }

  public static class Report {
    @Setter private List<String> rows = new ArrayList<>(); // finding: RetainedMutableArgument

    public int size() {
      return rows.size();
    }

    static Report drain(List<String> pending) {
      Report report = new Report();
      report.setRows(pending);
      pending.clear(); // finding: MutationWhileBorrowed as hint
      return report;
    }
  }

  /** Plain data is there to be shared. */
  @Data
  public static class Form {
    private String name;
    private List<String> tags;
  }
}
