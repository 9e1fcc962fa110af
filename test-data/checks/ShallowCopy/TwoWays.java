package fixtures;

import java.util.*;

public class TwoWays {
  static class Repaired implements Cloneable {
    private List<String> names = new ArrayList<>();

    public void add(String name) {
      names.add(name);
    }

    @Override
    public Repaired clone() {
      Repaired copy;
      try {
        copy = (Repaired) super.clone();
      } catch (CloneNotSupportedException e) {
        copy = new Repaired();
      }
      copy.names = new ArrayList<>(names);
      return copy;
    }
  }

  static class OnlyOneRepaired implements Cloneable {
    private List<String> names = new ArrayList<>();

    public void add(String name) {
      names.add(name);
    }

    public OnlyOneRepaired copy(boolean spare) throws CloneNotSupportedException {
      OnlyOneRepaired copy = (OnlyOneRepaired) super.clone(); // finding: ShallowCopy as hint
      OnlyOneRepaired other = new OnlyOneRepaired();
      (spare ? other : copy).names = new ArrayList<>(names);
      return copy;
    }
  }
}
