package plans;

import java.util.ArrayList;
import java.util.List;

public class Sketch implements Cloneable {
  private List<String> marks = new ArrayList<>();

  List<String> marks() {
    return marks;
  }

  @Override
  public Sketch clone() {
    try {
      return (Sketch) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
