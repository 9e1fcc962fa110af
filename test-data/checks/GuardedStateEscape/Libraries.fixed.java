package fixtures;

import java.util.*;

/** Shapes that libraries have. */
public class Libraries {
  public static class ResetForTestsTakesNoLock {
    private static final Map<String, String> ROUTES = new HashMap<>();
    public static synchronized void add(String name) { ROUTES.put(name, name); }
    public static synchronized void remove(String name) { ROUTES.remove(name); }
    public static void reset() { ROUTES.clear(); }
    public static synchronized Collection<String> routes() {
      return Collections.unmodifiableCollection(new ArrayList<>(ROUTES.values()));
    }
  }

  public static class OpenedForItsTests {
    private final Set<String> topics = new HashSet<>();
    public synchronized void add(String topic) { topics.add(topic); }
    // Visible for testing
    synchronized Set<String> topics() { return new LinkedHashSet<>(topics); }
  }

  public static class LocksOnlyByChance {
    private final List<String> names = new ArrayList<>();
    public synchronized void load(String name) { names.add(name); }
    public void add(String name) { names.add(name); }
    public synchronized List<String> names() { return new ArrayList<>(names); }
  }

  public static class IsItselfACollection extends AbstractCollection<String> {
    private final List<String> items = new ArrayList<>();
    @Override public synchronized boolean add(String item) { return items.add(item); }
    @Override public synchronized int size() { return items.size(); }
    @Override public Iterator<String> iterator() { return items.iterator(); }
  }

  public static class LendsTheLockToo {
    public static final class Keys {
      private final Set<String> keys;
      private final Object lock;
      Keys(Set<String> keys, Object lock) { this.keys = keys; this.lock = lock; }
      public int size() { synchronized (lock) { return keys.size(); } }
    }
    private final Object lock = new Object();
    private final Map<String, String> values = new HashMap<>();
    public void put(String key) { synchronized (lock) { values.put(key, key); } }
    public Keys keys() { synchronized (lock) { return new Keys(values.keySet(), lock); } }
  }
}
