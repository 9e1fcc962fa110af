package fixtures;

import java.util.*;

public class UnlockedWalks {
  public static class Listeners {
    private final List<Runnable> all = new ArrayList<>();

    public synchronized void add(Runnable listener) { all.add(listener); }

    public synchronized void remove(Runnable listener) { all.remove(listener); }

    public void fire() {
      for (Runnable listener : all) listener.run(); // finding: GuardedStateEscape as warning "without the lock"
    }

    public long count() {
      return all.stream().filter(Objects::nonNull).count(); // finding: GuardedStateEscape as hint
    }

    public int size() { return all.size(); }

    public synchronized void clear() { all.clear(); }

    public synchronized boolean has(Runnable listener) { return all.contains(listener); }
  }

  public static class Sessions {
    private final Set<String> open = Collections.synchronizedSet(new HashSet<>());

    public void add(String id) { open.add(id); }

    public void remove(String id) { open.remove(id); }

    public void print() {
      for (String id : open) System.out.println(id); // finding: GuardedStateEscape as warning
    }

    public void printLocked() {
      synchronized (open) { for (String id : open) System.out.println(id); }
    }

    public void printEach() { open.forEach(System.out::println); }

    public void printCopy() { for (String id : new ArrayList<>(open)) System.out.println(id); }
  }

  public static class OnlyFilled {
    private final List<String> names = Collections.synchronizedList(new ArrayList<>());

    public void add(String name) { names.add(name); }

    public void print() {
      for (String name : names) System.out.println(name); // finding: GuardedStateEscape as hint
    }
  }

  public static class CalledUnderLock {
    private final List<String> names = new ArrayList<>();

    public synchronized void add(String name) { names.add(name); print(); }

    public synchronized void remove(String name) { names.remove(name); }

    public void print() {
      for (String name : names) System.out.println(name); // finding: GuardedStateEscape as hint
    }
  }

  public static class CopyOnWrite {
    private volatile List<String> names = new ArrayList<>();

    public synchronized void add(String name) {
      List<String> next = new ArrayList<>(names);
      next.add(name);
      names = next;
    }

    public void print() { for (String name : names) System.out.println(name); }
  }

  public static class CallerLocks {
    private final Object lock = new Object();
    private final List<String> names = new ArrayList<>();

    public void add(String name) { synchronized (lock) { names.add(name); } }

    public void remove(String name) { synchronized (lock) { names.remove(name); } }

    public void print() {
      if (!Thread.holdsLock(lock)) throw new IllegalStateException();
      for (String name : names) System.out.println(name); // finding: GuardedStateEscape as hint
    }
  }

  public static class StartsOver {
    private final List<String> names = new ArrayList<>();

    public synchronized void add(String name) { names.add(name); }

    public synchronized void remove(String name) { names.remove(name); }

    public int letters() {
      while (true) {
        try {
          int sum = 0;
          for (String name : names) sum += name.length(); // finding: GuardedStateEscape as hint
          return sum;
        } catch (ConcurrentModificationException changed) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static class Closing implements AutoCloseable {
    private final List<Runnable> hooks = new ArrayList<>();

    public synchronized void add(Runnable hook) { hooks.add(hook); }

    public synchronized void remove(Runnable hook) { hooks.remove(hook); }

    @Override
    public void close() {
      for (Runnable hook : hooks) hook.run(); // finding: GuardedStateEscape as hint
    }
  }

  static class Finalizer {
    private final List<Runnable> hooks = new ArrayList<>();

    public synchronized void add(Runnable hook) { hooks.add(hook); }

    public synchronized void remove(Runnable hook) { hooks.remove(hook); }

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    public void finalize() {
      for (Runnable hook : hooks) hook.run();
    }
  }
}
