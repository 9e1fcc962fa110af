package fixtures;

import java.util.*;

/** A copy whose elements are replaced in place must have a container of its own first. */
public class InPlace {
  public static final class Cell implements Cloneable {
    int value;
    public Cell() {}
    public Cell(Cell other) { value = other.value; }
    @Override public Cell clone() { return new Cell(this); }
  }

  public static final class Row implements Cloneable {
    private Cell[] cells = {new Cell()};
    @Override public Row clone() throws CloneNotSupportedException {
      Row copy = (Row) super.clone();
      copy.cells = cells.clone();
      for (int i = 0; i < cells.length; i++) copy.cells[i] = cells[i].clone();
      return copy;
    }
  }

  public static final class Sheet {
    private final Map<String, Cell> cells;
    public Sheet(String name) { cells = new HashMap<>(Map.of(name, new Cell())); }
    Sheet(Sheet other) {
      cells = new HashMap<>(other.cells);
      for (Map.Entry<String, Cell> entry : cells.entrySet()) entry.setValue(new Cell(entry.getValue()));
    }
  }

  public static final class Lookup implements Cloneable {
    private Map<String, String> answers = new HashMap<>();
    public String find(String key) { return answers.computeIfAbsent(key, String::trim); }
    @Override public Lookup clone() throws CloneNotSupportedException {
      Lookup copy = (Lookup) super.clone();
      copy.answers = new HashMap<>(answers);
      copy.answers.clear();
      return copy;
    }
  }

  public static final class Member implements Cloneable {
    private List<Member> family;
    Member(List<Member> family) { this.family = family; }
    @Override public Member clone() throws CloneNotSupportedException {
      Member copy = (Member) super.clone();
      copy.family = family == null ? null : new ArrayList<>(family);
      family.add(copy);
      return copy;
    }
  }

  public static final class Index {
    private Map<String, List<String>> entries = new HashMap<>();
    private List<List<String>> pages = new ArrayList<>();
    public synchronized void add(String key, String word) {
      entries.computeIfAbsent(key, any -> new ArrayList<>()).add(word);
      pages.get(0).add(word);
    }
    public synchronized Index copy() {
      Index copy = new Index();
      copy.entries = new HashMap<>(entries);
      for (Map.Entry<String, List<String>> entry : copy.entries.entrySet()) entry.setValue(new ArrayList<>(entry.getValue()));
      copy.pages = new ArrayList<>(pages);
      for (ListIterator<List<String>> page = copy.pages.listIterator(); page.hasNext(); ) page.set(new ArrayList<>(page.next()));
      return copy;
    }
    public synchronized Index copyByIndex() {
      Index copy = copy();
      copy.pages = new ArrayList<>(pages);
      for (int i = 0; i < pages.size(); i++) copy.pages.set(i, new ArrayList<>(copy.pages.get(i)));
      return copy;
    }
    public synchronized Map<String, List<String>> snapshot() {
      Map<String, List<String>> snapshot = new HashMap<>(entries);
      for (Map.Entry<String, List<String>> entry : snapshot.entrySet()) entry.setValue(new ArrayList<>(entry.getValue()));
      return snapshot;
    }
  }

  public static final class Grid implements Cloneable {
    private int[][] rows = new int[2][2];
    private ArrayList<Cell> cells = new ArrayList<>();
    public void set(int value) { rows[0][0] = value; cells.add(new Cell()); cells.get(0).value = value; }
    @SuppressWarnings("unchecked")
    @Override public Grid clone() throws CloneNotSupportedException {
      Grid copy = (Grid) super.clone();
      copy.rows = rows.clone();
      copy.rows[0] = rows[0].clone();
      copy.rows[1] = rows[1].clone();
      copy.cells = (ArrayList<Cell>) cells.clone();
      copy.cells.clear();
      for (Cell cell : cells) copy.cells.add(cell.clone());
      return copy;
    }
  }

  public static final class Names implements Cloneable {
    private Set<String> all = new HashSet<>();
    public void add(String name) { all.add(name); }
    @Override public Names clone() { Names copy = new Names(); copy.all = new HashSet<>(all); return copy; }
  }

  public static final class State {
    private Names children = new Names();
    private Names properties = new Names();
    private int version;
    public void add(String name) { children.add(name); properties.add(name); }
    public void copy(State other, boolean withVersion) {
      children = other.children.clone();
      properties = other.properties.clone();
      if (withVersion) version = other.version;
    }
  }
}
