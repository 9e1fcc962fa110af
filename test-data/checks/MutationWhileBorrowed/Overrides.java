import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The change is in code that a plain call does not name: an override, or a method far off. */
public class Overrides {
  static class Runner {
    private final List<String> jobs = new ArrayList<>();

    void submit(String job) {
      jobs.add(job);
    }

    void runAll() {
      for (String job : jobs) {
        failed(job); // finding: MutationWhileBorrowed as warning
      }
    }

    void logAll() {
      for (String job : jobs) {
        started(job);
      }
    }

    void failed(String job) {}

    void started(String job) {}
  }

  static class Retrying extends Runner {
    private int count;

    @Override
    void failed(String job) {
      submit(job + "!");
    }

    @Override
    void started(String job) {
      count++;
    }
  }

  static class Codecs {
    private final Map<String, String> byName = new HashMap<>();
    private final Maker maker = new Maker();

    String find(Shape shape) {
      return byName.computeIfAbsent(shape.name(), name -> maker.make(shape, this)); // finding: MutationWhileBorrowed as warning
    }
  }

  record Shape(String name, Shape inner) {}

  static class Maker {
    String make(Shape shape, Codecs codecs) {
      return shape.inner() == null ? shape.name() : codecs.find(shape.inner());
    }
  }

  interface Attributes {
    Iterator<String> names();

    void drop(String name);

    int weigh(String name);
  }

  static class Plain implements Attributes {
    private final Map<String, Integer> values = new HashMap<>();

    @Override
    public Iterator<String> names() {
      return values.keySet().iterator();
    }

    @Override
    public void drop(String name) {
      values.remove(name);
    }

    @Override
    public int weigh(String name) {
      return values.get(name);
    }
  }

  void scrub(Attributes attributes) {
    for (Iterator<String> names = attributes.names(); names.hasNext(); ) {
      attributes.drop(names.next()); // finding: MutationWhileBorrowed as warning
    }
  }

  int total(Attributes attributes) {
    int total = 0;
    for (Iterator<String> names = attributes.names(); names.hasNext(); ) {
      total += attributes.weigh(names.next());
    }
    return total;
  }
}
