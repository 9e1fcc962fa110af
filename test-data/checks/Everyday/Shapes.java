package fixtures;

import java.io.*;
import java.nio.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;
import java.util.Date;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;

/** Everyday shapes, of all the checks. */
public class Shapes {
  public static class PackagePrivateGetter {
    private final List<String> items = new ArrayList<>();
    synchronized void add(String s) { items.add(s); }
    synchronized List<String> items() {
      return items; // finding: GuardedStateEscape as hint
    }
  }
  public static class GuardedArray {
    private final long[] buckets = new long[8];
    public synchronized void hit(int i) { buckets[i]++; }
    public synchronized long[] buckets() {
      return buckets; // finding: GuardedStateEscape
    }
    public synchronized long[] copy() { return Arrays.copyOf(buckets, 8); }
  }
  public static class GuardedObject {
    public static final class Stats { int hits; public int hits() { return hits; } }
    private final Stats stats = new Stats();
    public synchronized void hit() { stats.hits++; }
    public synchronized Stats stats() {
      return stats; // finding: GuardedStateEscape as warning
    }
  }
  public static class IntoAnOutParameter {
    private final Set<String> names = new HashSet<>();
    public synchronized void add(String s) { names.add(s); }
    public synchronized void describe(Map<String, Object> out) {
      out.put("names", names); // finding: GuardedStateEscape
    }
    public synchronized void copyTo(List<String> out) { out.addAll(names); }
    public synchronized <R> R with(Function<Set<String>, R> f) { return f.apply(names); }
  }
  public static class OwnClassInAField implements Cloneable {
    static final class Position { int x; void move() { x++; } }
    private Position position = new Position();
    public void step() { position.move(); }
    @Override public OwnClassInAField clone() throws CloneNotSupportedException {
      return (OwnClassInAField) super.clone(); // finding: ShallowCopy as warning
    }
  }
  public static class StaticFactoryCopy {
    private List<String> steps = new ArrayList<>();
    private String name;
    public static StaticFactoryCopy copyOf(StaticFactoryCopy o) {
      StaticFactoryCopy c = new StaticFactoryCopy();
      c.name = o.name;
      c.steps = o.steps; // finding: ShallowCopy as warning
      return c;
    }
    public void add(String s) { steps.add(s); }
  }
  public static class ThroughAGetterAndSetter {
    private Map<String, String> values = new HashMap<>();
    Map<String, String> getValues() { return values; }
    void setValues(Map<String, String> v) { values = v; }
    public void put(String k) { values.put(k, k); }
    public ThroughAGetterAndSetter copy() {
      ThroughAGetterAndSetter c = new ThroughAGetterAndSetter();
      c.setValues(getValues()); // finding: ShallowCopy as warning
      return c;
    }
  }
  public static class SharesABuilderOfText {
    private final StringBuilder text;
    public SharesABuilderOfText() { text = new StringBuilder(); }
    public SharesABuilderOfText(SharesABuilderOfText o) {
      text = o.text; // finding: ShallowCopy as warning
    }
    public void line(String s) { text.append(s).append('\n'); }
  }
  public static final class Wither {
    private final Map<String, String> headers;
    private final String url;
    private Wither(String url, Map<String, String> headers) { this.url = url; this.headers = headers; }
    public Wither with(String k, String v) {
      Wither next = new Wither(url, headers); // finding: ShallowCopy as warning
      next.headers.put(k, v);
      return next;
    }
    public Wither at(String other) { return new Wither(other, headers); }
  }
  public static class ShallowStreamCopy {
    private final List<List<Integer>> rows;
    public ShallowStreamCopy() { rows = new ArrayList<>(); }
    public ShallowStreamCopy(ShallowStreamCopy o) {
      rows = o.rows.stream().collect(Collectors.toList()); // finding: ShallowCopy as warning
    }
    public ShallowStreamCopy deep() { ShallowStreamCopy c = new ShallowStreamCopy(); rows.forEach(r -> c.rows.add(new ArrayList<>(r))); return c; }
    public void add(int r, int v) { rows.get(r).add(v); }
  }
  public static class Exposes {
    public enum Unit { A("a", "b"); private final String[] names; Unit(String... n) { names = n; }
      public String[] names() {
        return names; // finding: ExposedMutableState as hint
      }
    }
    public static final class Sorted {
      private final List<Integer> values = new ArrayList<>();
      public void add(int v) { if (v < 0) throw new IllegalArgumentException(); values.add(v); }
      public List<Integer> values() {
        return values; // finding: ExposedMutableState as hint
      }
    }
    public static final class Period {
      private final Date start;
      public Period(Date start) { this.start = new Date(start.getTime()); }
      public Date start() {
        return start; // finding: ExposedMutableState as hint
      }
    }
    public static final class CopiesOut {
      private final int[] data;
      public CopiesOut(int... data) {
        this.data = data; // finding: RetainedMutableArgument as hint
      }
      public int[] data() { return Arrays.copyOf(data, data.length); }
    }
    public static final class SortsIt {
      private final int[] data;
      public SortsIt(int[] data) {
        this.data = data; // finding: RetainedMutableArgument as hint
        Arrays.sort(this.data);
      }
      public int min() { return data[0]; }
    }
    public static final class CachesASum {
      private final List<Integer> values;
      private final int sum;
      public CachesASum(List<Integer> values) {
        this.values = values; // finding: RetainedMutableArgument as hint
        this.sum = values.stream().mapToInt(Integer::intValue).sum();
      }
    }
    public static final class NeedsOne {
      private final List<String> hosts;
      public NeedsOne(List<String> hosts) {
        if (hosts.isEmpty()) throw new IllegalArgumentException();
        this.hosts = hosts; // finding: RetainedMutableArgument as hint
      }
    }
  }
  public static class MadeFromLiterals {
    private String host;
    private int port;
    private int timeout;
    MadeFromLiterals(String host, int port, int timeout) { this.host = host; this.port = port; this.timeout = timeout; }
    MadeFromLiterals(MadeFromLiterals other) { // finding: IncompleteCopy "timeout"
      host = other.host;
      port = other.port;
    }
    static MadeFromLiterals local() { return new MadeFromLiterals("localhost", 80, 5); }
  }
  public static class Literals {
    private static final List<Class<?>> TYPES = Arrays.asList(long.class, void.class, byte[].class);
    synchronized Object first() { Class<?> type = long.class; return TYPES.contains(type) ? type : int[].class; }
  }
  public static class Bus {
    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<String> queue = new ArrayDeque<>();
    void each(Consumer<Runnable> c) { for (Runnable r : listeners) c.accept(r); }
    void clear() {
      each(r -> listeners.remove(r)); // finding: MutationWhileBorrowed
    }
    void reference() {
      listeners.forEach(listeners::remove); // finding: MutationWhileBorrowed
    }
    void streamed() {
      listeners.stream().filter(Objects::isNull).forEach(r -> listeners.remove(r)); // finding: MutationWhileBorrowed
    }
    void collected() { listeners.stream().filter(Objects::isNull).toList().forEach(listeners::remove); }
    void drains() { while (!queue.isEmpty()) { String s = queue.poll(); if (s.isEmpty()) queue.add("x"); } }
    static void inner(Map<String, List<String>> m, String k) {
      List<String> l = m.get(k);
      for (String s : l) {
        l.remove(s); // finding: MutationWhileBorrowed as warning
      }
    }
    static void twoInner(Map<String, List<String>> m) { for (String s : m.get("a")) m.get("b").add(s); }
    static void indexed(List<String> l) { for (int i = l.size() - 1; i >= 0; i--) l.remove(i); }
  }
  public static class Moves {
    static ResultSet rows(Connection c) throws SQLException {
      try (Statement s = c.createStatement()) {
        return s.executeQuery("x"); // finding: BorrowEscape
      }
    }
    static Stream<String> lines(Path p) throws IOException {
      try (Stream<String> s = Files.lines(p)) {
        return s.filter(String::isEmpty); // finding: BorrowEscape
      }
    }
    static List<String> eager(Path p) throws IOException { try (Stream<String> s = Files.lines(p)) { return s.toList(); } }
    static long twice(IntStream s) {
      int sum = s.sum();
      return sum / s.count(); // finding: UseAfterMove
    }
    static long supplied(Supplier<IntStream> s) { return s.get().sum() / s.get().count(); }
    static int afterTry(File f) throws IOException {
      InputStream in = new FileInputStream(f);
      try (Reader r = new InputStreamReader(in)) { r.read(); }
      return in.read(); // finding: UseAfterMove
    }
    static void inLoop(Writer w, List<String> l) throws IOException {
      for (String s : l) {
        w.write(s); // finding: UseAfterMove
        w.close();
      }
    }
  }
  public static class Threads {
    static int counter() throws Exception {
      int[] n = {0};
      Runnable r = () -> n[0]++;
      Thread a = new Thread(r), b = new Thread(r);
      a.start(); // finding: UnsafeThreadShare
      b.start();
      a.join(); b.join();
      return n[0];
    }
    static void format(ExecutorService pool, List<Date> dates) {
      java.text.SimpleDateFormat f = new java.text.SimpleDateFormat("y");
      for (Date d : dates) {
        pool.submit(() -> f.format(d)); // finding: UnsafeThreadShare
      }
    }
    static Map<String, Integer> tally(List<String> in) {
      Map<String, Integer> m = new HashMap<>();
      in.stream().parallel().forEach(s -> m.merge(s, 1, Integer::sum)); // finding: UnsafeThreadShare
      return m;
    }
    static int[] slots(int n) { int[] a = new int[n]; IntStream.range(0, n).parallel().forEach(i -> a[i] = i); return a; }
    static List<Integer> locked(List<Integer> in) { List<Integer> out = new ArrayList<>(); in.parallelStream().forEach(i -> { synchronized (out) { out.add(i); } }); return out; }
    static List<Integer> wrapped(List<Integer> in) { List<Integer> out = Collections.synchronizedList(new ArrayList<>()); in.parallelStream().forEach(out::add); return out; }
  }
  public static class Repeats {
    static int[][] grid(int n) {
      int[][] g = new int[n][];
      int[] row = new int[n];
      for (int i = 0; i < n; i++) {
        g[i] = row; // finding: RepeatedAlias
      }
      g[0][0] = 1;
      return g;
    }
    static List<List<String>> buckets(int n) {
      List<List<String>> b = new ArrayList<>(Collections.nCopies(n, new ArrayList<>())); // finding: RepeatedAlias
      b.get(0).add("x");
      return b;
    }
    static List<List<String>> chunks(List<String> in) {
      List<List<String>> out = new ArrayList<>();
      List<String> cur = new ArrayList<>();
      for (String s : in) {
        cur.add(s);
        if (cur.size() == 3) {
          out.add(cur); // finding: RepeatedAlias
          cur.clear();
        }
      }
      return out;
    }
    static void subsets(int i, List<Integer> path, List<List<Integer>> out) {
      if (i == 3) {
        out.add(path); // finding: RepeatedAlias as warning
        return;
      }
      path.add(i); subsets(i + 1, path, out); path.remove(path.size() - 1);
      subsets(i + 1, path, out);
    }
    static void fixedSize() {
      List<String> l = Arrays.asList("a");
      l.add("b"); // finding: ReadOnlyMutation
    }
    static void listed(List<String> in) {
      List<String> l = in.stream().toList();
      Collections.sort(l); // finding: ReadOnlyMutation
    }
  }
}
