package fixtures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

/** Each kind of lock, inferred from the writers. */
public class LockKinds {
  public static class SynchronizedMethods {
    private final List<String> jobs = new ArrayList<>();
    public synchronized void add(String job) { jobs.add(job); }
    public synchronized List<String> jobs() {
      return jobs; // finding: GuardedStateEscape "jobs"
    }
  }

  public static class SynchronizedOnThis {
    private final Set<String> users = new HashSet<>();
    public void login(String user) { synchronized (this) { users.add(user); } }
    public Set<String> users() {
      synchronized (this) {
        return users; // finding: GuardedStateEscape
      }
    }
  }

  public static class PrivateMonitor {
    private final Object mutex = new Object();
    private final Map<String, Long> offsets = new LinkedHashMap<>();
    public void commit(String topic, long offset) { synchronized (mutex) { offsets.put(topic, offset); } }
    public Map<String, Long> offsets() {
      synchronized (mutex) {
        return Collections.unmodifiableMap(offsets); // finding: GuardedStateEscape "offsets"
      }
    }
  }

  public static class CollectionIsItsOwnMonitor {
    private final Map<String, String> roles = new HashMap<>();
    public void grant(String user, String role) { synchronized (roles) { roles.put(user, role); } }
    public Iterator<String> roles() {
      synchronized (roles) {
        return roles.values().iterator(); // finding: GuardedStateEscape
      }
    }
  }

  public static class ExplicitLock {
    private final Lock lock = new ReentrantLock();
    private final Deque<String> history = new ArrayDeque<>();
    public void visit(String url) { lock.lock(); try { history.push(url); } finally { lock.unlock(); } }
    public Deque<String> history() {
      lock.lock();
      try {
        return history; // finding: GuardedStateEscape
      } finally {
        lock.unlock();
      }
    }
  }

  public static class LockCopiedToALocal {
    private final ReentrantLock lock = new ReentrantLock();
    private final List<String> waiting = new LinkedList<>();
    public void enqueue(String name) throws InterruptedException {
      final ReentrantLock lock = this.lock;
      lock.lockInterruptibly();
      try { waiting.add(name); } finally { lock.unlock(); }
    }
    public List<String> waiting() {
      final ReentrantLock lock = this.lock;
      lock.lock();
      try {
        return waiting; // finding: GuardedStateEscape
      } finally {
        lock.unlock();
      }
    }
  }

  public static class TryLock {
    private final Lock lock = new ReentrantLock();
    private final List<String> samples = new ArrayList<>();
    public boolean offer(String sample) {
      if (!lock.tryLock()) return false;
      try { return samples.add(sample); } finally { lock.unlock(); }
    }
    public List<String> samples() {
      if (lock.tryLock()) {
        try {
          return samples; // finding: GuardedStateEscape
        } finally {
          lock.unlock();
        }
      }
      return List.of();
    }
  }

  public static class ReadAndWriteLocks {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final SortedMap<String, Integer> ranks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    public void rank(String name, int rank) {
      lock.writeLock().lock();
      try { ranks.put(name, rank); } finally { lock.writeLock().unlock(); }
    }
    public SortedMap<String, Integer> ranks() {
      lock.readLock().lock();
      try {
        return ranks; // finding: GuardedStateEscape
      } finally {
        lock.readLock().unlock();
      }
    }
  }

  public static class ReadAndWriteLocksInFields {
    private final ReentrantReadWriteLock both = new ReentrantReadWriteLock();
    private final Lock read = both.readLock();
    private final Lock write = both.writeLock();
    private final Map<String, String> aliases = new HashMap<>();
    public void define(String alias, String target) { write.lock(); try { aliases.put(alias, target); } finally { write.unlock(); } }
    public Set<String> aliases() {
      read.lock();
      try {
        return aliases.keySet(); // finding: GuardedStateEscape
      } finally {
        read.unlock();
      }
    }
  }

  public static class Stamped {
    private final StampedLock lock = new StampedLock();
    private final double[] position = new double[3];
    public void move(int axis, double by) {
      long stamp = lock.writeLock();
      try { position[axis] += by; } finally { lock.unlockWrite(stamp); }
    }
    public double[] position() {
      long stamp = lock.readLock();
      try {
        return position; // finding: GuardedStateEscape
      } finally {
        lock.unlockRead(stamp);
      }
    }
  }

  public static class ClassMonitor {
    private static final List<String> DRIVERS = new ArrayList<>();
    public static synchronized void register(String driver) { DRIVERS.add(driver); }
    public static List<String> drivers() {
      synchronized (ClassMonitor.class) {
        return Collections.unmodifiableList(DRIVERS); // finding: GuardedStateEscape
      }
    }
  }

  public static class StaticLockAndUnlockedGetter {
    private static final ReentrantLock LOCK = new ReentrantLock();
    private static final Map<String, String> ENDPOINTS = new HashMap<>();
    public static void bind(String name, String address) { LOCK.lock(); try { ENDPOINTS.put(name, address); } finally { LOCK.unlock(); } }
    public static Collection<String> endpoints() {
      return Collections.unmodifiableCollection(ENDPOINTS.values()); // finding: GuardedStateEscape as warning
    }
  }

  public static class SynchronizedWrapper {
    private final Map<String, Integer> ports = Collections.synchronizedMap(new LinkedHashMap<>());
    private final List<String> log = Collections.synchronizedList(new ArrayList<>());
    public void open(String name, int port) { ports.put(name, port); log.add(name); }
    public Set<String> names() {
      return Collections.unmodifiableSet(ports.keySet()); // finding: GuardedStateEscape as warning
    }
    public Iterator<String> log() {
      return log.iterator(); // finding: GuardedStateEscape as warning
    }
  }

  public static class WritesInAPrivateHelper {
    private final List<String> lines = new ArrayList<>();
    public synchronized void info(String text) { append("I " + text); }
    public synchronized void warn(String text) { append("W " + text); }
    private void append(String line) { store(line.trim()); }
    private void store(String line) { lines.add(line); }
    public List<String> lines() {
      return Collections.unmodifiableList(lines); // finding: GuardedStateEscape as warning
    }
  }

  public static class FilledInTheConstructorToo {
    private final Set<String> hosts = new TreeSet<>();
    public FilledInTheConstructorToo() { hosts.add("localhost"); }
    public synchronized void allow(String host) { hosts.add(host); }
    public synchronized Set<String> hosts() {
      return hosts; // finding: GuardedStateEscape
    }
  }

  public static class LockTakenByHelpers {
    private final Lock lock = new ReentrantLock();
    private final List<String> segments = new ArrayList<>();
    private void acquire() { lock.lock(); }
    private void release() { lock.unlock(); }
    public void roll(String segment) { acquire(); try { segments.add(segment); } finally { release(); } }
    public List<String> segments() {
      acquire();
      try {
        return segments; // finding: GuardedStateEscape
      } finally {
        release();
      }
    }
  }

  public static class WriterIsAnInnerClass {
    private final List<String> received = new ArrayList<>();
    public class Receiver {
      public void accept(String message) { synchronized (WriterIsAnInnerClass.this) { received.add(message); } }
    }
    public synchronized List<String> received() {
      return received; // finding: GuardedStateEscape
    }
  }

  public static class Catalog {
    protected final List<String> titles = new ArrayList<>();
    public synchronized void add(String title) { titles.add(title); }
  }

  public static class SubclassLeaks extends Catalog {
    public synchronized List<String> titles() {
      return titles; // finding: GuardedStateEscape
    }
  }
}
