package fixtures;

import java.util.ArrayList;
import java.util.List;

/** A clone() in another top-level class that copies nothing makes a whole family cloneable. */
public class Blanket {
  public static class Direct extends Component {
    private final List<String> names = new ArrayList<>(); // finding: ShallowCopy as warning
    public void add(String name) { names.add(name); }
  }

  public abstract static class Task extends Component {}

  public static class Distant extends Task {
    private final List<String> names = new ArrayList<>(); // finding: ShallowCopy as hint
    public void add(String name) { names.add(name); }
  }

  public abstract static class Shape extends Drawing {}

  public static class Polygon extends Shape {
    private final List<String> corners = new ArrayList<>(); // finding: ShallowCopy as warning
    public void add(String corner) { corners.add(corner); }
  }
}

class Component implements Cloneable {
  private String location;
  @Override public Object clone() throws CloneNotSupportedException {
    Component copy = (Component) super.clone();
    copy.location = location;
    return copy;
  }
}

class Drawing implements Cloneable {
  private int[] colour = {0, 0, 0};
  @Override public Object clone() throws CloneNotSupportedException {
    Drawing copy = (Drawing) super.clone();
    copy.colour = colour.clone();
    return copy;
  }
}
