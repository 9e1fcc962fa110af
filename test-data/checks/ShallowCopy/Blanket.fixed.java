package fixtures;

import java.util.ArrayList;
import java.util.List;

/** A clone() in another top-level class that copies nothing makes a whole family cloneable. */
public class Blanket {
  public static class Direct extends Component {
    private List<String> names = new ArrayList<>();
    public void add(String name) { names.add(name); }

    @Override
    public Object clone() throws CloneNotSupportedException {
      Direct copy = (Direct) super.clone();
      copy.names = new ArrayList<>(names);
      return copy;
    }
  }

  public abstract static class Task extends Component {}

  public static class Distant extends Task {
    private List<String> names = new ArrayList<>();
    public void add(String name) { names.add(name); }

    @Override
    public Object clone() throws CloneNotSupportedException {
      Distant copy = (Distant) super.clone();
      copy.names = new ArrayList<>(names);
      return copy;
    }
  }

  public abstract static class Shape extends Drawing {}

  public static class Polygon extends Shape {
    private List<String> corners = new ArrayList<>();
    public void add(String corner) { corners.add(corner); }

    @Override
    public Object clone() throws CloneNotSupportedException {
      Polygon copy = (Polygon) super.clone();
      copy.corners = new ArrayList<>(corners);
      return copy;
    }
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
