import java.util.ArrayList;
import java.util.Calendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A variable is changed and returned as if it held a copy. */
public class WorkingCopies {
  private final Map<String, String> defaults = new HashMap<>();
  private final Calendar start = Calendar.getInstance();

  Map<String, String> with(Map<String, String> overrides) {
    Map<String, String> merged = defaults;
    merged.putAll(overrides); // finding: ReadOnlyMutation as warning
    return merged;
  }

  Calendar end() {
    Calendar end = start;
    end.add(Calendar.DATE, 7); // finding: ReadOnlyMutation as warning
    return end;
  }

  static Set<String> common(Set<String> one, Set<String> other) {
    Set<String> both = one;
    both.retainAll(other); // finding: ReadOnlyMutation as warning
    return both;
  }

  static class Store {
    private final List<String> items = new ArrayList<>();

    List<String> items() {
      return items;
    }
  }

  static class WithExtra extends Store {
    @Override
    List<String> items() {
      List<String> all = super.items();
      all.add("extra"); // finding: ReadOnlyMutation as warning
      return all;
    }
  }

  static List<String> visible(Store store) {
    List<String> visible = store.items();
    visible.removeIf(String::isEmpty); // finding: ReadOnlyMutation as warning
    return visible;
  }

  static List<String> both(Store one, Store other) {
    List<String> both = one.items();
    both.addAll(other.items()); // finding: ReadOnlyMutation as warning
    return both;
  }

  static class Options {
    static final Options DEFAULT = new Options();
    static final Options FOR_CLIENTS = new Options();

    private int limit;

    void setLimit(int limit) {
      this.limit = limit;
    }
  }

  static Options limitedTo(int limit) {
    Options options = Options.DEFAULT;
    options.setLimit(limit); // finding: ReadOnlyMutation as warning
    return options;
  }

  static class Registry {
    static final Registry INSTANCE = new Registry();

    private int limit;

    private Registry() {}

    void setLimit(int limit) {
      this.limit = limit;
    }
  }

  static Registry configured(int limit) {
    Registry registry = Registry.INSTANCE;
    registry.setLimit(limit);
    return registry;
  }

  static class Client {
    private final Options options = Options.FOR_CLIENTS; // finding: ExposedMutableState

    void limit(int limit) {
      options.setLimit(limit);
    }
  }

  static List<String> addAll(List<String> into, List<String> more) {
    into.addAll(more);
    return into;
  }

  Map<String, String> define(Map<String, String> more) {
    defaults.putAll(more);
    return defaults;
  }
}
