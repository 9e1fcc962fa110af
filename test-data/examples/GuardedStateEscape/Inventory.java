import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/** Guarded by an explicit lock, so that each of the three fixes is offered. */
public class Inventory {
  public final ReentrantLock lock = new ReentrantLock();
  private final List<String> items = new ArrayList<>();

  public void add(String item) {
    lock.lock();
    try {
      items.add(item);
    } finally {
      lock.unlock();
    }
  }

  public List<String> items() {
    lock.lock();
    try {
      return items;
    } finally {
      lock.unlock();
    }
  }
}
