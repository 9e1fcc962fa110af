package fixtures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** A clone that a handler gives up half-made is not the one that callers get. */
public class Abandoned {
  public static class ReturnsNullAfterwards implements Cloneable {
    private HashSet<String> tags;
    private ArrayList<String> lines = new ArrayList<>();
    public void add(String line) { if (tags == null) tags = new HashSet<>(); tags.add(line); lines.add(line); }
    @Override public Object clone() {
      try {
        ReturnsNullAfterwards copy = (ReturnsNullAfterwards) super.clone();
        if (tags != null) copy.tags = new HashSet<>(tags);
        copy.lines = new ArrayList<>(lines);
        return copy;
      } catch (CloneNotSupportedException impossible) {
      }
      return null;
    }
  }

  public static class ClearsTheVariable implements Cloneable {
    private List<String> lines = new ArrayList<>();
    public void add(String line) { lines.add(line); }
    @Override public Object clone() {
      ClearsTheVariable copy;
      try {
        copy = (ClearsTheVariable) super.clone();
        copy.lines = new ArrayList<>(lines);
      } catch (Exception failure) {
        copy = null;
      }
      return copy;
    }
  }

  public static class FallsBackToItself implements Cloneable {
    private List<String> lines = new ArrayList<>();
    public void add(String line) { lines.add(line); }
    @Override public Object clone() {
      try {
        FallsBackToItself copy = (FallsBackToItself) super.clone();
        copy.lines = new ArrayList<>(lines);
        return copy;
      } catch (CloneNotSupportedException impossible) {
        return this;
      }
    }
  }

  public static class StartsFromNull implements Cloneable {
    private List<String> lines = new ArrayList<>();
    public void add(String line) { lines.add(line); }
    @Override public Object clone() {
      StartsFromNull copy = null;
      try {
        copy = (StartsFromNull) super.clone();
        copy.lines = new ArrayList<>(lines);
      } catch (CloneNotSupportedException impossible) {
        impossible.printStackTrace();
      }
      return copy;
    }
  }

  public static class StillShallow implements Cloneable {
    private List<String> lines = new ArrayList<>();
    public void add(String line) { lines.add(line); }
    @Override public Object clone() {
      try {
        StillShallow copy = (StillShallow) super.clone(); // finding: ShallowCopy as warning
        return copy;
      } catch (CloneNotSupportedException impossible) {
        return null;
      }
    }
  }

  public static class Sheet {
    private final List<String> cells = new ArrayList<>();
    public Sheet with(String cell) { cells.add(cell); return this; }
    public Preview preview() { return new Preview(); }
    public final class Preview {
      private final List<String> shown = cells;
      public int size() { return shown.size(); }
    }
  }

  public abstract static class LeavesCloningToSubclasses implements Cloneable {
    private final int[] slots = new int[4];
    public void clear() { slots[0] = 0; }
    @Override public abstract Object clone();
    public LeavesCloningToSubclasses copy() { return (LeavesCloningToSubclasses) clone(); }
  }
}
