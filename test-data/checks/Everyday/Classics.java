import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Bugs that are asked about again and again. */
public class Classics {
  public static class Result {
    private List<String> errors = Collections.emptyList(); // finding: ReadOnlyMutation as warning

    public void setErrors(List<String> errors) {
      this.errors = new ArrayList<>(errors);
    }

    public void reject(String message) {
      errors.add(message);
    }
  }

  public static class Headers {
    private final Map<String, List<String>> values = new HashMap<>();

    public void set(String name, String value) {
      values.put(name, Collections.singletonList(value)); // finding: ReadOnlyMutation as warning
    }

    public void add(String name, String value) {
      values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
    }
  }

  private static void order(List<String> names) {
    Collections.shuffle(names);
  }

  public void orderIfMany(Stream<String> names) {
    List<String> all = names.toList();
    if (all.size() > 1) {
      order(all); // finding: ReadOnlyMutation
    }
  }

  public void shutDownPerBatch(ExecutorService pool, List<List<Runnable>> batches) {
    for (List<Runnable> batch : batches) {
      for (Runnable task : batch) {
        pool.execute(task); // finding: UseAfterMove as warning
      }
      pool.shutdown();
    }
  }

  public void addAliases(Map<String, String> headers) {
    headers.forEach(
        (name, value) -> {
          if (name.startsWith("X")) {
            headers.put("Y" + name, value); // finding: MutationWhileBorrowed as warning
          }
        });
  }

  public static class Line {
    long cents;
  }

  public List<Line> preview(List<Line> lines) {
    List<Line> copy = new ArrayList<>(lines); // finding: ShallowCopy as warning
    for (Line line : copy) {
      line.cents /= 2;
    }
    return copy;
  }

  public List<Line> rank(List<Line> lines) {
    List<Line> sorted = new ArrayList<>(lines);
    sorted.sort(Comparator.comparingLong(line -> line.cents));
    for (Line line : sorted) {
      line.cents++;
    }
    return sorted;
  }

  public static class Login {
    private final char[] password;

    public Login(char[] password) {
      this.password = password; // finding: RetainedMutableArgument
    }

    public boolean matches(char[] attempt) {
      return Arrays.equals(password, attempt);
    }
  }

  public boolean wipeThenCheck(char[] typed, char[] attempt) {
    Login login = new Login(typed);
    Arrays.fill(typed, ' ');
    return login.matches(attempt);
  }

  public static class Rota {
    private final List<String> agents = new ArrayList<>();
    private Iterator<String> cursor = Collections.emptyIterator();

    public void register(String agent) {
      agents.add(agent);
    }

    public String next() {
      if (!cursor.hasNext()) {
        cursor = agents.iterator(); // finding: MutationWhileBorrowed as warning
      }
      return cursor.next();
    }
  }

  public static class Seller implements Runnable {
    private int left = 100;

    @Override
    public void run() {
      left--;
    }
  }

  public void sellTwice() {
    Seller seller = new Seller();
    new Thread(seller).start(); // finding: UnsafeThreadShare
    new Thread(seller).start();
  }

  public static class Rates {
    private final Map<String, Double> rates = new HashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    public void start() {
      timer.scheduleAtFixedRate(() -> rates.put("EUR", 1.1), 0, 1, TimeUnit.MINUTES); // finding: UnsafeThreadShare
    }

    public double rate(String currency) {
      return rates.getOrDefault(currency, 1.0);
    }
  }

  public static class AccessLog {
    private static final SimpleDateFormat FORMAT = new SimpleDateFormat();
    private final ExecutorService workers = Executors.newFixedThreadPool(4);

    public void record(Date time) {
      workers.execute(() -> FORMAT.format(time)); // finding: UnsafeThreadShare
    }
  }

  public static class Sessions {
    private final Map<Long, Set<String>> paths = new ConcurrentHashMap<>();

    public void add(long owner, String path) {
      Set<String> own = paths.computeIfAbsent(owner, absent -> new HashSet<>());
      synchronized (own) {
        own.add(path);
      }
    }

    public String[] pathsOf(long owner) {
      return paths.get(owner).toArray(new String[0]); // finding: UnsafeThreadShare
    }
  }

  public static class Pools {
    private final Map<String, Integer> idle = Collections.synchronizedMap(new HashMap<>());

    public void drop(String key) {
      idle.remove(key);
    }

    public int countIdle() {
      int count = 0;
      Iterator<Integer> each = idle.values().iterator();
      while (each.hasNext()) {
        count += each.next(); // finding: GuardedStateEscape as warning
      }
      return count;
    }
  }
}
