package fixtures;

import java.util.*;

public class LateWalks {
  public static class MostWriters {
    private final Map<Long, String> names = new HashMap<>();

    public synchronized void add(long id) { names.put(id, ""); }

    public synchronized void remove(long id) { names.remove(id); }

    public void reset() { names.clear(); }

    public void print() {
      Map<Long, String> seen;
      synchronized (this) { seen = names; }
      for (String name : seen.values()) System.out.println(name); // finding: GuardedStateEscape as warning
    }
  }

  public static class Wrapper {
    private final Map<String, String> names = Collections.synchronizedMap(new HashMap<>());

    public void add(String name) { names.put(name, name); }

    public void print() {
      Map<String, String> seen;
      synchronized (names) { seen = names; }
      for (String name : seen.values()) System.out.println(name); // finding: GuardedStateEscape as warning
    }

    public String find(String name) {
      Map<String, String> seen;
      synchronized (names) { seen = names; }
      return seen.get(name);
    }
  }

  public static class TwoLocks {
    private final Object dispatch = new Object();
    private final Object members = new Object();
    private final List<String> names = new ArrayList<>();

    public void add(String name) {
      synchronized (dispatch) { synchronized (members) { names.add(name); } }
    }

    public List<String> names() {
      synchronized (members) {
        return names; // finding: GuardedStateEscape
      }
    }
  }

  public static class ReadyAfterUnlock {
    private final List<String> names = new ArrayList<>();

    public synchronized void add(String name) { names.add(name); }

    public void print() {
      try {
        List<String> seen;
        synchronized (this) { seen = names; }
        for (String name : seen) System.out.println(name); // finding: GuardedStateEscape as warning
      } catch (ConcurrentModificationException changed) {
        System.out.println("...");
      }
    }
  }

  public static class ReadyUnderOtherLock {
    private final Object lock = new Object();
    private final Map<String, String> names = new HashMap<>();

    public void add(String name) { synchronized (lock) { names.put(name, name); } }

    public synchronized List<String> names() {
      try {
        return new ArrayList<>(names.keySet()); // finding: GuardedStateEscape as hint "another lock"
      } catch (ConcurrentModificationException changed) {
        return List.of();
      }
    }
  }
}
