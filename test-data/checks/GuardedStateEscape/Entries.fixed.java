package fixtures;

import java.util.*;

/** What the callers of a routine hold decides whether its own lock is all that it has. */
public class Entries {
  public static class Relay {
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, Runnable> named = new HashMap<>();
    private final Object turn = new Object();

    public synchronized void add(String name, Runnable listener) { listeners.add(listener); named.put(name, listener); }
    public synchronized void remove(String name, Runnable listener) { listeners.remove(listener); named.remove(name); }

    public void open() { prepare(); }
    private void prepare() { fireOpenly(); }
    private void fireOpenly() {
      List<Runnable> now;
      synchronized (this) { now = new ArrayList<>(listeners); }
      for (Runnable listener : now) listener.run();
    }

    public synchronized void guarded() { pass(); }
    private void pass() { fireGuarded(); }
    private void fireGuarded() {
      List<Runnable> now;
      synchronized (this) { now = listeners; }
      for (Runnable listener : now) listener.run();
    }

    public Runnable later() { return () -> fireLater(); }
    private void fireLater() {
      List<Runnable> now;
      synchronized (this) { now = new ArrayList<>(listeners); }
      for (Runnable listener : now) listener.run();
    }

    public void inTurn() { synchronized (turn) { fireInTurn(); } }
    boolean fireInTurn() {
      Collection<Runnable> now;
      synchronized (this) { now = new ArrayList<>(named.values()); }
      for (Runnable listener : now) listener.run();
      return true;
    }
  }

  public static class Sheet {
    private final List<String> styles = new ArrayList<>();

    public synchronized void add(String style) { styles.add(style); }
    public synchronized void remove(String style) { styles.remove(style); }
    public synchronized List<String> styles() { return new ArrayList<>(styles); }
  }

  /** The fix goes in the getter that it calls. */
  public static class Part extends Sheet {
    private final Sheet whole = new Sheet();

    @Override public List<String> styles() { return whole.styles(); }
  }

  /** The one caller takes no lock itself, and is only entered under one. */
  public static class Marks {
    private final Set<String> marked = new HashSet<>();

    synchronized Set<String> marked() { return new LinkedHashSet<>(marked); }
    private boolean has(String name) { return marked().contains(name); }
    public synchronized boolean isMarked(String name) { return has(name); }
    public synchronized void mark(String name) { marked.add(name); }
    public synchronized void unmark(String name) { marked.remove(name); }
  }

  /** The reader's lock shows that threads share the list, though the writers take none. */
  public static class Careless {
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> growing = new ArrayList<>();
    private final List<Runnable> given;

    public Careless(List<Runnable> given) { this.given = given == null ? null : new ArrayList<>(given); }
    public void add(Runnable listener) { listeners.add(listener); growing.add(listener); given.add(listener); }
    public void remove(Runnable listener) { listeners.remove(listener); given.remove(listener); }

    public void fire() {
      List<Runnable> now;
      synchronized (this) { now = new ArrayList<>(listeners); }
      for (Runnable listener : now) listener.run();
    }

    public void fireCopy() {
      List<Runnable> now;
      synchronized (this) { now = new ArrayList<>(listeners); }
      for (Runnable listener : now) listener.run();
    }

    public void fireComplete() {
      List<Runnable> now;
      synchronized (this) { now = growing; }
      for (Runnable listener : now) listener.run();
    }

    public void fireUnknown() {
      List<Runnable> now;
      synchronized (this) { now = given; }
      for (Runnable listener : now) listener.run(); // finding: GuardedStateEscape as warning
    }
  }
}
// suggestion: fixtures.Entries.Careless#Careless(List): Keep a copy of 'given' (check first: Careless.add() changes 'given', which its supplier may expect to see)
