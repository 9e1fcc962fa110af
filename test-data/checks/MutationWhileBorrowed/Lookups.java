import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A collection that is looked up twice is one collection. */
public class Lookups {
  static class Shelf {
    final List<String> books = new ArrayList<>();
  }

  private final Shelf[] shelves = {new Shelf(), new Shelf()};
  private final Map<String, Set<String>> edges = new HashMap<>();
  private final List<List<String>> levels = new ArrayList<>();
  private int current;

  public void addVertex(String name) {
    edges.put(name, new HashSet<>());
    levels.add(new ArrayList<>());
  }

  public void dropEmpty(String vertex) {
    for (String other : edges.get(vertex)) {
      if (other.isEmpty()) {
        edges.get(vertex).remove(other); // finding: MutationWhileBorrowed
      }
    }
  }

  public void dropAllEmpty() {
    for (Map.Entry<String, Set<String>> entry : edges.entrySet()) {
      for (String other : entry.getValue()) {
        if (other.isEmpty()) {
          entry.getValue().remove(other); // finding: MutationWhileBorrowed
        }
      }
    }
  }

  public void isolate(String vertex) {
    for (String other : edges.get(vertex)) {
      unlink(vertex, other); // finding: MutationWhileBorrowed as warning
    }
  }

  public void dropByOtherMethod(String vertex) {
    for (String other : edges.getOrDefault(vertex, Set.of())) {
      edges.get(vertex).remove(other); // finding: MutationWhileBorrowed
    }
  }

  public void dropByKeyOfEntry() {
    for (Map.Entry<String, Set<String>> entry : edges.entrySet()) {
      for (String other : entry.getValue()) {
        cut(entry.getKey(), other); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  public void dropThroughView(String vertex) {
    for (String other : neighbours(vertex)) {
      cut(vertex, other); // finding: MutationWhileBorrowed as warning
    }
  }

  public void emptyShelf(int number) {
    for (String book : shelves[number].books) {
      shelves[number].books.remove(book); // finding: MutationWhileBorrowed
    }
  }

  public void moveShelf(int from, int to) {
    for (String book : shelves[from].books) {
      shelves[to].books.add(book);
    }
  }

  public void forget(String vertex) {
    for (String other : edges.get(vertex)) {
      edges.get(other).remove(vertex);
    }
  }

  public void forgetByHelper(String vertex) {
    for (String other : edges.get(vertex)) {
      cut(other, vertex);
    }
  }

  public void merge(String from, String to) {
    for (String other : edges.get(from)) {
      edges.get(to).add(other);
    }
  }

  public void mergeNamed() {
    for (String other : edges.get("from")) {
      edges.get("to").add(other);
    }
  }

  public void pushDown(int count) {
    for (int level = 0; level < count; level++) {
      for (String name : levels.get(level)) {
        levels.get(level + 1).add(name);
      }
    }
  }

  public void advance() {
    List<String> old = top();
    current++;
    for (String name : old) {
      top().add(name);
    }
  }

  public void renew(String vertex) {
    Set<String> old = edges.get(vertex);
    edges.put(vertex, new HashSet<>());
    for (String other : old) {
      edges.get(vertex).add(other.trim());
    }
  }

  private Set<String> neighbours(String vertex) {
    Set<String> found = edges.get(vertex);
    return found == null ? Set.of() : Collections.unmodifiableSet(found);
  }

  private List<String> top() {
    return levels.get(current);
  }

  private void unlink(String one, String other) {
    edges.get(one).remove(other);
    edges.get(other).remove(one);
  }

  private void cut(String from, String to) {
    edges.get(from).remove(to);
  }
}
