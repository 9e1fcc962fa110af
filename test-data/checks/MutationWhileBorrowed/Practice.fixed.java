package fixtures;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Loops as they are written in practice. */
public class Practice {
  public static class Graph {
    private final Map<String, Set<String>> edges = new HashMap<>();
    void link(String from, String to) { edges.computeIfAbsent(from, f -> new HashSet<>()).add(to); }
    void removeNode(String node) { edges.remove(node); for (Set<String> targets : edges.values()) targets.remove(node); }
    void unlinkNeighbours(String node) { for (String other : edges.get(node)) edges.get(other).remove(node); }
    void prune() {
      for (Iterator<Map.Entry<String, Set<String>>> iterator = edges.entrySet().iterator(); iterator.hasNext(); ) {
        Map.Entry<String, Set<String>> entry = iterator.next();
        entry.getValue().remove("");
        if (entry.getValue().isEmpty()) iterator.remove();
      }
    }
    void pruneWell() { for (Iterator<Set<String>> it = edges.values().iterator(); it.hasNext(); ) { Set<String> targets = it.next(); targets.remove(""); if (targets.isEmpty()) it.remove(); } }
  }

  public static class ChildRemovesItself {
    private final List<Child> children = new ArrayList<>();
    final class Child { void close() { children.remove(this); } }
    void closeAll() {
      for (Child child : new ArrayList<>(children)) {
        child.close();
      }
    }
    void closeAllWell() { while (!children.isEmpty()) children.get(0).close(); }
  }

  public static class Queues {
    private final PriorityQueue<Long> deadlines = new PriorityQueue<>();
    void expire(long now) {
      for (Long deadline : new ArrayList<>(deadlines)) {
        if (deadline < now) deadlines.poll();
      }
    }
    void sortsWhileIterating(ArrayList<String> names) {
      for (String name : new ArrayList<>(names)) {
        names.sort(null);
      }
    }
    void putIfAbsentOfVisited(Map<String, String> map) { for (String key : map.keySet()) { map.putIfAbsent(key, ""); map.merge(key, "x", String::concat); map.compute(key, (k, v) -> v + "!"); } }
    void enumerationOfHashtable(Hashtable<String, String> table) { for (Enumeration<String> keys = table.keys(); keys.hasMoreElements(); ) table.remove(keys.nextElement()); }
    void propertyNames(Properties properties) { for (String name : properties.stringPropertyNames()) properties.remove(name); }
    void enumSet() { EnumSet<TimeUnit> units = EnumSet.allOf(TimeUnit.class); for (TimeUnit unit : units) units.remove(unit); }
    void firstOnly(Set<String> names) { if (!names.isEmpty()) names.remove(names.iterator().next()); }
    void findThenRemove(List<String> names) { names.stream().filter(String::isEmpty).findFirst().ifPresent(names::remove); }
    void sortedBuffers(List<String> names) { names.stream().sorted().collect(Collectors.toList()).forEach(names::remove); }
    void evict(LinkedHashMap<String, String> cache) { while (cache.size() > 9) { Iterator<String> it = cache.keySet().iterator(); cache.remove(it.next()); } }
  }
}
