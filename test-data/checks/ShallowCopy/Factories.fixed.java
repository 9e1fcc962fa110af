package fixtures;

import java.util.*;

/** Copies whose object comes from a factory method or from reflection. */
public class Factories {
  public abstract static class Shape {
    private List<int[]> points = new ArrayList<>();
    private Map<String, String> styles = new HashMap<>();
    private String name = "";

    protected abstract Shape blank();
    public void add(int[] point) { points.add(point); }
    public void style(String key, String value) { styles.put(key, value); }
    public void setName(String name) { this.name = name; }

    public Shape copy() {
      Shape copy = blank();
      copy.points = new ArrayList<>(points);
      copy.styles = new HashMap<>(styles);
      copy.name = name;
      return copy;
    }
  }

  public static class Ring extends Shape {
    private List<Integer> holes = new ArrayList<>();

    @Override protected Shape blank() { return new Ring(); }
    public void punch(int at) { holes.add(at); }

    @Override public Shape copy() {
      Ring copy = (Ring) super.copy();
      copy.holes = new ArrayList<>(holes);
      return copy;
    }
  }

  /** Its own factory method sees to the field, so nothing is sliced off. */
  public static class Dot extends Shape {
    private final int radius;

    public Dot(int radius) { this.radius = radius; }
    @Override protected Shape blank() { return new Dot(radius); }
  }

  public static class Node { protected Node parent; protected int id, line, column; }

  public static class Query extends Node {
    private List<String> terms = new ArrayList<>();

    public void add(String term) { terms.add(term); }

    public Query copy() throws ReflectiveOperationException {
      Query copy = getClass().getConstructor().newInstance();
      copy.terms = new ArrayList<>(terms);
      return copy;
    }
  }

  /** To tell a relative something is to make no copy. */
  public abstract static class Step {
    private List<String> log = new ArrayList<>();
    private int depth;
    private String name = "";
    private Step previous;

    protected abstract Step following();
    public void log(String line) { log.add(line); }

    public Step next() {
      Step next = following();
      next.log = log;
      next.previous = this;
      return next;
    }
  }
}
