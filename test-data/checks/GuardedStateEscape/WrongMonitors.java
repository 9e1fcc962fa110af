package fixtures;

import java.util.*;

public class WrongMonitors {
  static class OwnMonitor {
    private final Object printing = new Object();
    private final List<String> lines = new ArrayList<>();

    public synchronized void add(String line) {
      lines.add(line);
    }

    public void print() {
      synchronized (printing) {
        for (String line : lines) System.out.println(line); // finding: GuardedStateEscape as warning "another lock"
      }
    }
  }

  static class Views {
    private final Map<String, String> names = Collections.synchronizedMap(new HashMap<>());

    public void put(String key, String name) {
      names.put(key, name);
    }

    public void printUnderView() {
      Set<String> keys = names.keySet();
      synchronized (keys) {
        for (String key : keys) System.out.println(key); // finding: GuardedStateEscape as warning "another lock"
      }
    }

    public void printUnderMap() {
      Set<String> keys = names.keySet();
      synchronized (names) {
        for (String key : keys) System.out.println(key);
      }
    }
  }
}
