package fixtures;

import java.util.*;

public class OneForgotten {
  public static class Glossary {
    private final Map<String, String> terms;
    private final Map<String, String> reverse;

    public Glossary() { terms = new HashMap<>(); reverse = new HashMap<>(); }

    public Glossary(Glossary base, List<String> more) {
      terms = base.terms; // finding: ShallowCopy
      reverse = new HashMap<>(base.reverse);
      load(more);
    }

    private void load(List<String> more) {
      for (String term : more) { terms.put(term, term); reverse.put(term, term); }
    }
  }

  public static class Table {
    protected final int[] cells;

    public Table() { cells = new int[3]; }

    protected Table(Table other) {
      cells = other.cells; // finding: ShallowCopy as warning
    }
  }

  public static class OpenTable extends Table {
    public OpenTable() {}

    protected OpenTable(OpenTable other) { super(other); }

    public OpenTable copy() { return new OpenTable(this); }

    public void mark(int index) { cells[index] = 1; }
  }

  public static class Row {
    private double[] values;

    public Row(int size) { values = new double[size]; }

    public Row(Row other) {
      values = other.values; // finding: ShallowCopy as warning
    }

    public Row(Row other, int size) { values = Arrays.copyOf(other.values, size); }

    public Row(Row left, Row right) { values = new double[left.values.length + right.values.length]; }

    public void set(int index, double value) { values[index] = value; }
  }

  public static class Curve {
    private double[] slopes;
    private double[] offsets;
    private boolean ready;

    public Curve() {}

    public Curve(Curve other) {
      if (other.slopes == null) {
        ready = false;
      } else {
        slopes = other.slopes; // finding: ShallowCopy as warning
        offsets = other.offsets.clone();
        ready = other.ready;
      }
    }

    public void fit(double slope) {
      if (!ready) {
        if (slopes == null) { slopes = new double[1]; offsets = new double[1]; }
        slopes[0] = slope;
        offsets[0] = -slope;
        ready = true;
      }
    }

    public void reset() { ready = false; }
  }

  public static class Options implements Cloneable {
    private Properties values = new Properties();

    public void set(String key, String value) { values.put(key, value); }

    @Override
    public Options clone() throws CloneNotSupportedException {
      return (Options) super.clone(); // finding: ShallowCopy as warning
    }
  }

  public static class Offer {
    private String[] wanted;
    private String[] granted;

    public Offer(Offer other) {
      wanted = other.wanted.clone();
      granted = other.granted; // finding: ShallowCopy as warning "shares 'granted'"
    }

    public String[] granted() { return granted; }
  }

  /** Nobody can get at what it shares. */
  public static class Lookup {
    private String[] keys;
    private String[] recent;

    public Lookup(Lookup other) {
      keys = other.keys;
      recent = other.recent.clone();
    }

    public String key(int index) { return keys[index]; }
  }

  /** It copies nothing, so nothing stands out. */
  public static class Header {
    private String[] names;
    private String[] values;

    public Header(Header other) {
      names = other.names;
      values = other.values;
    }

    public String[] names() { return names; }
  }

  /** It copies what it changes. */
  public static class Line {
    private final String[] columns;
    private final Object[] values;

    public Line(Line other) {
      columns = other.columns;
      values = other.values.clone();
    }

    public String[] columns() { return columns; }

    public void set(int index, Object value) { values[index] = value; }
  }

  public static class Counts implements Cloneable {
    private int[] counts;

    public void open(int size) { counts = new int[size]; }

    public void mark(int index) { counts[index] = 1; }

    @Override
    public Counts clone() throws CloneNotSupportedException {
      Counts copy = (Counts) super.clone();
      if (counts != null && counts.length > 0) copy.counts = counts.clone();
      return copy;
    }
  }

  public static class Headers extends ArrayList<String> {
    private BitSet understood = new BitSet();
    private String version;
    private String role;

    public Headers(Headers other) {
      super(other);
      understood = other.understood; // finding: ShallowCopy as warning
    }

    public void understand(int index) { understood.set(index); }
  }

  public static class Query {
    private List<String> columns = new ArrayList<>();
    private String condition = "";

    public void select(String column) { columns.add(column); }

    public Query simplified() {
      if (!condition.contains("true")) return this;
      Query simple = new Query();
      simple.columns = columns; // finding: ShallowCopy as hint
      simple.condition = condition.replace("true", "");
      return simple;
    }
  }
}
