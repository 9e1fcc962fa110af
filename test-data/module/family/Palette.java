import java.util.ArrayList;
import java.util.List;

public class Palette extends Part {
  private final List<String> colours = new ArrayList<>(); // finding: ShallowCopy as warning

  public void add(String colour) { colours.add(colour); }

  void saveTo(List<Part> history) throws CloneNotSupportedException { history.add(clone()); }
}
