package fixtures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.concurrent.ThreadSafe;

/** Correct code that returns something from under a lock. */
public class Safe {
  public static class SwapAndDrain {
    private final Object lock = new Object();
    private List<Runnable> pending = new ArrayList<>();
    public void add(Runnable task) { synchronized (lock) { pending.add(task); } }
    public void runAll() {
      List<Runnable> batch;
      synchronized (lock) { batch = pending; pending = new ArrayList<>(); }
      batch.forEach(Runnable::run);
    }
    public void runAllOn(Executor executor) {
      synchronized (lock) {
        List<Runnable> batch = pending;
        pending = new ArrayList<>();
        executor.execute(() -> batch.forEach(Runnable::run));
      }
    }
  }

  public static class SwapInAHelper {
    private Map<String, Long> counts = new HashMap<>();
    public synchronized void count(String key) { counts.merge(key, 1L, Long::sum); }
    private void reset() { counts = new HashMap<>(); }
    public synchronized Set<String> drainKeys() { Set<String> keys = counts.keySet(); reset(); return keys; }
  }

  public static class SwapInFinally {
    private List<String> pending = new ArrayList<>();
    public synchronized void add(String item) { pending.add(item); }
    public synchronized List<String> drain() { try { return pending; } finally { pending = new ArrayList<>(); } }
  }

  public static class DrainsToNull {
    private List<Runnable> callbacks;
    public synchronized void add(Runnable callback) { if (callbacks == null) callbacks = new ArrayList<>(); callbacks.add(callback); }
    public void complete() {
      List<Runnable> toRun;
      synchronized (this) {
        if (callbacks == null) return;
        toRun = callbacks;
        callbacks = null;
      }
      for (Runnable callback : toRun) callback.run();
    }
  }

  public static class CopyOnWriteArray {
    private Runnable[] listeners = new Runnable[0];
    public synchronized void add(Runnable listener) {
      Runnable[] next = Arrays.copyOf(listeners, listeners.length + 1);
      next[next.length - 1] = listener;
      listeners = next;
    }
    public void fire() {
      Runnable[] current;
      synchronized (this) { current = listeners; }
      for (Runnable listener : current) listener.run();
    }
  }

  public static class CopyOnWriteMap {
    private volatile Map<String, String> routes = new HashMap<>();
    public synchronized void route(String path, String target) {
      Map<String, String> next = new HashMap<>(routes);
      next.put(path, target);
      routes = next;
    }
    public Map<String, String> routes() { return Collections.unmodifiableMap(routes); }
  }

  public static class ReplacedThenFilledUnderTheSameLock {
    private List<String> hosts = new ArrayList<>();
    public synchronized void rebalance(Collection<String> now) {
      hosts = new ArrayList<>();
      for (String host : now) hosts.add(host.trim());
    }
    public synchronized List<String> hosts() { return Collections.unmodifiableList(hosts); }
  }

  public static class BuiltOnceLazily {
    private volatile List<String> codes;
    public List<String> codes() {
      List<String> result = codes;
      if (result == null) {
        synchronized (this) {
          result = codes;
          if (result == null) {
            List<String> loaded = new ArrayList<>();
            loaded.add("en");
            codes = result = Collections.unmodifiableList(loaded);
          }
        }
      }
      return result;
    }
  }

  public static class FilledOnceInPlace {
    private Map<String, Integer> table;
    public synchronized Map<String, Integer> table() {
      if (table == null) {
        table = new HashMap<>();
        table.put("one", 1);
      }
      return Collections.unmodifiableMap(table);
    }
  }

  public static class RemovedElements {
    private final Deque<List<String>> batches = new ArrayDeque<>();
    private final Map<String, StringBuilder> drafts = new HashMap<>();
    public synchronized void add(String item) {
      if (batches.isEmpty()) batches.add(new ArrayList<>());
      batches.getLast().add(item);
      drafts.computeIfAbsent(item, k -> new StringBuilder()).append(item);
    }
    public synchronized List<String> poll() { return batches.pollFirst(); }
    public synchronized StringBuilder restart(String key) { return drafts.put(key, new StringBuilder()); }
    public synchronized StringBuilder getThenRemove(String key) { StringBuilder draft = drafts.get(key); drafts.remove(key); return draft; }
    public synchronized List<List<String>> copyThenClear() { List<List<String>> all = new ArrayList<>(batches); batches.clear(); return all; }
    public synchronized List<String> removeThroughIterator() {
      for (Iterator<List<String>> it = batches.iterator(); it.hasNext(); ) {
        List<String> batch = it.next();
        if (batch.size() > 9) { it.remove(); return batch; }
      }
      return null;
    }
  }

  public static class ThreadSafeValues {
    private final Map<String, AtomicLong> counters = new HashMap<>();
    private final List<String> listeners = new CopyOnWriteArrayList<>();
    private final Set<String> online = ConcurrentHashMap.newKeySet();
    private final Set<String> away = Collections.newSetFromMap(new ConcurrentHashMap<>());
    public synchronized void touch(String name) {
      counters.computeIfAbsent(name, n -> new AtomicLong()).incrementAndGet();
      listeners.add(name);
      online.add(name);
      away.remove(name);
    }
    public synchronized AtomicLong counter(String name) { return counters.get(name); }
    public synchronized Iterator<String> listeners() { return listeners.iterator(); }
    public synchronized Stream<String> online() { return online.stream(); }
    public synchronized Set<String> away() { return Collections.unmodifiableSet(away); }
  }

  public static class ValueLocksForItself {
    public static final class Meter {
      private long count;
      public synchronized void mark() { count++; }
      public synchronized long count() { return count; }
    }
    private final Map<String, Meter> meters = new HashMap<>();
    public synchronized void mark(String name) { meters.computeIfAbsent(name, n -> new Meter()).mark(); }
    public synchronized Meter meter(String name) { return meters.get(name); }
  }

  public static class ValueIsDeclaredThreadSafe {
    @ThreadSafe
    public static final class Estimate {
      private int value;
      public void set(int newValue) { value = newValue; }
      public int get() { return value; }
    }
    private final Estimate estimate = new Estimate();
    public synchronized void update(int value) { estimate.set(value); }
    public synchronized Estimate estimate() { return estimate; }
  }

  public static class ElementsThatNobodyChanges {
    public record Route(String path, int port) {}
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, List<String>> frozen = new HashMap<>();
    public synchronized void put(String path, List<String> tags) { routes.put(path, new Route(path, 80)); frozen.put(path, List.copyOf(tags)); }
    public synchronized Route route(String path) { return routes.get(path); }
    public synchronized List<String> tags(String path) { return frozen.get(path); }
    public synchronized Map<String, List<String>> all() { return new HashMap<>(frozen); }
  }

  public static class GenericCache<K, V> {
    private final Map<K, V> values = new HashMap<>();
    public synchronized V get(K key, Function<K, V> loader) { return values.computeIfAbsent(key, loader); }
    public synchronized List<V> values() { return new ArrayList<>(values.values()); }
  }

  public static class LockProtectsSomethingElse {
    private final List<String> columns;
    private int reads;
    public LockProtectsSomethingElse() { columns = new ArrayList<>(); columns.add("id"); }
    public synchronized List<String> columns() { reads++; return Collections.unmodifiableList(columns); }
  }

  public static class NoLockAtAll {
    private final List<String> items = new ArrayList<>();
    public void add(String item) { items.add(item); }
    public List<String> items() { return Collections.unmodifiableList(items); }
  }

  public static class Collaborator {
    public interface Transport { void send(String message); }
    private final Transport transport;
    public Collaborator(Transport transport) { this.transport = transport; }
    public synchronized void send(String message) { transport.send(message); }
    public synchronized Transport transport() { return transport; }
  }

  public static class FluentReceiver {
    private final List<String> parts = new ArrayList<>();
    public synchronized FluentReceiver add(String part) { parts.add(part); return this; }
  }

  public static class RelocksBeforeUse {
    private final Map<String, List<String>> queues = new HashMap<>();
    public void add(String name, String item) {
      List<String> queue;
      synchronized (this) { queue = queues.computeIfAbsent(name, n -> new ArrayList<>()); }
      String trimmed = item.trim();
      synchronized (this) { queue.add(trimmed); }
    }
  }

  public static class EachElementIsItsOwnLock {
    private final Map<String, List<String>> queues = new HashMap<>();
    public void add(String name, String item) {
      List<String> queue;
      synchronized (queues) { queue = queues.computeIfAbsent(name, n -> new ArrayList<>()); }
      synchronized (queue) { queue.add(item); }
    }
  }

  public static class SynchronizedWrapperUsedWell {
    private final List<String> log = Collections.synchronizedList(new ArrayList<>());
    public void add(String line) { log.add(line); }
    public List<String> copy() { return new ArrayList<>(log); }
    public int width() { int n = 0; synchronized (log) { for (String line : log) n = Math.max(n, line.length()); } return n; }
  }

  public static class PoolLendsWhatItRemoved {
    private final Deque<byte[]> free = new ArrayDeque<>();
    public synchronized byte[] take() { byte[] buffer = free.poll(); return buffer != null ? buffer : new byte[512]; }
    public synchronized void give(byte[] buffer) { free.push(buffer); }
  }

  public static class ViewKeptInAPrivateField {
    private final Map<String, String> values = new HashMap<>();
    private Iterator<String> cursor;
    public synchronized void put(String key, String value) { values.put(key, value); cursor = null; }
    public synchronized String nextKey() {
      if (cursor == null || !cursor.hasNext()) cursor = values.keySet().iterator();
      return cursor.next();
    }
  }
}
