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
      return new TreeMap<>((SortedMap<String, Integer>) ranks);
    }

    public synchronized Set<String> names() {
      return new TreeMap<>((SortedMap<String, Integer>) ranks).keySet();
    }

    public synchronized Collection<Integer> values() {
      return new ArrayList<>(ranks.values());
    }

    public synchronized Queue<String> jobs() {
      return new PriorityQueue<>((PriorityQueue<String>) jobs);
    }

    public synchronized Multimap<String, String> tags() {
      return copyOfTags(tags);
    }

    private static Multimap<String, String> copyOfTags(Multimap<String, String> original) {
      Multimap<String, String> copy = TreeMultimap.create(((TreeMultimap<String, String>) original).keyComparator(), ((TreeMultimap<String, String>) original).valueComparator());
      copy.putAll(original);
      return copy;
    }
  }

  public static class SpecialKeys {
    private final Set<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
    private final Map<TimeUnit, Long> totals = new EnumMap<>(TimeUnit.class);
    private final Map<Object, String> names = new IdentityHashMap<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    public synchronized void add(TimeUnit unit) { units.add(unit); totals.put(unit, 1L); names.put(unit, ""); seen.add(unit); }

    public synchronized Set<TimeUnit> units() {
      return copyOfUnits(units);
    }

    public synchronized Map<TimeUnit, Long> totals() {
      return copyOfTotals(totals);
    }

    public synchronized Set<Object> named() {
      return copyOfNames(names.keySet());
    }

    public synchronized Set<Object> seen() {
      return copyOfNames(seen);
    }

    private static Set<TimeUnit> copyOfUnits(Set<TimeUnit> original) {
      Set<TimeUnit> copy = EnumSet.noneOf(TimeUnit.class);
      copy.addAll(original);
      return copy;
    }

    private static Map<TimeUnit, Long> copyOfTotals(Map<TimeUnit, Long> original) {
      Map<TimeUnit, Long> copy = new EnumMap<>(TimeUnit.class);
      copy.putAll(original);
      return copy;
    }

    private static Set<Object> copyOfNames(Set<Object> original) {
      Set<Object> copy = Collections.newSetFromMap(new IdentityHashMap<>());
      copy.addAll(original);
      return copy;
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
      return copyOfIndex(index);
    }

    public synchronized List<V>[] buckets() {
      return copyOfArray(buckets);
    }

    public class Inner {
      public Map<K, ? extends Map<String, List<V>>> all() {
        synchronized (Generic.this) {
          return copyOfIndex(index);
        }
      }
    }

    private static <V> Map<String, List<V>> copyOfMap(Map<String, List<V>> original) {
      Map<String, List<V>> copy = new LinkedHashMap<>();
      original.forEach((key, value) -> copy.put(key, new LinkedList<>(value)));
      return copy;
    }

    private static <K extends Comparable<K>, V> SortedMap<K, Map<String, List<V>>> copyOfIndex(SortedMap<K, Map<String, List<V>>> original) {
      SortedMap<K, Map<String, List<V>>> copy = new TreeMap<>(original.comparator());
      original.forEach((key, value) -> copy.put(key, copyOfMap(value)));
      return copy;
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    private static <V> List<V>[] copyOfArray(List<V>[] original) {
      List<V>[] copy = new List[original.length];
      for (int i = 0; i < original.length; i++) {
        copy[i] = original[i] == null ? null : new ArrayList<>(original[i]);
      }
      return copy;
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  public static class Raw {
    private final List rows = new ArrayList();

    public synchronized void add(Object row) { rows.add(row); }

    public synchronized List rows() {
      return new ArrayList(rows);
    }
  }

  public static class NameIsTaken {
    static final class ArrayList {}

    private final List<String> rows = new java.util.ArrayList<>();

    public synchronized void add(String row) { rows.add(row); }

    public synchronized List<String> rows() {
      return new java.util.ArrayList<>(rows);
    }
  }

  public static class MayBeAbsent {
    private final Map<String, List<String>> members = new HashMap<>();

    public synchronized void join(String group, String user) { members.computeIfAbsent(group, g -> new ArrayList<>()).add(user); }

    public synchronized List<String> of(String group) {
      return copyOfList(members.get(group));
    }

    private static List<String> copyOfList(List<String> original) {
      if (original == null) {
        return null;
      }
      return new ArrayList<>(original);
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
      return new ArrayList<>(rows);
    }
  }
}

class FixCopiesCaller {
  void reset(FixCopies.CallerWritesThrough table) { table.rows().clear(); } // finding: LostUpdate
}
// suggestion: fixtures.FixCopies.CallerWritesThrough#rows(): Return a copy of 'rows', made under the lock (check first: FixCopiesCaller.reset() changes what CallerWritesThrough.rows() hands out)
