import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;

/** Guarded by an explicit lock, so that each of the three fixes is offered. */
public class Inventory {
  public final ReentrantLock lock = new ReentrantLock();
  private final Map<String, Integer> counts = new HashMap<>();

  public void add(String item) {
    lock.lock();
    try {
      counts.merge(item, 1, Integer::sum);
    } finally {
      lock.unlock();
    }
  }

  public Set<String> items() {
    lock.lock();
    try {
      return counts.keySet();
    } finally {
      lock.unlock();
    }
  }
}
