package fixtures;

import com.google.common.collect.Multimap;
import com.google.common.collect.TreeMultimap;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** What a snapshot keeps of its original. */
public class FixCopies {
  public static class SortedBehindAPlainType {
    private final Map<String, Integer> ranks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Queue<String> jobs = new PriorityQueue<>(Comparator.reverseOrder());
    private final Multimap<String, String> tags = TreeMultimap.create();

    public synchronized void add(String name) { ranks.put(name, 1); jobs.add(name); tags.put(name, name); }

    public synchronized Map<String, Integer> ranks() {
      return ranks; // finding: GuardedStateEscape
    }

    public synchronized Set<String> names() {
      return ranks.keySet(); // finding: GuardedStateEscape
    }

    public synchronized Collection<Integer> values() {
      return ranks.values(); // finding: GuardedStateEscape
    }

    public synchronized Queue<String> jobs() {
      return jobs; // finding: GuardedStateEscape
    }

    public synchronized Multimap<String, String> tags() {
      return tags; // finding: GuardedStateEscape
    }
  }

  public static class SpecialKeys {
    private final Set<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
    private final Map<TimeUnit, Long> totals = new EnumMap<>(TimeUnit.class);
    private final Map<Object, String> names = new IdentityHashMap<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    public synchronized void add(TimeUnit unit) { units.add(unit); totals.put(unit, 1L); names.put(unit, ""); seen.add(unit); }

    public synchronized Set<TimeUnit> units() {
      return units; // finding: GuardedStateEscape
    }

    public synchronized Map<TimeUnit, Long> totals() {
      return totals; // finding: GuardedStateEscape
    }

    public synchronized Set<Object> named() {
      return names.keySet(); // finding: GuardedStateEscape
    }

    public synchronized Set<Object> seen() {
      return seen; // finding: GuardedStateEscape
    }
  }

  public static class Generic<K extends Comparable<K>, V> {
    private final SortedMap<K, Map<String, List<V>>> index = new TreeMap<>(Comparator.reverseOrder());
    @SuppressWarnings({"rawtypes", "unchecked"}) private final List<V>[] buckets = new List[4];

    public synchronized void add(K key, V value) {
      index.computeIfAbsent(key, k -> new HashMap<>()).computeIfAbsent("", k -> new LinkedList<>()).add(value);
      if (buckets[0] == null) buckets[0] = new ArrayList<>();
      buckets[0].add(value);
    }

    public synchronized SortedMap<K, Map<String, List<V>>> index() {
      return index; // finding: GuardedStateEscape
    }

    public synchronized List<V>[] buckets() {
      return buckets; // finding: GuardedStateEscape
    }

    public class Inner {
      public Map<K, ? extends Map<String, List<V>>> all() {
        return index; // finding: GuardedStateEscape as warning
      }
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  public static class Raw {
    private final List rows = new ArrayList();

    public synchronized void add(Object row) { rows.add(row); }

    public synchronized List rows() {
      return rows; // finding: GuardedStateEscape
    }
  }

  public static class NameIsTaken {
    static final class ArrayList {}

    private final List<String> rows = new java.util.ArrayList<>();

    public synchronized void add(String row) { rows.add(row); }

    public synchronized List<String> rows() {
      return rows; // finding: GuardedStateEscape
    }
  }

  public static class MayBeAbsent {
    private final Map<String, List<String>> members = new HashMap<>();

    public synchronized void join(String group, String user) { members.computeIfAbsent(group, g -> new ArrayList<>()).add(user); }

    public synchronized List<String> of(String group) {
      return members.get(group); // finding: GuardedStateEscape
    }
  }

  public static class SortedOrNot {
    private final Set<String> names;

    public SortedOrNot(boolean sorted) { names = sorted ? new TreeSet<>(Comparator.reverseOrder()) : new HashSet<>(); }

    public synchronized void add(String name) { names.add(name); }

    public synchronized Set<String> names() {
      return names; // finding: GuardedStateEscape
    }
  }

  public static class CallerWritesThrough {
    private final List<String> rows = new ArrayList<>();

    public synchronized void add(String row) { rows.add(row); }

    public synchronized List<String> rows() {
      return rows; // finding: GuardedStateEscape
    }
  }
}

class FixCopiesCaller {
  void reset(FixCopies.CallerWritesThrough table) { table.rows().clear(); }
}
