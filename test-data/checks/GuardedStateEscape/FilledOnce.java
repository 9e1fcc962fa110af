package fixtures;

import java.util.*;

/** State that is filled under the lock before anyone reads it. */
public class FilledOnce {
  public static class Loaded {
    private final List<String> names = new ArrayList<>();
    private volatile boolean loaded;

    public void load(List<String> source) {
      if (loaded) return;
      synchronized (this) {
        if (loaded) return;
        for (String name : source) names.add(name);
        loaded = true;
      }
    }

    public List<String> names() { return names; }
  }

  /** The flag is taken back, so the list is filled again. */
  public static class Reloaded {
    private final List<String> names = new ArrayList<>();
    private boolean loaded;

    public synchronized void load(String name) { if (!loaded) { names.add(name); loaded = true; } }
    public synchronized void invalidate() { loaded = false; }
    public List<String> names() { return names; } // finding: GuardedStateEscape as warning
  }

  /** The flag is set only on failure. */
  public static class Memo {
    private final List<String> names = new ArrayList<>();
    private boolean failed;

    public synchronized void add(String name) {
      if (failed) return;
      try { names.add(name); } catch (RuntimeException e) { failed = true; }
    }

    public List<String> names() { return names; } // finding: GuardedStateEscape as warning
  }

  @interface OnlyForTest {}

  public static class Pending {
    private final List<String> queue = new ArrayList<>();

    public synchronized void add(String task) { queue.add(task); }
    @OnlyForTest public List<String> queue() { return queue; }
  }

  /** In a final class, a protected method has all its callers in sight. */
  public static final class Schedule {
    private final Set<Integer> hours = new TreeSet<>();

    Set<Integer> hours() { return hours; } // finding: GuardedStateEscape as hint
    protected void store(int hour) { hours().add(hour); }
    public synchronized void parse(String text) { hours.clear(); store(text.length()); }
  }
}
