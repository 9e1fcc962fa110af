package fixtures;

import java.util.*;

public class Leftovers {
  static class Sized {
    private final Object lock = new Object();
    private List<String> names;

    private List<String> names() {
      synchronized (lock) {
        if (names == null) names = new ArrayList<>();
        return names;
      }
    }

    public void add(String name) { synchronized (lock) { names().add(name); } }

    public List<String> copy() {
      List<String> live = names();
      List<String> copy = new ArrayList<>(live.size());
      synchronized (lock) { copy.addAll(live); }
      return copy;
    }
  }

  static class UnderAnotherLock {
    private final List<String> open = new ArrayList<>();

    public void add(String name) { synchronized (open) { open.add(name); } }

    public synchronized String first() {
      List<String> seen;
      synchronized (open) { seen = open; }
      return seen.get(0); // finding: GuardedStateEscape as warning
    }
  }

  public static class LockedWrapper {
    private final List<String> errors = Collections.synchronizedList(new ArrayList<>());

    public void add(String error) { errors.add(error); }

    public List<String> errors() {
      synchronized (errors) {
        return new ArrayList<>(errors);
      }
    }
  }

  public static class Router {
    private int routes;
    void add() { routes++; }
  }

  public static class Link {
    Router router;
  }

  public static class Service {
    private final Router router = new Router();

    public synchronized void route() { router.add(); }

    public synchronized void connect(Link link) {
      link.router = router; // finding: GuardedStateEscape as hint
    }
  }
}
