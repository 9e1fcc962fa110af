package fixtures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** The ways out of a lock. */
public class Routes {
  public static class Expressions {
    private final List<String> active = new ArrayList<>();
    private final List<String> idle = new ArrayList<>();
    public synchronized void add(String name, boolean busy) { (busy ? active : idle).add(name); }
    public synchronized List<String> oneBranchCopies(boolean copy) {
      return copy ? new ArrayList<>(active) : new ArrayList<>(active);
    }
    public synchronized List<String> bySwitch(int kind) {
      List<String> chosen = switch (kind) {
        case 0 -> List.of();
        case 1 -> { yield idle; }
        default -> new ArrayList<>(active);
      };
      return chosen == null ? null : new ArrayList<>(chosen);
    }
    @SuppressWarnings("unchecked")
    public synchronized Collection<String> byCast() {
      Object any = active;
      return new ArrayList<>((Collection<String>) any);
    }
    public synchronized List<?> byPattern() {
      Object any = idle;
      if (any instanceof List<?> list && !list.isEmpty()) {
        return new ArrayList<>(list);
      }
      return List.of();
    }
    public synchronized List<String> byNullCheck() {
      return new ArrayList<>(Objects.requireNonNull(active));
    }
    public synchronized List<String> reassignedToACopy() { List<String> out = active; out = new ArrayList<>(out); return out; }
    public synchronized List<String> everyBranchCopies(boolean busy) { return new ArrayList<>(busy ? active : idle); }
    public synchronized List<String> emptyOrCopy() { if (active.isEmpty()) return Collections.emptyList(); return new ArrayList<>(active); }
  }

  public static class Wrapped {
    public record Page(int number, List<String> rows) {}
    public static final class Frozen {
      private final List<String> rows;
      Frozen(List<String> rows) { this.rows = List.copyOf(rows); }
      public List<String> rows() { return rows; }
    }
    public static final class Count {
      public final int value;
      Count(List<String> rows) { value = rows.size(); }
    }
    private final List<String> rows = new ArrayList<>();
    public synchronized void add(String row) { rows.add(row); }
    public synchronized Page inARecord() {
      return new Page(1, new ArrayList<>(rows));
    }
    public synchronized Optional<List<String>> inAnOptional() {
      return Optional.of(new ArrayList<>(rows));
    }
    public synchronized CompletableFuture<List<String>> inAFuture() {
      return CompletableFuture.completedFuture(new ArrayList<>(rows));
    }
    public synchronized Map<String, Object> inAMap() {
      Map<String, Object> status = new HashMap<>();
      status.put("rows", new ArrayList<>(rows));
      return status;
    }
    public synchronized Iterable<String> inALambda() {
      List<String> snapshot = new ArrayList<>(rows);
      return () -> snapshot.iterator();
    }
    public synchronized Frozen wrapperCopies() { return new Frozen(rows); }
    public synchronized Count wrapperOnlyReads() { return new Count(rows); }
    public synchronized Page recordOfACopy() { return new Page(1, new ArrayList<>(rows)); }
    public synchronized Optional<List<String>> optionalOfACopy() { return Optional.of(rows).map(List::copyOf); }
    public IntSupplier lambdaLocksForItself() { return () -> { synchronized (this) { return rows.size(); } }; }
  }

  public static class Helpers {
    private final Map<String, String> settings = new HashMap<>();
    public synchronized void set(String key, String value) { settings.put(key, value); }
    private static <K, V> Map<K, V> readOnly(Map<K, V> map) { return Collections.unmodifiableMap(map); }
    private static <K, V> Map<K, V> snapshot(Map<K, V> map) { return readOnly(new HashMap<>(map)); }
    private Set<String> keysAfter(int hops) { return hops == 0 ? settings.keySet() : keysAfter(hops - 1); }
    public synchronized Map<String, String> throughAStaticHelper() {
      return readOnly(new LinkedHashMap<>(settings));
    }
    public synchronized Set<String> throughRecursion() {
      return copyOfSet(keysAfter(3));
    }
    public synchronized Map<String, String> helperCopies() { return snapshot(settings); }

    private static Set<String> copyOfSet(Set<String> original) {
      if (original == null) {
        return null;
      }
      return new LinkedHashSet<>(original);
    }
  }

  public static class StoredElsewhere {
    public static final class Status { public Collection<String> workers; }
    public static volatile Collection<String> lastSeen;
    private final Set<String> workers = new HashSet<>();
    public synchronized void hire(String worker) { workers.add(worker); }
    public synchronized void describe(Status status) {
      status.workers = new LinkedHashSet<>(workers);
    }
    public synchronized void publish() {
      lastSeen = Collections.unmodifiableSet(new LinkedHashSet<>(workers));
    }
    public synchronized void addTo(List<Set<String>> all) {
      all.add(new LinkedHashSet<>(workers));
    }
    public synchronized void copyTo(List<String> all) { all.addAll(workers); }
    public synchronized void describeWithCopy(Status status) { status.workers = new ArrayList<>(workers); }
  }

  public static class LaterTasks {
    private final List<String> dirty = new ArrayList<>();
    public synchronized void touch(String key) { dirty.add(key); }
    public synchronized void flush(Executor executor) {
      List<String> snapshot = new ArrayList<>(dirty);
      executor.execute(() -> snapshot.forEach(System.out::println));
    }
    public synchronized void flushThroughALocal(ExecutorService executor) {
      List<String> batch = new ArrayList<>(dirty);
      executor.submit(() -> String.join(",", batch));
    }
    public synchronized void flushACopy(Executor executor) {
      List<String> batch = new ArrayList<>(dirty);
      executor.execute(() -> batch.forEach(System.out::println));
    }
    public void taskLocks(Executor executor) { executor.execute(() -> { synchronized (this) { dirty.forEach(System.out::println); } }); }
    public void taskCallsALockedMethod(Executor executor) { executor.execute(() -> touch("later")); }
    public synchronized boolean lambdaRunsNow(List<String> keys) { return keys.stream().anyMatch(key -> dirty.contains(key)); }
    public synchronized <R> R scopedView(Function<List<String>, R> reader) { return reader.apply(Collections.unmodifiableList(dirty)); }
  }

  public static class AfterUnlock {
    private final Lock lock = new ReentrantLock();
    private final Map<String, List<Runnable>> hooks = new HashMap<>();
    public void on(String event, Runnable hook) {
      lock.lock();
      try { hooks.computeIfAbsent(event, e -> new ArrayList<>()).add(hook); } finally { lock.unlock(); }
    }
    public void fire(String event) {
      List<Runnable> matching;
      lock.lock();
      try { matching = copyOfList(hooks.getOrDefault(event, List.of())); } finally { lock.unlock(); }
      for (Runnable hook : matching) hook.run();
    }
    public long countLazily() {
      Stream<String> events;
      lock.lock();
      try { events = new LinkedHashSet<>(hooks.keySet()).stream(); } finally { lock.unlock(); }
      return events.count();
    }
    public void fireACopy(String event) {
      List<Runnable> matching;
      lock.lock();
      try { matching = new ArrayList<>(hooks.getOrDefault(event, List.of())); } finally { lock.unlock(); }
      for (Runnable hook : matching) hook.run();
    }
    public boolean onlyComparesWithNull(String event) {
      List<Runnable> matching;
      lock.lock();
      try { matching = hooks.get(event); } finally { lock.unlock(); }
      return matching != null;
    }

    private static List<Runnable> copyOfList(List<Runnable> original) {
      if (original == null) {
        return null;
      }
      return new ArrayList<>(original);
    }
  }

  public static class CopiedTooLate {
    private final List<String> items = new ArrayList<>();
    public synchronized void add(String item) { items.add(item); }
    public List<String> items() {
      List<String> seen;
      synchronized (this) { seen = new ArrayList<>(items); }
      return new ArrayList<>(seen);
    }
  }

  public static class LazilyCreated {
    private Map<String, Object> properties;
    public synchronized void put(String name, Object value) {
      if (properties == null) properties = new HashMap<>();
      properties.put(name, value);
    }
    public synchronized Set<String> names() {
      if (properties == null) return Collections.emptySet();
      return new LinkedHashSet<>(properties.keySet());
    }
    public synchronized Map<String, Object> orNull() {
      return properties == null ? null : new LinkedHashMap<>(properties);
    }
  }

  public static class ClearedAndRefilled {
    private final List<String> hosts = new ArrayList<>();
    public synchronized void rebalance(Collection<String> now) { rebuild(now); }
    private void rebuild(Collection<String> now) { hosts.clear(); hosts.addAll(now); }
    public synchronized Collection<String> hosts() {
      return new ArrayList<>(hosts);
    }
  }

  public static class DrainsByClearing {
    private final List<String> pending = new ArrayList<>();
    public synchronized void add(String item) { pending.add(item); }
    public synchronized List<String> drain() {
      List<String> out = pending;
      pending.clear();
      return out; // finding: GuardedStateEscape
    }
  }

  public static class SwapsOnOneBranchOnly {
    private List<String> pending = new ArrayList<>();
    public synchronized void add(String item) { pending.add(item); }
    public synchronized List<String> read(boolean reset) {
      List<String> out = pending;
      if (reset) pending = new ArrayList<>();
      return new ArrayList<>(out);
    }
  }
}
// suggestion: fixtures.Routes.Wrapped#inALambda(): Use a copy of 'rows', made under the lock (check first: the code runs later, and may expect to see the state as it is then)
// suggestion: fixtures.Routes.LaterTasks#flush(Executor): Use a copy of 'dirty', made under the lock (check first: the code runs later, and may expect to see the state as it is then)
// suggestion: fixtures.Routes.LaterTasks#flushThroughALocal(ExecutorService): Use a copy of 'dirty', made under the lock (check first: the code runs later, and may expect to see the state as it is then)
