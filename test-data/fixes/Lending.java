import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class Lending {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Map<String, Integer> counts = new HashMap<>();

  public void count(String key) {
    lock.writeLock().lock();
    try {
      counts.merge(key, 1, Integer::sum);
    } finally {
      lock.writeLock().unlock();
    }
  }

  public Set<String> keys() {
    return counts.keySet();
  }

  public static String use() {
    Lending it = new Lending();
    it.count("a");
    Object seen = null;
    return seen + ", then " + it.lock.getReadHoldCount();
  }
}
