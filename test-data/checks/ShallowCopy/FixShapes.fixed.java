package fixtures;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** What the copy of a field keeps, and where it goes. */
public class FixShapes {
  public static class ManyFields implements Cloneable {
    private List<String> stops = new LinkedList<>();
    private Map<String, int[]> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Calendar due;

    public void add(String stop) {
      stops.add(stop);
      counts.computeIfAbsent(stop, s -> new int[1])[0]++;
      if (due == null) due = Calendar.getInstance();
      due.add(Calendar.DATE, 1);
    }

    @Override public Object clone() throws CloneNotSupportedException {
      ManyFields copy = (ManyFields) super.clone();
      copy.stops = new LinkedList<>(stops);
      copy.counts = copyOfCounts(counts);
      copy.due = due == null ? null : (Calendar) due.clone();
      return copy;
    }

    private static Map<String, int[]> copyOfCounts(Map<String, int[]> original) {
      Map<String, int[]> copy = new TreeMap<>(((SortedMap<String, int[]>) original).comparator());
      original.forEach((key, value) -> copy.put(key, value.clone()));
      return copy;
    }
  }

  public static class ThreadSafeFields {
    private final Map<String, String> names;
    private final Map<String, String> live;

    public ThreadSafeFields() { names = Collections.synchronizedMap(new HashMap<>()); live = new ConcurrentHashMap<>(); }

    public ThreadSafeFields(ThreadSafeFields other) {
      names = copyOfMap(other.names);
      live = new ConcurrentHashMap<>(other.live);
    }

    public void put(String key) { names.put(key, key); live.put(key, key); }

    private static Map<String, String> copyOfMap(Map<String, String> original) {
      synchronized (original) {
        return Collections.synchronizedMap(new HashMap<>(original));
      }
    }
  }

  public static class GuardedSource {
    private final List<String> rows;

    public GuardedSource() { rows = new ArrayList<>(); }

    public GuardedSource(GuardedSource other) {
      synchronized (other) {
        rows = new ArrayList<>(other.rows);
      }
    }

    public synchronized void add(String row) { rows.add(row); }
  }

  public static class OwnClasses implements Cloneable {
    public static class Pen implements Cloneable {
      int width;

      public Pen thinner() { Pen pen = new Pen(); pen.width = width - 1; return pen; }

      @Override public Object clone() throws CloneNotSupportedException { return super.clone(); }
    }

    private Pen pen = new Pen();

    public void thicken() { pen.width++; }

    @Override public OwnClasses clone() throws CloneNotSupportedException {
      OwnClasses copy = (OwnClasses) super.clone();
      copy.pen = (Pen) pen.clone();
      return copy;
    }
  }

  public static class InAHelper {
    private List<String> tags = new ArrayList<>();
    private String name = "";

    public InAHelper() {}

    public InAHelper(InAHelper other) { takeFrom(other); }

    private void takeFrom(InAHelper other) {
      name = other.name;
      tags = new ArrayList<>(other.tags);
    }

    public void tag(String tag) { tags.add(tag); }
  }

  public static final class TwoListsInOneField {
    private record Parts(List<String> hosts, List<String> ports) {}

    private final Parts parts;

    private TwoListsInOneField(Parts parts) { this.parts = parts; }

    public int size() { return parts.hosts().size() + parts.ports().size(); }

    public static final class Builder {
      private final List<String> hosts = new ArrayList<>();
      private final List<String> ports = new ArrayList<>();

      public Builder add(String host, String port) { hosts.add(host); ports.add(port); return this; }

      public TwoListsInOneField build() {
        return new TwoListsInOneField(new Parts(new ArrayList<>(hosts), new ArrayList<>(ports)));
      }
    }
  }

  public static class Base implements Cloneable {
    @Override public Base clone() throws CloneNotSupportedException { return (Base) super.clone(); }
  }

  public static final class GenericHeir<T> extends Base {
    private Deque<T> items = new ArrayDeque<>();
    private BitSet used = new BitSet();

    public void add(T item) { items.add(item); used.set(0); }

    @Override
    @SuppressWarnings("unchecked")
    public GenericHeir<T> clone() throws CloneNotSupportedException {
      GenericHeir<T> copy = (GenericHeir<T>) super.clone();
      copy.items = new ArrayDeque<>(items);
      copy.used = (BitSet) used.clone();
      return copy;
    }
  }

  /** The view would stay on the original's list. */
  public static class KeepsAView implements Cloneable {
    private List<String> rows = new ArrayList<>();
    private List<String> view = Collections.unmodifiableList(rows);

    public void add(String row) { rows.add(row); }

    public int size() { return view.size(); }

    @Override public KeepsAView clone() throws CloneNotSupportedException {
      KeepsAView copy = (KeepsAView) super.clone();
      copy.rows = new ArrayList<>(rows);
      return copy;
    }
  }

  /** An ordinary copy would stop evicting. */
  public static class AccessOrdered implements Cloneable {
    private Map<String, String> recent = new LinkedHashMap<>(16, 0.75f, true);

    public void put(String key) { recent.put(key, key); }

    @Override public AccessOrdered clone() throws CloneNotSupportedException {
      return (AccessOrdered) super.clone(); // finding: ShallowCopy as warning
    }
  }
}
// suggestion: fixtures.FixShapes.KeepsAView#clone(): Give the clone its own 'rows' (check first: 'rows' and 'view' reach the same objects, and would no longer do so in the copy)
