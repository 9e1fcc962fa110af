package fixtures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Services as they are written in practice. */
public class Services {
  public static class EventBus {
    public interface Subscriber { void on(Object event); }
    private final Map<Class<?>, Set<Subscriber>> subscribers = new HashMap<>();
    public void subscribe(Class<?> type, Subscriber subscriber) { synchronized (subscribers) { subscribers.computeIfAbsent(type, t -> new LinkedHashSet<>()).add(subscriber); } }
    public void post(Object event) {
      Set<Subscriber> targets;
      synchronized (subscribers) { targets = subscribers.get(event.getClass()); }
      if (targets != null) {
        targets.forEach(target -> target.on(event)); // finding: GuardedStateEscape
      }
    }
  }

  public static class EventBusWithConcurrentSets {
    private final Map<String, Set<Runnable>> subscribers = new HashMap<>();
    public synchronized void subscribe(String topic, Runnable subscriber) { subscribers.computeIfAbsent(topic, t -> new CopyOnWriteArraySet<>()).add(subscriber); }
    public synchronized Set<Runnable> of(String topic) { return Collections.unmodifiableSet(subscribers.getOrDefault(topic, Set.of())); }
  }

  public static class LockHelperTakesALambda {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>();
    private <T> T locked(Supplier<T> action) { lock.lock(); try { return action.get(); } finally { lock.unlock(); } }
    public void add(String name) { locked(() -> names.add(name)); }
    public List<String> names() {
      return locked(() -> Collections.unmodifiableList(names)); // finding: GuardedStateEscape as warning
    }
    public List<String> copy() { return locked(() -> new ArrayList<>(names)); }
  }

  public static class AutoCloseableLock {
    private static final class Held implements AutoCloseable {
      private final Lock lock;
      Held(Lock lock) { this.lock = lock; lock.lock(); }
      @Override public void close() { lock.unlock(); }
    }
    private final Lock lock = new ReentrantLock();
    private final Set<String> blocks = new HashSet<>();
    public void add(String block) { try (Held held = new Held(lock)) { blocks.add(block); } }
    public Set<String> blocks() {
      try (Held held = new Held(lock)) {
        return blocks; // finding: GuardedStateEscape
      }
    }
  }

  public static class CachedSnapshot {
    private final List<String> names = new ArrayList<>();
    private List<String> snapshot;
    public synchronized void add(String name) { names.add(name); snapshot = null; }
    public synchronized List<String> names() { if (snapshot == null) snapshot = List.copyOf(names); return snapshot; }
  }

  public static class CachedView {
    private final List<String> names = new ArrayList<>();
    private final List<String> view = Collections.unmodifiableList(names);
    public synchronized void add(String name) { names.add(name); }
    public synchronized List<String> names() {
      return view; // finding: GuardedStateEscape
    }
  }

  public static class GrowingBuffer {
    private byte[] bytes = new byte[16];
    private int size;
    public synchronized void write(byte value) { if (size == bytes.length) bytes = Arrays.copyOf(bytes, size * 2); bytes[size++] = value; }
    public synchronized String text() { return new String(bytes, 0, size, StandardCharsets.UTF_8); }
    public synchronized void writeTo(OutputStream out) throws IOException { out.write(bytes, 0, size); }
    public synchronized byte[] take() { byte[] full = bytes; bytes = new byte[16]; size = 0; return full; }
  }

  public static class SortsASnapshotOutsideTheLock {
    private final Map<String, Integer> scores = new HashMap<>();
    public synchronized void score(String name) { scores.merge(name, 1, Integer::sum); }
    public List<String> ranking() {
      Map<String, Integer> copy = new HashMap<>();
      synchronized (this) { copy.putAll(scores); }
      List<String> names = new ArrayList<>(copy.keySet());
      names.sort(Comparator.comparing(copy::get));
      return names;
    }
  }

  public static class CompletesAFutureWithItsState {
    private final List<String> replies = new ArrayList<>();
    public synchronized void reply(String text) { replies.add(text); }
    public synchronized void report(CompletableFuture<List<String>> result) {
      result.complete(replies); // finding: GuardedStateEscape
    }
  }

  public static class LogsAndFormats {
    private static final Logger LOG = Logger.getLogger("x");
    private final Set<String> peers = new HashSet<>();
    public synchronized void add(String peer) { peers.add(peer); LOG.log(Level.INFO, "peers {0}", peers); LOG.fine(() -> "peers " + peers); }
    public synchronized String describe() { return String.format("%s", peers); }
    public synchronized void require(String peer) { if (!peers.contains(peer)) throw new IllegalStateException(peer + " not in " + peers); }
    @Override public synchronized int hashCode() { return Objects.hash(peers); }
  }

  public static class StaticHolderWithEnumMap {
    private static final Map<TimeUnit, List<Long>> SAMPLES = new EnumMap<>(TimeUnit.class);
    public static void record(TimeUnit unit, long value) { synchronized (SAMPLES) { SAMPLES.computeIfAbsent(unit, u -> new ArrayList<>()).add(value); } }
    public static Optional<List<Long>> samples(TimeUnit unit) {
      synchronized (SAMPLES) {
        return Optional.ofNullable(SAMPLES.get(unit)); // finding: GuardedStateEscape
      }
    }
  }

  public static class WaitsForABatch {
    private List<String> batch = new ArrayList<>();
    public synchronized void add(String item) { batch.add(item); notifyAll(); }
    public synchronized List<String> await() throws InterruptedException {
      while (batch.isEmpty()) wait();
      List<String> ready = batch;
      batch = new ArrayList<>(ready.size());
      return Collections.unmodifiableList(ready);
    }
  }
}
