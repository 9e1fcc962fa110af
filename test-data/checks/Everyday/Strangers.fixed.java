import java.util.*;

/** Shapes from large, old code bases, each of which is one finding or none. */
public class Strangers {
  /** To share everything is one decision. */
  public static class Plan implements Cloneable {
    private List<String> inputs = new ArrayList<>();
    private final List<String> joins = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final List<String> sorts = new ArrayList<>();
    public void add(String part) { inputs.add(part); joins.add(part); outputs.add(part); sorts.add(part); }
    @Override public Plan clone() throws CloneNotSupportedException {
      Plan copy = (Plan) super.clone(); // finding: ShallowCopy as warning // finding: ShallowCopy as warning // finding: ShallowCopy as warning
      copy.inputs = new ArrayList<>(inputs);
      return copy;
    }
  }

  /** The array is filled only while its owner is being made. */
  public static class Text {
    private final byte[] bytes;
    public Text(int length) { bytes = new byte[length]; }
    public Text(Text other) { bytes = other.bytes; }
    byte[] bytes() { return bytes; }
  }

  static Text read(java.nio.ByteBuffer in) {
    Text text = new Text(in.remaining());
    in.get(text.bytes());
    return text;
  }

  /** The template method finishes what its hook begins. */
  public abstract static class Shape {
    private Object label;
    public void setLabel(Object label) { this.label = label; }
    public Shape copy() { Shape copy = bare(); copy.label = label; return copy; }
    protected abstract Shape bare();
  }

  public static class Circle extends Shape {
    private final int x;
    private final int radius;
    public Circle(int x, int radius) { this.x = x; this.radius = radius; }
    @Override protected Circle bare() { // finding: IncompleteCopy as hint
      return new Circle(x, radius);
    }
  }

  /** The accessor gets the one finding, for all its callers. */
  public static class Chain {
    private final List<String> links = new ArrayList<>();
    public synchronized void add(String link) { links.add(link); }
    public synchronized List<String> links() {
      return Collections.unmodifiableList(new ArrayList<>(links));
    }
    public int length() {
      int length = 0;
      for (String link : links()) length += link.length();
      return length;
    }
  }

  /** A public field of a private part is as well guarded as the part. */
  public static class Statement {
    public static class Request { public Object[] values; }
    private final Request request = new Request();
    private final Object[] values = new Object[4];
    public synchronized void set(int index, Object value) { values[index] = value; }
    public synchronized void send() { request.values = values; }
  }

  /** Two changes through one helper in one loop have one cure. */
  static class Tree {
    private final Map<String, String> nodes = new HashMap<>();
    private void drop(String key) { nodes.remove(key); }
    void prune() {
      for (String key : new ArrayList<>(nodes.keySet())) {
        if (key.isEmpty()) drop(key);
        else if (key.isBlank()) drop(key);
      }
    }
  }
}
// suggestion: Strangers.Plan#clone(): Give the clone its own 'inputs' (check first: not all callers of Plan.clone() can be followed)
