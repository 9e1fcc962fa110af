package fixtures;

import java.util.*;

public class OfferedLock {
  public static class Offered {
    private final Object lock = new Object();
    private final List<String> lines = new ArrayList<>();

    public void add(String line) { synchronized (lock) { lines.add(line); } }

    public void clear() { synchronized (lock) { lines.clear(); } }

    public Object lock() { return lock; }

    public List<String> lines() {
      synchronized (lock) {
        return new ArrayList<>(lines);
      }
    }
  }

  public static class Kept {
    private final Object lock = new Object();
    private final List<String> lines = new ArrayList<>();

    public void add(String line) { synchronized (lock) { lines.add(line); } }

    public void clear() { synchronized (lock) { lines.clear(); } }

    public List<String> lines() {
      synchronized (lock) {
        return new ArrayList<>(lines);
      }
    }
  }
}
