package fixtures;

import java.util.*;

public class Slips {
  public interface Step extends Cloneable {
    Step clone();
  }

  public static class AssignsWhatItHas implements Cloneable {
    private Step first;
    private byte[] code;
    private int[] table = {1, 2};

    public AssignsWhatItHas(Step first, byte[] code) { this.first = first; this.code = code; }
    public byte[] code() { return code; }
    public int at(int index) { return table[index]; }

    @Override public AssignsWhatItHas clone() throws CloneNotSupportedException {
      AssignsWhatItHas copy = (AssignsWhatItHas) super.clone();
      copy.first = first; // finding: ShallowCopy as warning
      copy.code = code; // finding: ShallowCopy as warning
      copy.table = table;
      return copy;
    }
  }

  public static class Point implements Cloneable {
    private int x;
    public void move(int to) { x = to; }
    @Override public Point clone() { Point copy = new Point(); copy.x = x; return copy; }
  }

  public static class Segment {
    private Point from;
    private Point to;

    public Segment(Point from, Point to) { this.from = from; this.to = to; }
    public void shift(int x) { from.move(x); to.move(x); }

    public Segment(Segment other) {
      from = other.from.clone();
      to = other.to; // finding: ShallowCopy as warning
    }
  }

  /** Its clone() can only throw. */
  public static class NotCloneable {
    private final List<String> names = new ArrayList<>();
    public void add(String name) { names.add(name); }
    @Override protected Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy as hint
    }
  }

  public static class InnerInNameOnly implements Cloneable {
    private Comparator<String> order = new ByLength();

    private class ByLength implements Comparator<String> {
      @Override public int compare(String a, String b) { return a.length() - b.length(); }
    }

    @Override public InnerInNameOnly clone() throws CloneNotSupportedException {
      InnerInNameOnly copy = (InnerInNameOnly) super.clone();
      copy.order = new ByLength();
      return copy;
    }
  }

  public interface Labelled {
    Set<String> labels();
  }

  public static class Growing implements Labelled {
    private final Set<String> labels = new HashSet<>();
    @Override public Set<String> labels() { return labels; }
  }

  /** The one change is through an interface, and may never reach this class. */
  public static class Fixed implements Labelled, Cloneable {
    private final Set<String> labels = new HashSet<>();
    @Override public Set<String> labels() { return labels; }
    @Override public Fixed clone() throws CloneNotSupportedException {
      return (Fixed) super.clone(); // finding: ShallowCopy as hint
    }
  }

  public static class Labeller {
    public void label(Labelled step) { step.labels().add("x"); }
  }
}
