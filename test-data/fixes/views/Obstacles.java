import java.util.*;
import java.util.concurrent.locks.*;

/** Callers that cannot move into a scope. */
public class Obstacles {
  // no view: Keeps.main() keeps the result
  static class Keeps {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static List<String> kept;

    static void main() throws Exception {
      Keeps it = new Keeps();
      kept = it.names();
    }
  }

  // no view: Returns.all() returns the result
  static class Returns {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    private static List<String> all(Returns it) { return it.names(); }

    static void main() throws Exception {
      Returns it = new Returns();
      all(it).size();
    }
  }

  // no view: Captures.main() keeps the result
  static class Captures {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Captures it = new Captures();
      List<String> names = it.names();
      new Thread(() -> names.size()).start();
    }
  }

  // no view: Changes.main() may change the state while it uses it
  static class Changes {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Changes it = new Changes();
      it.lock.lock();
      try {
        for (String name : it.names()) it.names.add(name);
      } finally {
        it.lock.unlock();
      }
    }
  }

  // no view: Waits.main() would hold the lock while it waits for another thread
  static class Waits {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Waits it = new Waits();
      for (String name : it.names()) Thread.sleep(name.length());
    }
  }

  // no view: Locks.main() would hold the lock while it takes another lock
  static class Locks {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Locks it = new Locks();
      for (String name : it.names()) {
        synchronized (Locks.class) { name.length(); }
      }
    }
  }

  // no view: CallsBack.tell() would hold the lock while it runs code that is not in sight
  static class CallsBack {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    void tell(java.util.function.Consumer<String> listener) {
      for (String name : names()) listener.accept(name);
    }

    static void main() throws Exception {
      CallsBack it = new CallsBack();
    }
  }

  // no view: Refers has a method reference to it
  static class Refers {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Refers it = new Refers();
      Optional.of(it).map(Refers::names).get().size();
    }
  }
}
