package fixtures;

import java.io.*;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Function;
import java.util.stream.Stream;

/** Aliases that nothing in their class speaks against. Each is at most a hint. */
public class Incidental {
  public static class LockedByTheWay {
    private final Set<String> kinds = new HashSet<>();
    public synchronized void refresh() { reload(); }
    private void reload() { kinds.clear(); }
    public synchronized Set<String> kinds() { return new LinkedHashSet<>(kinds); }
  }

  public static class MostlyUnlocked {
    private final List<String> steps = new ArrayList<>();
    public synchronized void add(String step) { steps.add(step); }
    public String first() { return steps.get(0); }
    public int count() { return steps.size(); }
    public synchronized List<String> steps() { return new ArrayList<>(steps); }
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
      synchronized (this) { current = names.clone(); }
      return current.clone();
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
    private List<String> marks = new ArrayList<>();
    private Object parent;
    public void mark(String mark) { marks.add(mark); }
    public ClonedForOnePurpose under(Object newParent) throws CloneNotSupportedException {
      ClonedForOnePurpose copy = (ClonedForOnePurpose) super.clone();
      copy.marks = new ArrayList<>(marks);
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

  static class Graph {
    private final Set<String> edges = new HashSet<>();
    void add(String edge) { edges.add(edge); }
    void reinsert() { for (String edge : edges) add(edge); }
    void close() { for (String edge : new ArrayList<>(edges)) add(edge.trim()); }
  }

  private static final String[] NONE = new String[0];

  static String[][] rows(List<List<String>> lists) {
    String[][] rows = new String[lists.size()][];
    for (int i = 0; i < rows.length; i++) rows[i] = lists.get(i).toArray(NONE);
    return rows;
  }

  static class Groups {
    private final List<List<String>> log = new ArrayList<>();
    private void file(List<String> group) { log.add(group); }
    void merge(List<String> names) {
      List<String> group = new ArrayList<>();
      for (String name : names) {
        file(new ArrayList<>(group));
        group.add(name);
      }
    }
  }

  public static class Batched {
    private final List<String> batch = new ArrayList<>();
    private int size;
    private int version;
    public Batched() {}
    public Batched(Batched other) {
      other.flush();
      size = other.size;
      version = other.version;
    }
    public void add(String entry) { batch.add(entry); }
    private void flush() { size += batch.size(); batch.clear(); version++; }
  }

  public static class Samples {
    private final int[] values = new int[8];
    public int[] toArray() { return values.clone(); }
    public int[] raw() { return values.clone(); }
  }

  static void load(Samples samples) { samples.raw()[0] = 1; } // finding: LostUpdate

  static class Parser {
    private BufferedReader lines;
    void parse(File file) throws IOException {
      try (Reader in = new FileReader(file)) {
        lines = new BufferedReader(in); // finding: BorrowEscape as hint
        readAll();
      }
    }
    private void readAll() throws IOException { while (lines.readLine() != null) {} }
  }

  public static class ClonedByReflection implements Cloneable {
    private List<String> names = new ArrayList<>();
    public void add(String name) { names.add(name); }
    @Override public Object clone() throws CloneNotSupportedException {
      Object copy = super.clone(); // finding: ShallowCopy as hint
      for (Field field : getClass().getDeclaredFields()) {
        try {
          field.set(copy, new ArrayList<>((List<?>) field.get(this)));
        } catch (IllegalAccessException e) { throw new AssertionError(e); }
      }
      return copy;
    }
  }

  public static class Secret {
    private final char[] password = new char[8];
    public synchronized char[] password() { return password; }
    public synchronized void destroy() { Arrays.fill(password, ' '); }
  }

  static byte[] halves(byte[] seed) {
    byte[] both = seed.clone();
    byte[] first = Arrays.copyOfRange(both, 0, 32);
    byte[] second = Arrays.copyOfRange(both, 32, 64);
    Arrays.fill(second, (byte) 0);
    return first;
  }

  static Set<String> parse(String list) {
    if (list == null) return Collections.emptySet();
    return new HashSet<>(List.of(list.split(",")));
  }

  static void addAliases(String list) {
    Set<String> names = parse(list);
    for (String name : names.toArray(new String[0])) names.add(name + "s"); // finding: ReadOnlyMutation as hint
  }

  public static class Findings {
    private final List<String> found = Collections.synchronizedList(new ArrayList<>());
    public void scan(List<String> files) { files.parallelStream().forEach(this::note); }
    private void note(String file) { found.add(file); }
    public List<String> found() { synchronized (found) { return Collections.unmodifiableList(new ArrayList<>(found)); } }
  }

  public static class Page implements Cloneable {
    private FileInputStream source;
    public void open(File file) throws IOException { source = new FileInputStream(file); }
    public void unload() throws IOException { source.close(); }
    @Override public Page clone() throws CloneNotSupportedException {
      return (Page) super.clone(); // finding: SharedResourceCopy as warning
    }
  }

  public static class Observed implements Cloneable {
    private List<String> watchers = new ArrayList<>();
    public synchronized void watch(String name) { watchers.add(name); }
    public Observed under(Object parent) throws CloneNotSupportedException {
      Observed copy = (Observed) super.clone();
      synchronized (this) {
        copy.watchers = new ArrayList<>(watchers);
      }
      return copy;
    }
  }

  static class Fragment {
    private final ByteBuffer bytes = ByteBuffer.allocate(8);
    void put(ByteBuffer from) { bytes.put(from); }
    int room() { return bytes.remaining(); }
  }

  static void scatter(ByteBuffer from, int width, Fragment[] fragments) {
    int written = 0;
    for (int i = 0; i < fragments.length && written != width; i++) {
      if (fragments[i].room() >= width) {
        fragments[i].put(from); // finding: UseAfterMove as hint
        written += width;
      }
    }
  }

  public static class Batcher {
    private final Executor pool = Executors.newCachedThreadPool();
    private List<String> batch = new ArrayList<>();
    public synchronized void add(String line) {
      batch.add(line);
      if (batch.size() > 9) send();
    }
    private synchronized void send() {
      queue(batch);
      batch = new ArrayList<>();
    }
    private void queue(List<String> full) { pool.execute(() -> full.forEach(String::trim)); }
  }

  static Map<Integer, Stream<String>> byLength(List<List<String>> groups) {
    Map<Integer, Stream<String>> result = new HashMap<>();
    for (List<String> group : groups) result.merge(group.size(), group.stream(), Stream::concat);
    return result;
  }
}
// suggestion: fixtures.Incidental.Groups#merge(List): Add a copy each time (check first: the object is filled after it is added, which the copy would miss)
// suggestion: fixtures.Incidental.Samples#raw(): Return a copy of 'values' (check first: Incidental.load() changes what Samples.raw() hands out)
