package fixtures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Object.clone() copies references, not what they refer to. */
public class Clones {
  public static class SharesAList implements Cloneable {
    private List<String> stops = new ArrayList<>();
    public void add(String stop) { stops.add(stop); }
    @Override public SharesAList clone() throws CloneNotSupportedException {
      return (SharesAList) super.clone(); // finding: ShallowCopy as warning "stops"
    }
  }

  public static class ForgetsOneOfTwo implements Cloneable {
    private int[] counts = new int[4];
    private BitSet used = new BitSet();
    public void use(int i) { counts[i]++; used.set(i); }
    @Override public Object clone() {
      try {
        ForgetsOneOfTwo copy = (ForgetsOneOfTwo) super.clone(); // finding: ShallowCopy as warning "used"
        copy.counts = counts.clone();
        return copy;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  public static class FinalField implements Cloneable {
    private final Map<String, String> options = new HashMap<>();
    public void set(String name, String value) { options.put(name, value); }
    @Override public FinalField clone() throws CloneNotSupportedException {
      return (FinalField) super.clone(); // finding: ShallowCopy as warning
    }
  }

  public static class NullableField implements Cloneable {
    private Set<String> flags;
    public void flag(String name) { if (flags == null) flags = new TreeSet<>(); flags.add(name); }
    @Override public NullableField clone() throws CloneNotSupportedException {
      NullableField copy = (NullableField) super.clone(); // finding: ShallowCopy as warning
      return copy;
    }
  }

  public static class OuterArrayOnly implements Cloneable {
    private double[][] cells = new double[2][2];
    public void set(int row, int column, double value) { cells[row][column] = value; }
    @Override public OuterArrayOnly clone() throws CloneNotSupportedException {
      OuterArrayOnly copy = (OuterArrayOnly) super.clone();
      copy.cells = cells.clone(); // finding: ShallowCopy as warning "cells"
      return copy;
    }
  }

  public static class OneBranchOnly implements Cloneable {
    private List<String> notes = new ArrayList<>();
    public void note(String text) { notes.add(text); }
    @Override public OneBranchOnly clone() throws CloneNotSupportedException {
      OneBranchOnly copy = (OneBranchOnly) super.clone(); // finding: ShallowCopy as warning
      if (!notes.isEmpty()) copy.notes = new ArrayList<>(notes);
      return copy;
    }
  }

  public static class OwnMutableClass implements Cloneable {
    static final class Cursor { int position; void advance() { position++; } }
    private Cursor cursor = new Cursor();
    public int next() { cursor.advance(); return cursor.position; }
    @Override public OwnMutableClass clone() throws CloneNotSupportedException {
      return (OwnMutableClass) super.clone(); // finding: ShallowCopy as warning "cursor"
    }
  }

  public static class CachedScratchObject implements Cloneable {
    static final class Scanner {
      private int[] data;
      private int at;
      void wrap(int[] block) { data = block; at = 0; }
      int next() { return data[at++]; }
    }
    private Scanner reusable;
    public int first(int[] block) { if (reusable == null) reusable = new Scanner(); reusable.wrap(block); return reusable.next(); }
    @Override public CachedScratchObject clone() throws CloneNotSupportedException {
      return (CachedScratchObject) super.clone(); // finding: ShallowCopy as warning
    }
  }

  public static class DelegateBoundToTheOriginal implements Cloneable {
    private final class Writer { void write(String value) { text = value; } }
    private String text = "";
    private Writer writer = newWriter();
    private Writer newWriter() { return new Writer(); }
    public void write(String value) { writer.write(value); }
    @Override public DelegateBoundToTheOriginal clone() throws CloneNotSupportedException {
      DelegateBoundToTheOriginal copy = (DelegateBoundToTheOriginal) super.clone();
      copy.writer = newWriter(); // finding: ShallowCopy as warning
      return copy;
    }
  }

  public static class Series implements Cloneable {
    private String key = "";
    public void rename(String newKey) { key = newKey; }
    @Override public Series clone() {
      try { return (Series) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); }
    }
  }

  public static class InheritsTheClone extends Series {
    private List<Double> points = new ArrayList<>(); // finding: ShallowCopy as warning "points"
    public void add(double point) { points.add(point); }
  }

  public static class OverridesButForgets extends Series {
    private List<Double> points = new ArrayList<>();
    public void add(double point) { points.add(point); }
    @Override public OverridesButForgets clone() {
      return (OverridesButForgets) super.clone(); // finding: ShallowCopy as warning
    }
  }

  public static class InheritsAndAddsOnlyValues extends Series {
    private int colour;
    private List<String> labels = List.of();
    public void style(int newColour, List<String> newLabels) { colour = newColour; labels = List.copyOf(newLabels); }
  }

  public static class OverridesAndCopies extends Series {
    private List<Double> points = new ArrayList<>();
    public void add(double point) { points.add(point); }
    @Override public OverridesAndCopies clone() {
      OverridesAndCopies copy = (OverridesAndCopies) super.clone();
      copy.points = new ArrayList<>(points);
      return copy;
    }
  }

  public static class GrandchildReliesOnItsParent extends OverridesAndCopies {
    @Override public GrandchildReliesOnItsParent clone() { return (GrandchildReliesOnItsParent) super.clone(); }
  }

  public static class RefusesToClone extends Series {
    private final List<Double> points = new ArrayList<>();
    public void add(double point) { points.add(point); }
    @Override public Series clone() { throw new UnsupportedOperationException(); }
  }

  public static class CopiesUnlessNull implements Cloneable {
    private Date due;
    private int[] marks;
    public void start() { due = new Date(); marks = new int[3]; }
    public void postpone(long time) { due.setTime(time); marks[0]++; }
    @Override public CopiesUnlessNull clone() throws CloneNotSupportedException {
      CopiesUnlessNull copy = (CopiesUnlessNull) super.clone();
      if (due != null) copy.due = (Date) due.clone();
      copy.marks = marks == null ? null : marks.clone();
      return copy;
    }
  }

  public static class TestsTheCopysField implements Cloneable {
    private ArrayList<String> names;
    public void add(String name) { if (names == null) names = new ArrayList<>(); names.add(name); }
    @SuppressWarnings("unchecked")
    @Override public TestsTheCopysField clone() throws CloneNotSupportedException {
      TestsTheCopysField copy = (TestsTheCopysField) super.clone();
      if (copy.names == null) return copy;
      copy.names = (ArrayList<String>) copy.names.clone();
      return copy;
    }
  }

  public static class ResetsInTheCopy implements Cloneable {
    private List<Runnable> listeners = new ArrayList<>();
    private StringBuilder scratch;
    public void listen(Runnable listener) { listeners.add(listener); }
    public String render() { if (scratch == null) scratch = new StringBuilder(); scratch.setLength(0); return scratch.append("x").toString(); }
    @Override public ResetsInTheCopy clone() throws CloneNotSupportedException {
      ResetsInTheCopy copy = (ResetsInTheCopy) super.clone();
      copy.listeners = new ArrayList<>();
      copy.scratch = null;
      return copy;
    }
  }

  public static class CopiesThroughASetter implements Cloneable {
    private List<String> tags = new ArrayList<>();
    public void tag(String tag) { tags.add(tag); }
    public void setTags(List<String> newTags) { tags = new ArrayList<>(newTags); }
    @Override public CopiesThroughASetter clone() throws CloneNotSupportedException {
      CopiesThroughASetter copy = (CopiesThroughASetter) super.clone();
      copy.setTags(tags);
      return copy;
    }
  }

  public static class CopiesRowByRow implements Cloneable {
    private long[][] cells = new long[2][2];
    public void set(int row, int column) { cells[row][column] = 1; }
    @Override public CopiesRowByRow clone() throws CloneNotSupportedException {
      CopiesRowByRow copy = (CopiesRowByRow) super.clone();
      copy.cells = new long[cells.length][];
      for (int i = 0; i < cells.length; i++) copy.cells[i] = Arrays.copyOf(cells[i], cells[i].length);
      return copy;
    }
  }

  public static class RowsAreOnlyReplaced implements Cloneable {
    private int[][] rows = new int[2][];
    public void reset(int row, int width) { rows[row] = new int[width]; }
    @Override public RowsAreOnlyReplaced clone() throws CloneNotSupportedException {
      RowsAreOnlyReplaced copy = (RowsAreOnlyReplaced) super.clone();
      copy.rows = rows.clone();
      return copy;
    }
  }

  public static class CopiesBeforeEachWrite implements Cloneable {
    private String[] names = new String[0];
    public void add(String name) { names = Arrays.copyOf(names, names.length + 1); names[names.length - 1] = name; }
    @Override public CopiesBeforeEachWrite clone() throws CloneNotSupportedException { return (CopiesBeforeEachWrite) super.clone(); }
  }

  public static class FilledOnlyWhileConstructed implements Cloneable {
    private final Map<String, Integer> codes = new HashMap<>();
    public FilledOnlyWhileConstructed() { define("ok", 200); define("gone", 410); }
    private void define(String name, int code) { codes.put(name, code); }
    public int code(String name) { return codes.get(name); }
    @Override public FilledOnlyWhileConstructed clone() throws CloneNotSupportedException { return (FilledOnlyWhileConstructed) super.clone(); }
  }

  public static abstract class Template implements Cloneable {
    protected abstract void detach();
    @Override public Template clone() throws CloneNotSupportedException { Template copy = (Template) super.clone(); copy.detach(); return copy; }
  }

  public static class DetachesInAHook extends Template {
    private List<String> parts = new ArrayList<>();
    public void add(String part) { parts.add(part); }
    @Override protected void detach() { parts = new ArrayList<>(parts); }
  }

  public static class GivesTheNewListToTheOriginal implements Cloneable {
    private List<String> parts = new ArrayList<>();
    public void add(String part) { parts.add(part); }
    @Override public GivesTheNewListToTheOriginal clone() throws CloneNotSupportedException {
      GivesTheNewListToTheOriginal copy = (GivesTheNewListToTheOriginal) super.clone();
      parts = new ArrayList<>(parts);
      return copy;
    }
  }
}
