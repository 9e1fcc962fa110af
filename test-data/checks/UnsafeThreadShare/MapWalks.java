package fixtures;

import java.util.*;
import java.util.concurrent.*;

/** A concurrent map guards its entries, and not the collections in them. */
public class MapWalks {
  public static class CopiedOnWrite {
    private final Map<String, List<String>> groups = new ConcurrentHashMap<>();
    public void add(String key, String member) {
      groups.compute(key, (any, old) -> { List<String> next = old == null ? new ArrayList<>() : new ArrayList<>(old); next.add(member); return next; });
    }
    public void replace(String key, String member) { List<String> next = new ArrayList<>(); next.add(member); groups.put(key, next); }
    public void print(String key) { for (String member : groups.get(key)) System.out.println(member); }
  }

  public static class ComputedInPlace {
    private final Map<String, Set<String>> groups = new ConcurrentHashMap<>();
    public void add(String key, String member) {
      groups.compute(key, (any, old) -> { Set<String> group = old == null ? new HashSet<>() : old; group.add(member); return group; });
    }
    public void print(String key) { for (String member : groups.get(key)) System.out.println(member); } // finding: UnsafeThreadShare
    public void printInside(String key) { groups.computeIfPresent(key, (any, group) -> { for (String member : group) System.out.println(member); return group; }); }
    public void printLast(String key) { for (String member : groups.remove(key)) System.out.println(member); }
  }

  public static class ConcurrentValues {
    private final Map<String, Set<String>> groups = new ConcurrentHashMap<>();
    public void add(String key, String member) {
      groups.compute(key, (any, old) -> { Set<String> group = old == null ? ConcurrentHashMap.newKeySet() : old; group.add(member); return group; });
    }
    public void print(String key) { for (String member : groups.get(key)) System.out.println(member); }
  }
}
