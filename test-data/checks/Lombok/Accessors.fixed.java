// options: lombok
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

    public synchronized Map<String, Integer> getStock() {
      return new LinkedHashMap<>(stock);
    }

    public synchronized void deliver(String item) {
      stock.merge(item, 1, Integer::sum);
    }
  }

  public static class OnField {
    private final Map<String, Integer> stock = new HashMap<>();

    public synchronized void deliver(String item) {
      stock.merge(item, 1, Integer::sum);
    }

    public synchronized Map<String, Integer> getStock() {
      return new LinkedHashMap<>(stock);
    }
  }

  @Getter
  public static class OnClass {
    private final String name = "depot";
    private final List<String> arrivals = new ArrayList<>();
    private final List<String> departures = new ArrayList<>();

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

    public synchronized List<String> getArrivals() {
      return new ArrayList<>(arrivals);
    }

    public synchronized List<String> getDepartures() {
      return new ArrayList<>(departures);
    }
  }

  @Data
  public static class Bean {
    private List<String> log = new ArrayList<>();

    public synchronized void note(String line) {
      log.add(line);
    }

    public synchronized List<String> getLog() {
      return log == null ? null : new ArrayList<>(log);
    }

    public void setLog(List<String> log) {
      this.log = log == null ? null : new ArrayList<>(log);
    }
  }

  public static class Declared {
    private final ReentrantLock lock = new ReentrantLock();

    @GuardedBy("lock")
    private final List<String> queue = new ArrayList<>();

    public void offer(String job) {
      lock.lock();
      try {
        queue.add(job);
      } finally {
        lock.unlock();
      }
    }

    protected List<String> getQueue() {
      lock.lock();
      try {
        return new ArrayList<>(queue);
      } finally {
        lock.unlock();
      }
    }
  }

  public static class LombokLock {
    private final List<String> queue = new ArrayList<>();

    @Synchronized
    public void offer(String job) {
      queue.add(job);
    }

    @Synchronized
    public List<String> pending() {
      return new ArrayList<>(queue);
    }

    @Synchronized
    public List<String> getQueue() {
      return new ArrayList<>(queue);
    }
  }

  @Immutable
  @Value
  public static class Palette {
    int[] colours;

    public int[] getColours() {
      return colours == null ? null : colours.clone();
    }

    public Palette(int[] colours) {
      this.colours = colours == null ? null : colours.clone();
    }
  }

  @Immutable
  public static final class Route {
    private final List<String> stops;

    public int length() {
      return stops.size();
    }

    public Route(List<String> stops) {
      this.stops = stops == null ? null : new ArrayList<>(stops);
    }
  }

  public static class Report {
    private List<String> rows = new ArrayList<>();

    public int size() {
      return rows.size();
    }

    static Report drain(List<String> pending) {
      Report report = new Report();
      report.setRows(pending);
      pending.clear();
      return report;
    }

    public void setRows(List<String> rows) {
      this.rows = rows == null ? null : new ArrayList<>(rows);
    }
  }

  /** Plain data is there to be shared. */
  @Data
  public static class Form {
    private String name;
    private List<String> tags;
  }
}
// suggestion: Accessors.Bean#log: Write a setter that keeps a copy of 'log' (check first: Bean.note() changes 'log', which its supplier may expect to see)
// suggestion: Accessors.Report#rows: Write a setter that keeps a copy of 'rows' (check first: Report.drain() changes the object that is passed as 'rows', and may expect that to show)
