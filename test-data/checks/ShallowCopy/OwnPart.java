import java.util.ArrayList;
import java.util.List;

public class OwnPart {
  public abstract static class Column {
    private final List<Runnable> observers = new ArrayList<>();
    private int version;
    private int width;
    private boolean isSorted;
    private boolean isDirty;
  }

  public static class Dates extends Column {
    private List<Integer> days = new ArrayList<>();
    private String format = "";

    public void append(int day) {
      days.add(day);
    }

    public Dates copy() {
      Dates copy = new Dates();
      copy.days = days; // finding: ShallowCopy as warning
      copy.format = format;
      return copy;
    }
  }
}
