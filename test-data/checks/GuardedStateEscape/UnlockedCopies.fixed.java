import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A library iterates over a map or a set to copy it. */
public class UnlockedCopies {
  public static class Groups {
    private final Set<String> paused = new HashSet<>();
    private final List<String> history = new ArrayList<>();

    public synchronized void pause(String group) {
      paused.add(group);
      history.add(group);
    }

    public synchronized void resume(String group) {
      paused.remove(group);
      history.remove(group);
    }

    public Set<String> paused() {
      return new HashSet<>(paused); // finding: GuardedStateEscape as warning
    }

    public List<String> history() {
      return new ArrayList<>(history);
    }
  }

  public static class Wrapped {
    private final Map<String, String> owners = Collections.synchronizedMap(new HashMap<>());
    private final Set<String> names = Collections.synchronizedSet(new HashSet<>());

    public void add(String name, String owner) {
      owners.put(name, owner);
      names.add(name);
    }

    public void remove(String name) {
      owners.remove(name);
      names.remove(name);
    }

    public Map<String, String> owners() {
      return new HashMap<>(owners); // finding: GuardedStateEscape as warning
    }

    public List<String> names() {
      return new ArrayList<>(names);
    }
  }

  /** The list of a key is complete before anyone gets it. */
  public static class FilledPerKey {
    private final Map<String, List<String>> providers = new HashMap<>();

    public synchronized List<String> load(String service, List<String> found) {
      if (!providers.containsKey(service)) {
        for (String provider : found) {
          providers.computeIfAbsent(service, key -> new ArrayList<>()).add(provider);
        }
      }
      return providers.get(service);
    }

    public synchronized String first(String service, List<String> found) {
      return load(service.trim(), found).get(0);
    }
  }

  /** The callers hold the monitor of their own object, which is not the guard. */
  static final class Pool {
    private final Map<String, String> readers = new HashMap<>();

    synchronized void drop(String name) {
      readers.remove(name);
    }

    void flush() {
      Iterable<String> all;
      synchronized (this) {
        all = new ArrayList<>(readers.values());
      }
      all.forEach(System.out::println);
    }
  }

  /** Every way into the recursion holds the guard. */
  static final class Loader {
    private final Map<String, String> names = new HashMap<>();

    public synchronized void drop(String name) {
      names.remove(name);
      load(name);
    }

    private synchronized Map<String, String> names() {
      return names;
    }

    private void load(String name) {
      names().keySet().forEach(System.out::println);
      loadParent(name);
    }

    private void loadParent(String name) {
      if (!name.isEmpty()) {
        load(name.substring(1));
      }
    }
  }

  static final class Writer {
    private final Pool pool = new Pool();

    public synchronized void commit() {
      flushPool();
    }

    private void flushPool() {
      pool.flush();
    }
  }

  /** A collector makes a new map, of whatever values its function gives. */
  public static class Collected {
    private final Map<String, List<String>> topics = new HashMap<>();

    public synchronized void add(String topic, String line) {
      topics.computeIfAbsent(topic, key -> new ArrayList<>()).add(line);
    }

    public synchronized Map<String, List<String>> shallow() {
      return topics.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)); // finding: GuardedStateEscape
    }

    public synchronized Map<String, List<String>> deep() {
      return topics.entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
    }
  }

  /** The swap comes after the walk, during which others still add. */
  public static class SwapsLate {
    private List<String> pending = new ArrayList<>();

    public synchronized void add(String line) {
      pending.add(line);
    }

    public void flush() {
      List<String> batch;
      synchronized (this) {
        batch = new ArrayList<>(pending);
      }
      batch.forEach(System.out::println);
      synchronized (this) {
        pending = new ArrayList<>();
      }
    }
  }
}
