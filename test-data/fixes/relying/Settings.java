// options: strict
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;

/** Code that relies on the class of an object, or on how that was set up. */
public class Settings {
  public static class ComparatorThroughAFactory {
    private Set<String> names;
    public void setNames(Set<String> names) { this.names = names; }
    boolean has(String name) { return names.contains(name); }
    static Set<String> caseless() { return new TreeSet<>(String.CASE_INSENSITIVE_ORDER); }
    static void configure(ComparatorThroughAFactory it, Set<String> names) { it.setNames(names); }
    static void main() {
      Set<String> names = caseless();
      names.add("Ann");
      ComparatorThroughAFactory it = new ComparatorThroughAFactory();
      configure(it, names);
      assert it.has("ANN");
    }
  }

  public static class SortedOnOnePath {
    private final Map<String, Integer> ranks;
    public SortedOnOnePath(Map<String, Integer> ranks) { this.ranks = ranks; }
    boolean has(String name) { return ranks.containsKey(name); }
    static void main() {
      assert !new SortedOnOnePath(new HashMap<>()).has("a");
      Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      sorted.put("a", 1);
      assert new SortedOnOnePath(sorted).has("A");
    }
  }

  public static class SortedByAConstructorReference {
    private final Map<String, Integer> ranks;
    public SortedByAConstructorReference(Map<String, Integer> ranks) { this.ranks = ranks; }
    boolean has(String name) { return ranks.containsKey(name); }
    static void main() {
      assert !new SortedByAConstructorReference(new HashMap<>()).has("a");
      Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      sorted.put("a", 1);
      assert Optional.of(sorted).map(SortedByAConstructorReference::new).get().has("A");
    }
  }

  public static class SortedByACollector {
    private final Set<String> names;
    public SortedByACollector(Set<String> names) { this.names = names; }
    boolean has(String name) { return names.contains(name); }
    static void main() {
      Set<String> names = java.util.stream.Stream.of("a")
          .collect(java.util.stream.Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
      assert new SortedByACollector(names).has("A");
    }
  }

  public static class SortedBehindAWrapper {
    private final Map<String, Integer> ranks;
    public SortedBehindAWrapper(Map<String, Integer> ranks) { this.ranks = ranks; }
    boolean has(String name) { return ranks.containsKey(name); }
    static void main() {
      Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      sorted.put("a", 1);
      assert new SortedBehindAWrapper(Collections.unmodifiableMap(sorted)).has("A");
    }
  }

  public static class SetAsACollection {
    private final Collection<String> names;
    public SetAsACollection(Collection<String> names) { this.names = names; }
    boolean isOnly(String name) { return names.equals(Set.of(name)); }
    static void main() { assert new SetAsACollection(Set.of("a")).isOnly("a"); }
  }

  public static class SnapshotOfASetAsACollection {
    private final Collection<String> names = new HashSet<>();
    synchronized void add(String name) { names.add(name); }
    public synchronized Collection<String> names() { return names; }
    static void main() {
      SnapshotOfASetAsACollection it = new SnapshotOfASetAsACollection();
      it.add("a");
      assert it.names().equals(Set.of("a"));
    }
  }

  public static class PriorityInAClone implements Cloneable {
    private Queue<Integer> jobs = new PriorityQueue<>(Comparator.reverseOrder());
    void add(int job) { jobs.add(job); }
    @Override public PriorityInAClone clone() throws CloneNotSupportedException { return (PriorityInAClone) super.clone(); }
    static void main() throws Exception {
      PriorityInAClone copy = new PriorityInAClone().clone();
      copy.add(1);
      copy.add(9);
      assert copy.jobs.peek() == 9;
    }
  }

  public static class BoundedQueue {
    private final Queue<String> jobs;
    BoundedQueue() { jobs = new ArrayBlockingQueue<>(1); }
    public BoundedQueue(BoundedQueue other) { jobs = other.jobs; }
    boolean offer(String job) { return jobs.offer(job); }
    static void main() {
      BoundedQueue copy = new BoundedQueue(new BoundedQueue());
      assert copy.offer("a") && !copy.offer("b");
    }
  }

  public static class Evicting {
    private final Map<String, String> cache;
    Evicting() {
      cache = new LinkedHashMap<>() {
        @Override protected boolean removeEldestEntry(Map.Entry<String, String> eldest) { return size() > 1; }
      };
    }
    public Evicting(Evicting other) { cache = other.cache; }
    int put(String key) { cache.put(key, key); return cache.size(); }
    static void main() {
      Evicting copy = new Evicting(new Evicting());
      copy.put("a");
      assert copy.put("b") == 1;
    }
  }

  public static class AccessOrderInAConstant {
    private static final boolean BY_ACCESS = Boolean.parseBoolean("true");
    private final LinkedHashMap<String, String> cache;
    AccessOrderInAConstant() { cache = new LinkedHashMap<>(16, 0.75f, BY_ACCESS); }
    public AccessOrderInAConstant(AccessOrderInAConstant other) { cache = other.cache; }
    void put(String key) { cache.put(key, key); }
    static void main() {
      AccessOrderInAConstant copy = new AccessOrderInAConstant(new AccessOrderInAConstant());
      copy.put("a");
      copy.put("b");
      copy.put("a");
      assert copy.cache.keySet().iterator().next().equals("b");
    }
  }

  public static class ReadingTouchesTheEntry {
    private final Map<String, String> cache = new LinkedHashMap<>(16, 0.75f, true);
    synchronized void put(String key) { cache.put(key, key); }
    synchronized String eldest() { return cache.keySet().iterator().next(); }
    public synchronized Map<String, String> cache() { return cache; }
    static void main() {
      ReadingTouchesTheEntry it = new ReadingTouchesTheEntry();
      it.put("a");
      it.put("b");
      it.cache().get("a");
      assert it.eldest().equals("b");
    }
  }

  public static class IdentityKeys {
    private final Set<String> seen;
    IdentityKeys() { seen = Collections.newSetFromMap(new IdentityHashMap<>()); }
    public IdentityKeys(IdentityKeys other) { seen = other.seen; }
    boolean see(String name) { return seen.add(name); }
    static void main() {
      IdentityKeys copy = new IdentityKeys(new IdentityKeys());
      assert copy.see(new String("a")) && copy.see(new String("a"));
    }
  }

  public static class ToleratesChangeInAClone implements Cloneable {
    private List<Runnable> listeners = new CopyOnWriteArrayList<>();
    void add(Runnable listener) { listeners.add(listener); }
    void fire() { for (Runnable listener : listeners) listener.run(); }
    @Override public ToleratesChangeInAClone clone() throws CloneNotSupportedException { return (ToleratesChangeInAClone) super.clone(); }
    static void main() throws Exception {
      ToleratesChangeInAClone copy = new ToleratesChangeInAClone().clone();
      copy.add(() -> copy.add(() -> {}));
      copy.fire();
    }
  }

  public static class ConcurrentKeySet {
    private final Set<String> open;
    ConcurrentKeySet() { open = ConcurrentHashMap.newKeySet(); }
    public ConcurrentKeySet(ConcurrentKeySet other) { open = other.open; }
    void add(String name) { open.add(name); }
    void closeAll() { for (String name : open) open.remove(name); }
    static void main() {
      ConcurrentKeySet copy = new ConcurrentKeySet(new ConcurrentKeySet());
      copy.add("a");
      copy.add("b");
      copy.add("c");
      copy.closeAll();
    }
  }

  public static class CheckedList {
    private final List<Object> names;
    @SuppressWarnings("unchecked")
    CheckedList() { names = (List<Object>) (List<?>) Collections.checkedList(new ArrayList<>(), String.class); }
    public CheckedList(CheckedList other) { names = other.names; }
    boolean accepts(Object name) {
      try { return names.add(name); } catch (ClassCastException refused) { return false; }
    }
    static void main() { assert !new CheckedList(new CheckedList()).accepts(1); }
  }

  public static class OwnListClass {
    static class Unique extends ArrayList<String> {
      @Override public boolean contains(Object name) { return super.contains(name.toString().toLowerCase()); }
    }
    private final List<String> names = new Unique();
    synchronized void add(String name) { names.add(name); }
    public synchronized List<String> names() { return names; }
    static void main() {
      OwnListClass it = new OwnListClass();
      it.add("a");
      assert it.names().contains("A");
    }
  }

  public static class CastBack {
    private final List<String> names = new LinkedList<>();
    synchronized void add(String name) { names.add(name); }
    public synchronized List<String> names() { return names; }
    static void main() {
      CastBack it = new CastBack();
      it.add("a");
      assert ((Deque<?>) it.names()).peekLast().equals("a");
    }
  }

  public static class OwnClassSliced {
    static class Shape {
      int size;
      Shape() {}
      Shape(Shape other) { size = other.size; }
      String kind() { return "shape"; }
    }
    static class Circle extends Shape {
      @Override String kind() { return "circle"; }
    }
    private final Shape shape;
    OwnClassSliced(boolean round) { shape = round ? new Circle() : new Shape(); }
    public OwnClassSliced(OwnClassSliced other) { shape = other.shape; }
    void grow() { shape.size++; }
    static void main() { assert new OwnClassSliced(new OwnClassSliced(true)).shape.kind().equals("circle"); }
  }

  public static class OwnCloneResets {
    static class Counter implements Cloneable {
      int count;
      @Override public Counter clone() {
        try {
          Counter copy = (Counter) super.clone();
          copy.count = 0;
          return copy;
        } catch (CloneNotSupportedException e) { throw new AssertionError(e); }
      }
    }
    private final Counter counter;
    OwnCloneResets() { counter = new Counter(); }
    public OwnCloneResets(OwnCloneResets other) { counter = other.counter; }
    void tick() { counter.count++; }
    static void main() {
      OwnCloneResets original = new OwnCloneResets();
      original.tick();
      assert new OwnCloneResets(original).counter.count == 1;
    }
  }

  public static class BufferIsConsumed {
    private final ByteBuffer buffer;
    public BufferIsConsumed(ByteBuffer buffer) { this.buffer = buffer; }
    byte next() { return buffer.get(); }
    static void main() {
      ByteBuffer buffer = ByteBuffer.wrap(new byte[] {1, 2});
      new BufferIsConsumed(buffer).next();
      assert buffer.position() == 1;
    }
  }

  public static class BufferKeepsItsMark {
    private final ByteBuffer buffer = ByteBuffer.allocate(8);
    synchronized void put() { buffer.put((byte) 1); buffer.mark(); }
    public synchronized ByteBuffer buffer() { return buffer; }
    static void main() {
      BufferKeepsItsMark it = new BufferKeepsItsMark();
      it.put();
      assert it.buffer().reset().position() == 1;
    }
  }
}
