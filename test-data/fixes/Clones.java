import java.util.*;

public class Clones implements Cloneable {
  static final class Line {
    int quantity;

    Line() {}

    Line(Line other) {
      quantity = other.quantity;
    }
  }

  private final Map<String, List<String>> notes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private List<Line> lines = new LinkedList<>();
  private int[][] grid = new int[2][2];
  private BitSet absent;

  public void note(String topic) {
    notes.computeIfAbsent(topic, key -> new ArrayList<>()).add(topic);
    lines.add(new Line());
    for (Line line : lines) line.quantity++;
    grid[1][1]++;
  }

  public void flag() {
    if (absent == null) absent = new BitSet();
    absent.set(0);
  }

  @Override
  public Clones clone() throws CloneNotSupportedException {
    return (Clones) super.clone();
  }

  @Override
  public String toString() {
    return notes + " " + lines.get(0).quantity + Arrays.deepToString(grid) + absent;
  }

  // Callers that the fixes do not see:
  public static String describe() throws CloneNotSupportedException {
    Clones original = new Clones();
    original.note("tax");
    Clones copy = original.clone();
    copy.note("TAX");
    return copy.toString() + copy.lines.getClass();
  }

  public static boolean originalIsUnchanged() throws CloneNotSupportedException {
    Clones original = new Clones();
    original.note("tax");
    String before = original.toString();
    original.clone().note("TAX");
    return original.toString().equals(before);
  }
}
