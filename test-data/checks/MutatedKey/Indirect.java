import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** A key is filed by a callee, is made around other data, or is reached by another collection. */
public class Indirect {
  static class Item implements Comparable<Item> {
    long id;
    String note;

    void setId(long id) {
      this.id = id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Item item && item.id == id;
    }

    @Override
    public int compareTo(Item other) {
      return Long.compare(id, other.id);
    }
  }

  static class Order {
    final Set<Item> items = new HashSet<>();

    void add(Item item) {
      items.add(item);
    }
  }

  void addThenNumber(Order order, Item item) {
    order.add(item);
    item.setId(7); // finding: MutatedKey as warning
  }

  void numberThenAdd(Order order, Item item) {
    item.setId(7);
    order.add(item);
  }

  void numberAll(Order order) {
    order.items.forEach(item -> item.setId(7)); // finding: MutatedKey as warning
  }

  void noteAll(Order order) {
    order.items.forEach(item -> item.note = "seen");
  }

  record Meter(Map<String, String> tags) {}

  private final Map<Meter, Integer> counts = new HashMap<>();

  private void count(Map<String, String> tags) {
    counts.put(new Meter(tags), 1);
  }

  void countThenTag(Map<String, String> tags) {
    count(tags);
    tags.put("status", "200"); // finding: MutatedKey as warning
  }

  void countEach(List<String> routes) {
    for (String route : routes) {
      Map<String, String> tags = new HashMap<>();
      tags.put("route", route);
      counts.put(new Meter(tags), 1);
    }
  }

  static class Schedule {
    private final Map<String, Item> byName = new HashMap<>();
    private final Queue<Item> next = new PriorityQueue<>();

    void add(String name, Item item) {
      byName.put(name, item);
      next.add(item);
    }

    void postpone(String name) {
      byName.get(name).id += 100; // finding: MutatedKey as warning
    }

    void refile(String name) {
      Item item = byName.get(name);
      next.remove(item);
      item.id += 100;
      next.add(item);
    }

    void annotate(String name) {
      byName.get(name).note = "late";
    }
  }
}
