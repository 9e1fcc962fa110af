import java.util.ArrayList;
import java.util.Collection;
import java.util.TreeSet;
import java.util.function.Consumer;

class NeighboursLock {
  private final Leases leases = new Leases();

  void renewLate(Consumer<String> renewer) {
    Collection<String> due;
    synchronized (leases.lock) {
      due = new TreeSet<>(leases.paths.headSet("m"));
    }
    due.forEach(renewer);
  }

  void renewACopy(Consumer<String> renewer) {
    Collection<String> due;
    synchronized (leases.lock) {
      due = new ArrayList<>(leases.paths.headSet("m"));
    }
    due.forEach(renewer);
  }
}

class Leases {
  final Object lock = new Object();
  final TreeSet<String> paths = new TreeSet<>();

  public void grant(String path) {
    synchronized (lock) {
      paths.add(path);
    }
  }
}
