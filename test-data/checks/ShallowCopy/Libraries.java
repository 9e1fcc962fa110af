package fixtures;

import java.beans.PropertyChangeSupport;
import java.util.*;

/** Shapes that libraries have: some share by design, some by mistake. */
public class Libraries {
  public static class Observed implements Cloneable {
    private PropertyChangeSupport support = new PropertyChangeSupport(this);
    @Override public Observed clone() throws CloneNotSupportedException {
      Observed copy = (Observed) super.clone();
      copy.support = new PropertyChangeSupport(copy);
      return copy;
    }
  }

  public static class Readings extends Observed {
    private List<Double> values = new ArrayList<>(); // finding: ShallowCopy as warning
    public void record(double value) { values.add(value); }
  }

  public static final class Labels implements Cloneable {
    private String[] names = new String[4];
    private int size;
    void put(String name) { names[size++] = name; }
  }

  public abstract static class Shape implements Cloneable {
    abstract Labels labels();
    public void label(String name) { labels().put(name); }
    @Override public Shape clone() throws CloneNotSupportedException { return (Shape) super.clone(); }
  }

  public static class ChangedThroughAnAbstractGetter extends Shape {
    private Labels labels = new Labels(); // finding: ShallowCopy as warning
    @Override Labels labels() { return labels; }
  }

  public static class Table implements Cloneable {
    protected void reset() {}
    @Override public Table clone() throws CloneNotSupportedException { Table copy = (Table) super.clone(); copy.reset(); return copy; }
  }

  public static class ResetByAHook extends Table {
    private List<String> order = new ArrayList<>();
    @Override protected void reset() { order = new ArrayList<>(); }
    public void add(String key) { order.add(key); }
    @Override public ResetByAHook clone() throws CloneNotSupportedException { return (ResetByAHook) super.clone(); }
  }

  public static final class MakesAView {
    private final NavigableSet<String> names;
    public MakesAView(NavigableSet<String> names) { this.names = new TreeSet<>(names); }
    private MakesAView(NavigableSet<String> view, boolean unused) { names = view; }
    public void add(String name) { names.add(name); }
    public MakesAView descending() { return new MakesAView(names.descendingSet(), true); }
  }

  public static final class Numbers {
    private final int[] values;
    private final int length;
    private Numbers(int[] values, int length) { this.values = values; this.length = length; }
    public int last() { return values[length - 1]; }

    public static final class OnlyAppends {
      private int[] values = new int[16];
      private int count;
      public OnlyAppends add(int value) { values[count] = value; count += 1; return this; }
      public Numbers build() { return new Numbers(values, count); }
    }
  }

  public static class FamilyOfVariants {
    private final Map<String, String> resolved;
    private final boolean lenient;
    private final String prefix;
    public FamilyOfVariants() { resolved = new HashMap<>(); lenient = false; prefix = ""; }
    protected FamilyOfVariants(FamilyOfVariants base) { this(base, base.lenient); }
    protected FamilyOfVariants(FamilyOfVariants base, boolean lenient) { resolved = base.resolved; this.lenient = lenient; prefix = base.prefix; }
    protected FamilyOfVariants(FamilyOfVariants base, String prefix) { resolved = base.resolved; lenient = base.lenient; this.prefix = prefix; }
    public void resolve(String name) { resolved.put(name, prefix + name); }
  }

  public static class CopiesOnItsFirstWrite implements Cloneable {
    private List<String> clips = new ArrayList<>();
    private boolean isOwn = true;
    public void clip(String path) { if (!isOwn) { clips = new ArrayList<>(clips); isOwn = true; } clips.add(path); }
    @Override public CopiesOnItsFirstWrite clone() throws CloneNotSupportedException {
      CopiesOnItsFirstWrite copy = (CopiesOnItsFirstWrite) super.clone();
      copy.isOwn = false;
      return copy;
    }
  }

  public static class ClonesItsPart implements Cloneable {
    static final class Part implements Cloneable {
      private Map<String, String> values = new HashMap<>();
      void put(String key) { values.put(key, key); }
      @Override public Part clone() throws CloneNotSupportedException {
        Part copy = (Part) super.clone(); // finding: ShallowCopy as hint
        if (values instanceof HashMap) copy.values = new HashMap<>(values);
        return copy;
      }
    }
    private Part part = new Part();
    public void put(String key) { part.put(key); }
    @Override public ClonesItsPart clone() throws CloneNotSupportedException {
      ClonesItsPart copy = (ClonesItsPart) super.clone();
      copy.part = part.clone();
      return copy;
    }
  }

  public static class LinksAreNoPartOfTheValue {
    private String name;
    private int port;
    private int next = -1;
    public void setName(String name) { this.name = name; }
    public void setPort(int port) { this.port = port; }
    public void setNext(int next) { this.next = next; }
    public LinksAreNoPartOfTheValue duplicate() { LinksAreNoPartOfTheValue copy = new LinksAreNoPartOfTheValue(); copy.name = name; copy.port = port; return copy; }
    @Override public boolean equals(Object o) { return o instanceof LinksAreNoPartOfTheValue other && name.equals(other.name) && port == other.port; }
    @Override public int hashCode() { return port; }
  }
}
