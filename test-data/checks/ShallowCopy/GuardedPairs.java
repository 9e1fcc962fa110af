package fixtures;

import java.util.*;

public class GuardedPairs {
  static class Together implements Cloneable {
    protected List<String> names = new ArrayList<>();
    protected Map<String, Integer> places = new HashMap<>();

    public void add(String name) {
      places.put(name, names.size());
      names.add(name);
    }

    @Override
    public Together clone() throws CloneNotSupportedException {
      Together copy = (Together) super.clone(); // finding: ShallowCopy as hint
      if (names != null) {
        copy.names = new ArrayList<>(names);
        copy.places = new HashMap<>(places);
      }
      return copy;
    }
  }

  static class WrongTest implements Cloneable {
    private String title;
    private Map<String, Integer> places = new HashMap<>();

    public void add(String name) {
      title = name;
      places.put(name, 0);
    }

    @Override
    public WrongTest clone() throws CloneNotSupportedException {
      WrongTest copy = (WrongTest) super.clone(); // finding: ShallowCopy as warning
      if (title != null) copy.places = new HashMap<>(places);
      return copy;
    }
  }
}
