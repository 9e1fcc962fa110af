package fixtures;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.borrowcheck.annotations.Shared;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.checkerframework.checker.lock.qual.Holding;

/** Guards that an annotation declares. */
public class DeclaredGuards {
  public static class ErrorProne {
    @GuardedBy("this") private final List<String> cookies = new ArrayList<>();
    public synchronized void add(String cookie) { cookies.add(cookie); }
    public synchronized List<String> cookies() {
      return Collections.unmodifiableList(new ArrayList<>(cookies));
    }
  }

  public static class Jsr305 {
    private final Object lock = new Object();
    @javax.annotation.concurrent.GuardedBy("lock") private final Set<String> open = new HashSet<>();
    public void open(String id) { synchronized (lock) { open.add(id); } }
    public Set<String> open() {
      synchronized (lock) {
        return new LinkedHashSet<>(open);
      }
    }
  }

  public static class Jcip {
    private final Lock lock = new ReentrantLock();
    @net.jcip.annotations.GuardedBy("this.lock") private final Map<String, Integer> hits = new HashMap<>();
    public void hit(String page) { lock.lock(); try { hits.merge(page, 1, Integer::sum); } finally { lock.unlock(); } }
    public Collection<Integer> hits() {
      lock.lock();
      try {
        return new ArrayList<>(hits.values());
      } finally {
        lock.unlock();
      }
    }
  }

  public static class CheckerFramework {
    private final Object lock = new Object();
    private final @org.checkerframework.checker.lock.qual.GuardedBy("lock") List<String> peers = new ArrayList<>();
    @Holding("lock") void join(String peer) { peers.add(peer); }
    public List<String> peers() {
      synchronized (lock) {
        return new ArrayList<>(peers);
      }
    }
  }

  public static class HomeMade {
    @interface GuardedBy { String value(); }
    @GuardedBy("this") private final List<String> tasks = new ArrayList<>();
    /** The caller holds the lock. */
    void addLocked(String task) { tasks.add(task); }
    public synchronized List<String> tasks() {
      return new ArrayList<>(tasks);
    }
  }

  public static class StaticGuard {
    @GuardedBy("StaticGuard.class") private static final Set<String> LOADED = new HashSet<>();
    public static synchronized void load(String library) { LOADED.add(library); }
    public static synchronized Set<String> loaded() {
      return new LinkedHashSet<>(LOADED);
    }
  }

  public static class CallerHoldsTheLock {
    private final Object lock = new Object();
    @GuardedBy("lock") private final List<String> queue = new ArrayList<>();
    @GuardedBy("lock") List<String> queueLocked() { return queue; }
    @Holding("lock") Iterator<String> cursorLocked() { return queue.iterator(); }
    public void add(String item) { synchronized (lock) { queueLocked().add(item); } }
    public String first() { synchronized (lock) { return cursorLocked().next(); } }
  }

  public static class LeaksWhatALockedHelperReturned {
    private final Object lock = new Object();
    @GuardedBy("lock") private final List<String> queue = new ArrayList<>();
    @Holding("lock") List<String> queueLocked() { return queue; }
    public void add(String item) { synchronized (lock) { queue.add(item); } }
    public List<String> queue() {
      synchronized (lock) {
        return new ArrayList<>(queueLocked());
      }
    }
  }

  public static class GuardsOnlyTheReference {
    @GuardedBy("this") private String leader = "";
    @GuardedBy("this") private Instant since = Instant.EPOCH;
    @GuardedBy("this") private ImmutableList<String> members = ImmutableList.of();
    public synchronized void elect(String name, List<String> all) { leader = name; since = Instant.now(); members = ImmutableList.copyOf(all); }
    public synchronized String leader() { return leader; }
    public synchronized Instant since() { return since; }
    public synchronized List<String> members() { return members; }
  }

  public static class DeliberatelyShared {
    @Shared("callers synchronize on the registry while they read") private final List<String> names = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    public synchronized void add(String name) { names.add(name); ids.add(name); }
    public synchronized List<String> names() { return names; }
    @Shared("only called after shutdown") public synchronized List<String> ids() { return ids; }
    public int count() {
      @Shared("a stale size is good enough") List<String> seen;
      synchronized (this) { seen = ids; }
      return seen.size();
    }
  }

  public static class Suppressed {
    private final List<String> names = new ArrayList<>();
    public synchronized void add(String name) { names.add(name); }
    @SuppressWarnings("GuardedStateEscape") public synchronized List<String> names() { return names; }
    @SuppressWarnings({"unchecked", "ShallowCopy"})
    public synchronized List<String> suppressesAnotherCheck() {
      return new ArrayList<>(names);
    }
  }

  @SuppressWarnings("GuardedStateEscape")
  public static class SuppressedOnTheClass {
    private final List<String> names = new ArrayList<>();
    public synchronized void add(String name) { names.add(name); }
    public synchronized List<String> names() { return names; }
  }
}
