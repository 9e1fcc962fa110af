package fixtures;

import java.util.*;

/** A method returns both kinds of list, and the change is made where neither is in sight. */
public class Results {
  interface Source { List<String> hosts(boolean local); }

  interface Picker { String pick(List<String> hosts); }

  static class Directory implements Source {
    private final Set<String> known = new HashSet<>();
    @Override public List<String> hosts(boolean local) {
      if (local) return Collections.singletonList("localhost"); // finding: ReadOnlyMutation as warning "hosts() returns a value here that is unmodifiable"
      return new ArrayList<>(known);
    }
  }

  static class First implements Picker {
    @Override public String pick(List<String> hosts) { return hosts.isEmpty() ? null : hosts.remove(0); }
  }

  static class Attempt {
    private List<String> left;
    void start(List<String> hosts) { left = hosts; }
    List<String> left() { return left; }
  }

  static void begin(Attempt attempt, Source source) { attempt.start(source.hosts(true)); }

  static String retry(Attempt attempt, Picker picker) { return picker.pick(attempt.left()); }

  interface Tags { List<String> tags(); }

  static class Stored implements Tags {
    private String[] saved;
    @Override public List<String> tags() {
      if (saved == null) return Collections.emptyList(); // finding: ReadOnlyMutation as warning
      return new ArrayList<>(Arrays.asList(saved));
    }
  }

  static void tag(Tags source) { source.tags().add("new"); }

  interface Names { List<String> names(); }

  static class Roll implements Names {
    private String[] saved;
    @Override public List<String> names() {
      if (saved == null) return Collections.emptyList();
      return new ArrayList<>(Arrays.asList(saved));
    }
  }

  static void onlyShrinks(Names source) { source.names().remove("x"); }

  static void asksFirst(Names source) {
    List<String> names = source.names();
    if (!names.isEmpty()) names.add("x");
  }

  static void copiesFirst(Names source) {
    List<String> names = source.names();
    if (!(names instanceof ArrayList)) names = new ArrayList<>(names);
    names.add("x");
  }
}
