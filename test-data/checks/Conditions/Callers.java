package fixtures;

import java.text.SimpleDateFormat;
import java.util.*;
import java.util.concurrent.*;

/** The alias arises in one class, and the harm is done in another. */
public class Callers {
  public interface Watcher { void changed(Feed feed); }

  public static class Feed {
    private final List<Watcher> watchers = new ArrayList<>();
    public void watch(Watcher watcher) { watchers.add(watcher); }
    public void unwatch(Watcher watcher) { watchers.remove(watcher); }
    public void publish() { for (Watcher watcher : watchers) watcher.changed(this); } // finding: MutationWhileBorrowed as warning
  }

  static class Once implements Watcher {
    @Override public void changed(Feed feed) { feed.unwatch(this); }
  }

  public static class Folder {
    private final List<Folder> children = new ArrayList<>();
    private Folder parent;
    private Folder link;
    public void add(Folder child) { child.parent = this; children.add(child); }
    public void linkTo(Folder other) { link = other; }
    public void detach() { if (parent != null) parent.children.remove(this); }
    public void detachAll() { for (Folder child : children) child.detach(); } // finding: MutationWhileBorrowed as warning
    public void emptyAll() { for (Folder child : children) child.children.clear(); }
    public void emptyLinked() { for (Folder child : children) child.link.children.clear(); }
    public void cutFirst() { for (Folder child : children) { child.parent = null; child.detach(); } }
  }

  public static class Sweeper {
    private static void sweep(Map<String, Long> leases) { for (String id : leases.keySet()) leases.remove(id); }
    private static void purge(Map<String, Long> leases) { for (String id : leases.keySet()) leases.remove(id); } // finding: MutationWhileBorrowed
    void run() { sweep(new ConcurrentHashMap<>()); purge(new HashMap<>()); }
  }

  public interface Sink { void accept(int[] row); }

  static class Buffering implements Sink {
    private final List<int[]> rows = new ArrayList<>();
    @Override public void accept(int[] row) { rows.add(row); }
  }

  public interface Printer { void print(int[] row); }

  static class Console implements Printer {
    @Override public void print(int[] row) { System.out.println(row[0]); }
  }

  public static class Producer {
    void emit(Sink sink, Printer printer) {
      int[] row = new int[1];
      for (int i = 0; i < 3; i++) {
        row[0] = i;
        printer.print(row);
        sink.accept(row); // finding: RepeatedAlias as warning
      }
    }
  }

  static class Shard {
    private final Set<String> keys = new HashSet<>();
    synchronized void put(String key) { keys.add(key); }
    synchronized Set<String> forLockers() { return keys; } // finding: GuardedStateEscape as hint
    synchronized Set<String> forAnyone() { return keys; } // finding: GuardedStateEscape
  }

  static int count(Shard shard) {
    synchronized (shard) { return shard.forLockers().size(); }
  }

  static boolean has(Shard shard, String key) { return shard.forAnyone().contains(key); }

  public static class Query {
    private List<String> terms = new ArrayList<>();
    public void setTerms(String... all) { terms = Arrays.asList(all); } // finding: ReadOnlyMutation as warning
    public void addTerm(String term) { terms.add(term); }
  }

  public static class Palette {
    private static final String[] NAMES = {"red", "blue"};
    private static final String[] CODES = {"#f00", "#00f"};
    public static String[] names() { return NAMES; } // finding: ExposedMutableState
    public static String[] codes() { return CODES; } // finding: ExposedMutableState as hint
  }

  static class Menu {
    String[] sorted() { String[] names = Palette.names(); Arrays.sort(names); return names; }
  }

  public static class Document implements Cloneable {
    private final List<String> lines = new ArrayList<>();
    public List<String> lines() { return lines; }
    @Override public Document clone() throws CloneNotSupportedException { return (Document) super.clone(); } // finding: ShallowCopy as warning
  }

  static class Editor {
    void type(Document document) { document.lines().add("text"); }
  }

  public static class TwoLocks {
    private final Object lock = new Object();
    private final Map<String, String> meters = new HashMap<>();
    public void put(String name) { synchronized (lock) { meters.put(name, name); } }
    public synchronized List<String> names() { return new ArrayList<>(meters.keySet()); } // finding: GuardedStateEscape as warning "another lock"
    public synchronized List<String> safely() { synchronized (lock) { return new ArrayList<>(meters.keySet()); } }
  }

  static void stampAll(List<Date> dates, Executor pool) {
    for (Date date : dates) pool.execute(() -> Stamps.of(date)); // finding: UnsafeThreadShare
  }
}

class Stamps {
  private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");
  static String of(Date date) { return DAY.format(date); }
}
