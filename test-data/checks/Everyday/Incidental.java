package fixtures;

import java.util.*;
import java.util.function.Function;

/** Aliases that nothing in their class speaks against. Each is at most a hint. */
public class Incidental {
  public static class LockedByTheWay {
    private final Set<String> kinds = new HashSet<>();
    public synchronized void refresh() { reload(); }
    private void reload() { kinds.clear(); }
    public Set<String> kinds() { return kinds; } // finding: GuardedStateEscape as hint
  }

  public static class MostlyUnlocked {
    private final List<String> steps = new ArrayList<>();
    public synchronized void add(String step) { steps.add(step); }
    public String first() { return steps.get(0); }
    public int count() { return steps.size(); }
    public List<String> steps() { return steps; } // finding: GuardedStateEscape as hint
  }

  public static class ReplacesItsArray {
    private String[] names = new String[0];
    public synchronized void resize(int size) {
      names = Arrays.copyOf(names, size);
      fill();
    }
    public synchronized void fill() {
      for (int i = 0; i < names.length; i++) if (names[i] == null) names[i] = "";
    }
    public String[] names() {
      String[] current;
      synchronized (this) { current = names; }
      return current.clone(); // finding: GuardedStateEscape as hint
    }
  }

  public static class CopiesBeforeItWrites implements Cloneable {
    private List<String> entries = new ArrayList<>();
    private boolean shared;
    public void add(String entry) { prepare(); entries.add(entry); }
    public void dropLast() { if (shared) prepare(); List<String> mine = entries; mine.remove(0); }
    private void prepare() {
      if (entries == Collections.EMPTY_LIST) entries = new ArrayList<>();
      else if (shared) { entries = new ArrayList<>(entries); shared = false; }
    }
    @Override public CopiesBeforeItWrites clone() throws CloneNotSupportedException {
      CopiesBeforeItWrites copy = (CopiesBeforeItWrites) super.clone();
      if (entries != Collections.EMPTY_LIST) { copy.shared = true; shared = true; }
      return copy;
    }
  }

  public static class ClonedForOnePurpose implements Cloneable {
    private final List<String> marks = new ArrayList<>();
    private Object parent;
    public void mark(String mark) { marks.add(mark); }
    public ClonedForOnePurpose under(Object newParent) throws CloneNotSupportedException {
      ClonedForOnePurpose copy = (ClonedForOnePurpose) super.clone(); // finding: ShallowCopy as hint
      copy.parent = newParent;
      return copy;
    }
  }

  static void collect(Set<Integer> into, Set<Integer> known, int id) {
    into.add(id);
    if (!known.contains(id + 1)) into.add(id + 1);
  }

  static void oneSetInBothRoles(Set<Integer> ids) { collect(ids, ids, 1); }

  static class Shelf {
    int room;
    void takeFrom(Shelf donor) { donor.room--; room = room + 1; }
  }

  static void twoElementsOfOneList(List<Shelf> shelves) {
    Shelf donor = null;
    Shelf taker = null;
    for (int i = 0; i < shelves.size(); i++) {
      Shelf shelf = shelves.get(i);
      if (shelf.room > 1 && donor == null) donor = shelf;
      else if (shelf.room == 0 && taker == null) taker = shelf;
      if (donor != null && taker != null) break;
    }
    if (donor != null && taker != null) taker.takeFrom(donor);
  }

  static class Table {
    final Map<String, Map<String, String>> rows = new HashMap<>();
    Function<String, Map<String, String>> source;
    Map<String, String> row(String key) {
      if (key.isBlank()) return Collections.emptyMap();
      return source.apply(key);
    }
  }

  static void swapsTheEmptyOne(Table table) {
    Map<String, String> row = table.row("a");
    if (row.isEmpty()) row = new HashMap<>();
    row.put("b", "c"); // finding: ReadOnlyMutation as hint
  }

  public static class Target {
    private int model;
    private int retries;
    private int timeout;
    public void setModel(int model) { this.model = model; }
    public int model() { return model; }
    public void setRetries(int retries) { this.retries = retries; }
    public int retries() { return retries; }
    public void setTimeout(int timeout) { this.timeout = timeout; }
    public int timeout() { return timeout; }
  }

  public static class Checked extends Target {
    @Override public void setModel(int model) {
      switch (model) {
        case 1, 2 -> super.setModel(model);
        default -> throw new IllegalArgumentException();
      }
    }
    @Override public int model() { return retries() > 0 ? 1 : 2; }
    public Checked duplicate() {
      Checked copy = new Checked();
      copy.setModel(model());
      copy.setRetries(retries());
      copy.setTimeout(timeout());
      return copy;
    }
  }
}
