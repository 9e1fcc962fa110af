package fixtures;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** What the copy of a field keeps, and where it goes. */
public class FixShapes {
  public static class ManyFields implements Cloneable {
    private final List<String> stops = new LinkedList<>();
    private Map<String, int[]> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Calendar due;

    public void add(String stop) {
      stops.add(stop);
      counts.computeIfAbsent(stop, s -> new int[1])[0]++;
      if (due == null) due = Calendar.getInstance();
      due.add(Calendar.DATE, 1);
    }

    @Override public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy as warning "stops" // finding: ShallowCopy as warning "counts" // finding: ShallowCopy as warning "due"
    }
  }

  public static class ThreadSafeFields {
    private final Map<String, String> names;
    private final Map<String, String> live;

    public ThreadSafeFields() { names = Collections.synchronizedMap(new HashMap<>()); live = new ConcurrentHashMap<>(); }

    public ThreadSafeFields(ThreadSafeFields other) {
      names = other.names; // finding: ShallowCopy as warning
      live = other.live; // finding: ShallowCopy as hint
    }

    public void put(String key) { names.put(key, key); live.put(key, key); }
  }

  public static class GuardedSource {
    private final List<String> rows;

    public GuardedSource() { rows = new ArrayList<>(); }

    public GuardedSource(GuardedSource other) {
      rows = other.rows; // finding: ShallowCopy as warning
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
      OwnClasses copy = (OwnClasses) super.clone(); // finding: ShallowCopy as warning
      return copy;
    }
  }

  public static class InAHelper {
    private List<String> tags = new ArrayList<>();
    private String name = "";

    public InAHelper() {}

    public InAHelper(InAHelper other) { takeFrom(other); } // finding: ShallowCopy as warning

    private void takeFrom(InAHelper other) {
      name = other.name;
      tags = other.tags;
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
        return new TwoListsInOneField(new Parts(hosts, ports)); // finding: ShallowCopy as warning
      }
    }
  }

  public static class Base implements Cloneable {
    @Override public Base clone() throws CloneNotSupportedException { return (Base) super.clone(); }
  }

  public static final class GenericHeir<T> extends Base {
    private final Deque<T> items = new ArrayDeque<>(); // finding: ShallowCopy as warning
    private BitSet used = new BitSet(); // finding: ShallowCopy as warning

    public void add(T item) { items.add(item); used.set(0); }
  }

  /** The view would stay on the original's list. */
  public static class KeepsAView implements Cloneable {
    private List<String> rows = new ArrayList<>();
    private List<String> view = Collections.unmodifiableList(rows);

    public void add(String row) { rows.add(row); }

    public int size() { return view.size(); }

    @Override public KeepsAView clone() throws CloneNotSupportedException {
      return (KeepsAView) super.clone(); // finding: ShallowCopy as warning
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
