package fixtures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Domain classes as they are written in practice. */
public class Models {
  public static class Board implements Cloneable {
    static final class Piece implements Cloneable {
      int moves;
      @Override public Piece clone() { try { return (Piece) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
    }
    private Piece[] squares = new Piece[64];
    public void place(int square) { squares[square] = new Piece(); }
    public void move(int from, int to) { Piece piece = squares[from]; piece.moves++; squares[to] = piece; squares[from] = null; }
    @Override public Board clone() throws CloneNotSupportedException {
      Board copy = (Board) super.clone();
      copy.squares = Arrays.copyOf(squares, 64); // finding: ShallowCopy as warning
      return copy;
    }
  }

  public static class DeepBoard implements Cloneable {
    private Board.Piece[] squares = new Board.Piece[64];
    public void place(int square) { squares[square] = new Board.Piece(); }
    public void move(int from) { squares[from].moves++; }
    @Override public DeepBoard clone() throws CloneNotSupportedException {
      DeepBoard copy = (DeepBoard) super.clone();
      copy.squares = new Board.Piece[64];
      for (int i = 0; i < 64; i++) if (squares[i] != null) copy.squares[i] = squares[i].clone();
      return copy;
    }
  }

  public static class ArraycopyOfRows {
    private final float[][] weights = new float[3][3];
    public ArraycopyOfRows() {}
    public ArraycopyOfRows(ArraycopyOfRows other) {
      System.arraycopy(other.weights, 0, weights, 0, 3); // finding: ShallowCopy as warning
    }
    public void scale(float by) { for (float[] row : weights) for (int i = 0; i < row.length; i++) row[i] *= by; }
  }

  public static class ArraycopyOfEachRow {
    private final float[][] weights = new float[3][3];
    public ArraycopyOfEachRow() {}
    public ArraycopyOfEachRow(ArraycopyOfEachRow other) { for (int i = 0; i < 3; i++) System.arraycopy(other.weights[i], 0, weights[i], 0, 3); }
    public void set(int row) { weights[row][0] = 1; }
  }

  public static class RecursiveTree {
    private final List<RecursiveTree> children = new ArrayList<>();
    private RecursiveTree parent;
    private String name = "";
    public void add(RecursiveTree child) { child.parent = this; children.add(child); }
    public void rename(String newName) { name = newName; for (RecursiveTree child : children) child.rename(newName); }
    public RecursiveTree deepCopy() { RecursiveTree copy = new RecursiveTree(); copy.name = name; for (RecursiveTree child : children) copy.add(child.deepCopy()); return copy; }
  }

  public static class PersistentStack {
    private static final class Link { final String value; final Link next; Link(String value, Link next) { this.value = value; this.next = next; } }
    private Link head;
    public PersistentStack() {}
    public PersistentStack(PersistentStack other) { head = other.head; }
    public void push(String value) { head = new Link(value, head); }
  }

  public static class ChangedThroughAStaticHelper implements Cloneable {
    private long[] words = new long[4];
    public void clear() { Arrays.fill(words, 0); }
    @Override public ChangedThroughAStaticHelper clone() throws CloneNotSupportedException {
      return (ChangedThroughAStaticHelper) super.clone(); // finding: ShallowCopy as warning
    }
  }

  public static class SharesPropertiesAndCalendar {
    private Properties settings = new Properties();
    private Calendar start = Calendar.getInstance();
    public void set(String key) { settings.setProperty(key, "on"); start.add(Calendar.DATE, 1); }
    public SharesPropertiesAndCalendar fork() {
      SharesPropertiesAndCalendar fork = new SharesPropertiesAndCalendar();
      fork.settings = settings; // finding: ShallowCopy as warning
      fork.start = start; // finding: ShallowCopy as hint
      return fork;
    }
  }

  public static class IteratorOverItsOwner implements Iterator<String>, Cloneable {
    private final List<String> source;
    private int next;
    IteratorOverItsOwner(List<String> source) { this.source = source; }
    @Override public boolean hasNext() { return next < source.size(); }
    @Override public String next() { return source.get(next++); }
    @Override public IteratorOverItsOwner clone() throws CloneNotSupportedException { return (IteratorOverItsOwner) super.clone(); }
  }

  public static class ClonesInAStaticUtility implements Cloneable {
    private Map<String, int[]> series = new HashMap<>();
    private static <K> Map<K, int[]> deep(Map<K, int[]> from) { Map<K, int[]> to = new HashMap<>(from.size()); for (Map.Entry<K, int[]> e : from.entrySet()) to.put(e.getKey(), e.getValue().clone()); return to; }
    public void bump(String key) { series.computeIfAbsent(key, k -> new int[1])[0]++; }
    @Override public ClonesInAStaticUtility clone() throws CloneNotSupportedException { ClonesInAStaticUtility copy = (ClonesInAStaticUtility) super.clone(); copy.series = deep(series); return copy; }
  }
}
