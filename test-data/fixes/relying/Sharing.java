// options: strict
import java.util.*;
import java.util.function.*;

/** Code that relies on two owners having one object, or on null. */
public class Sharing {
  public static class SupplierFillsItLater {
    private final List<String> names;
    public SupplierFillsItLater(List<String> names) { this.names = names; }
    int size() { return names.size(); }
    static void main() {
      List<String> names = new ArrayList<>();
      Function<List<String>, SupplierFillsItLater> make = SupplierFillsItLater::new;
      SupplierFillsItLater it = make.apply(names);
      names.add("a");
      assert it.size() == 1;
    }
  }

  public static class SubclassFillsItLater {
    private final List<String> names;
    public SubclassFillsItLater(List<String> names) { this.names = names; }
    int size() { return names.size(); }
    static class Child extends SubclassFillsItLater {
      private final List<String> own;
      Child() { this(new ArrayList<>()); }
      private Child(List<String> own) { super(own); this.own = own; }
    }
    static void main() {
      Child child = new Child();
      child.own.add("a");
      assert child.size() == 1;
    }
  }

  public static class AnonymousSubclass {
    private final int[] slots;
    public AnonymousSubclass(int[] slots) { this.slots = slots; }
    int first() { return slots[0]; }
    static void main() {
      int[] slots = new int[1];
      AnonymousSubclass it = new AnonymousSubclass(slots) {};
      slots[0] = 1;
      assert it.first() == 1;
    }
  }

  public static class SupplierPassesAView {
    private final Collection<String> names;
    public SupplierPassesAView(Set<String> names) { this.names = names; }
    int size() { return names.size(); }
    static void main() {
      Map<String, Integer> ages = new HashMap<>();
      SupplierPassesAView it = new SupplierPassesAView(Collections.unmodifiableSet(ages.keySet()));
      ages.put("a", 1);
      assert it.size() == 1;
    }
  }

  public static class SupplierPassesAnElement {
    private final int[] row;
    public SupplierPassesAnElement(int[] row) { this.row = row; }
    int first() { return row[0]; }
    static void main() {
      int[][] grid = new int[1][1];
      SupplierPassesAnElement it = new SupplierPassesAnElement(grid[0]);
      grid[0][0] = 1;
      assert it.first() == 1;
    }
  }

  public static class SupplierPassesAListOverAnArray {
    private final List<String> names;
    public SupplierPassesAListOverAnArray(List<String> names) { this.names = names; }
    String first() { return names.get(0); }
    static void main() {
      String[] names = {"a"};
      SupplierPassesAListOverAnArray it = new SupplierPassesAListOverAnArray(Arrays.asList(names));
      names[0] = "b";
      assert it.first().equals("b");
    }
  }

  public static class SetterOfAnInterface implements Consumer<List<String>> {
    private List<String> names;
    @Override public void accept(List<String> names) { this.names = names; }
    int size() { return names.size(); }
    static void main() {
      SetterOfAnInterface it = new SetterOfAnInterface();
      List<String> names = new ArrayList<>();
      Optional.of(names).ifPresent(it);
      names.add("a");
      assert it.size() == 1;
    }
  }

  public static class SupplierGetsItBack {
    private final Date when;
    public SupplierGetsItBack(Date when) { this.when = when; }
    public Date when() { return when; }
    static void main() {
      Date when = new Date();
      assert new SupplierGetsItBack(when).when() == when;
    }
  }

  public record EqualByItsArray(int[] cells) {
    static void main() {
      int[] cells = {1};
      assert new HashSet<>(List.of(new EqualByItsArray(cells))).contains(new EqualByItsArray(cells));
    }
  }

  public static class NullArgument {
    private int[] slots;
    public void setSlots(int[] slots) { this.slots = slots; }
    static void main() { new NullArgument().setSlots(null); }
  }

  public static class NullUntilUsed {
    private List<String> names;
    synchronized void add(String name) {
      if (names == null) names = new ArrayList<>();
      names.add(name);
    }
    public synchronized List<String> names() { return names; }
    static void main() { assert new NullUntilUsed().names() == null; }
  }

  public static class NullAfterClosing implements Cloneable {
    private List<String> names = new ArrayList<>();
    void add(String name) { names.add(name); }
    static void close(NullAfterClosing it) { List<String> none = null; it.names = none; }
    @Override public NullAfterClosing clone() throws CloneNotSupportedException { return (NullAfterClosing) super.clone(); }
    static void main() throws Exception {
      NullAfterClosing it = new NullAfterClosing();
      close(it);
      assert it.clone().names == null;
    }
  }

  public static class NullDuringConstruction {
    static class Base {
      final boolean early = isEarly();
      boolean isEarly() { return false; }
    }
    static class Child extends Base {
      private final List<String> names = new ArrayList<>();
      synchronized void add(String name) { names.add(name); }
      public synchronized List<String> names() { return names; }
      @Override boolean isEarly() { return names() == null; }
    }
    static void main() { assert new Child().early; }
  }

  public static class NullFromALookup {
    private final Map<String, List<String>> groups = new HashMap<>();
    synchronized void add(String name) { groups.computeIfAbsent(name, key -> new ArrayList<>()).add(name); }
    public synchronized List<String> group(String name) { return groups.get(name); }
    static void main() { assert new NullFromALookup().group("a") == null; }
  }

  public static class NullElements {
    private final Map<String, List<String>> groups = new HashMap<>();
    synchronized void add(String name) { groups.computeIfAbsent(name, key -> new ArrayList<>()).add(name); }
    synchronized void forget() { groups.replaceAll((name, group) -> null); }
    public synchronized Map<String, List<String>> groups() { return groups; }
    static void main() {
      NullElements it = new NullElements();
      it.add("a");
      it.forget();
      assert it.groups().get("a") == null;
    }
  }

  public static class NullRows implements Cloneable {
    private int[][] rows = new int[2][2];
    void set() { rows[0][0]++; }
    void grow() { rows = Arrays.copyOf(rows, 3); }
    @Override public NullRows clone() throws CloneNotSupportedException { return (NullRows) super.clone(); }
    static void main() throws Exception {
      NullRows it = new NullRows();
      it.grow();
      assert it.clone().rows[2] == null;
    }
  }

  public static class TwoNamesForOneList implements Cloneable {
    private List<String> all = new ArrayList<>();
    private List<String> current = all;
    void add(String name) { current.add(name); }
    void clear() { all.clear(); }
    @Override public TwoNamesForOneList clone() throws CloneNotSupportedException { return (TwoNamesForOneList) super.clone(); }
    static void main() throws Exception {
      TwoNamesForOneList copy = new TwoNamesForOneList().clone();
      copy.add("a");
      assert copy.all.size() == 1;
    }
  }

  public static class HelperHoldsTheList implements Cloneable {
    static class Appender {
      private final List<String> target;
      Appender(List<String> target) { this.target = target; }
      void append(String line) { target.add(line); }
    }
    private List<String> lines = new ArrayList<>();
    private final Appender appender = new Appender(lines);
    void clear() { lines.clear(); }
    @Override public HelperHoldsTheList clone() throws CloneNotSupportedException { return (HelperHoldsTheList) super.clone(); }
    static void main() throws Exception {
      HelperHoldsTheList copy = new HelperHoldsTheList().clone();
      copy.appender.append("a");
      assert copy.lines.size() == 1;
    }
  }

  public static class BoundReferenceHoldsTheList implements Cloneable {
    private List<String> lines = new ArrayList<>();
    private final Consumer<String> sink = lines::add;
    void clear() { lines.clear(); }
    @Override public BoundReferenceHoldsTheList clone() throws CloneNotSupportedException { return (BoundReferenceHoldsTheList) super.clone(); }
    static void main() throws Exception {
      BoundReferenceHoldsTheList copy = new BoundReferenceHoldsTheList().clone();
      copy.sink.accept("a");
      assert copy.lines.size() == 1;
    }
  }

  public static class CurrentRow {
    private final List<int[]> rows;
    private int[] current;
    CurrentRow() { rows = new ArrayList<>(); }
    public CurrentRow(CurrentRow other) { rows = other.rows; current = other.current; }
    void next() { rows.add(new int[1]); current = rows.get(rows.size() - 1); }
    void tick() { current[0]++; }
    void reset() { for (int[] row : rows) row[0] = 0; }
    static void main() {
      CurrentRow original = new CurrentRow();
      original.next();
      CurrentRow copy = new CurrentRow(original);
      copy.tick();
      assert copy.rows.get(0)[0] == 1;
    }
  }

  public static class OneListUnderTwoKeys implements Cloneable {
    private Map<String, List<String>> groups = new HashMap<>();
    void add(String group, String name) { groups.computeIfAbsent(group, key -> new ArrayList<>()).add(name); }
    void alias(String other, String group) { groups.put(other, groups.get(group)); }
    @Override public OneListUnderTwoKeys clone() throws CloneNotSupportedException { return (OneListUnderTwoKeys) super.clone(); }
    static void main() throws Exception {
      OneListUnderTwoKeys original = new OneListUnderTwoKeys();
      original.add("a", "ann");
      original.alias("b", "a");
      OneListUnderTwoKeys copy = original.clone();
      copy.add("a", "bob");
      assert copy.groups.get("b").size() == 2;
    }
  }

  public static class MarkerInACopy {
    private static final int[] UNSET = new int[0];
    private int[] slots = UNSET;
    MarkerInACopy() {}
    public MarkerInACopy(MarkerInACopy other) { slots = other.slots; }
    boolean isUnset() { return UNSET.equals(slots); }
    void tick() { if (isUnset()) slots = new int[1]; slots[0]++; }
    static void main() { assert new MarkerInACopy(new MarkerInACopy()).isUnset(); }
  }

  public static class EqualByASharedPart implements Cloneable {
    private StringBuilder text = new StringBuilder();
    void append(String more) { text.append(more); }
    @Override public EqualByASharedPart clone() throws CloneNotSupportedException { return (EqualByASharedPart) super.clone(); }
    @Override public boolean equals(Object other) { return other instanceof EqualByASharedPart that && text.equals(that.text); }
    @Override public int hashCode() { return 0; }
    static void main() throws Exception {
      EqualByASharedPart original = new EqualByASharedPart();
      assert original.clone().equals(original);
    }
  }

  public static class CopiesReportToOneLog {
    private final List<String> log;
    CopiesReportToOneLog() { log = new ArrayList<>(); }
    public CopiesReportToOneLog(CopiesReportToOneLog parent) { log = parent.log; }
    void note(String line) { log.add(line); }
    int lines() { return log.size(); }
    static void work(CopiesReportToOneLog child) { child.note("a"); }
    static void main() {
      CopiesReportToOneLog parent = new CopiesReportToOneLog();
      work(new CopiesReportToOneLog(parent));
      assert parent.lines() == 1;
    }
  }

  public static class OneRowForAll {
    static void main() {
      int[] row = new int[1];
      int[][] grid = new int[2][];
      Arrays.fill(grid, row);
      grid[0][0] = 1;
      assert row[0] == 1;
    }
  }

  public static class SubclassStartsAfresh {
    static class Job {
      String name = "";
      Job() {}
      Job(Job other) { name = other.name; }
      Job copy() { return new Job(this); }
    }
    static class Running extends Job {
      int thread = 1;
    }
    static void main() { assert !(new Running().copy() instanceof Running); }
  }
}
