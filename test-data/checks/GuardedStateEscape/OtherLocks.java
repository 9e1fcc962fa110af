import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;

/** A collection is used under another lock than its own, or is walked by a helper with none. */
public class OtherLocks {
  private final Map<String, Long> lastSeen = new HashMap<>();
  private final Object reaperLock = new Object();

  public void touch(String id, long now) {
    synchronized (lastSeen) {
      lastSeen.put(id, now);
    }
  }

  public boolean isActive(String id) {
    synchronized (lastSeen) {
      return lastSeen.containsKey(id);
    }
  }

  public void reap(String id) {
    synchronized (reaperLock) {
      lastSeen.remove(id); // finding: GuardedStateEscape as warning "changed under another lock"
    }
  }

  private final List<String> players = Collections.synchronizedList(new ArrayList<>());

  public void join(String player) {
    players.add(player);
  }

  public void leave(String player) {
    players.remove(player);
  }

  public synchronized void greet() {
    for (String player : players) { // finding: GuardedStateEscape as warning
      System.out.println(player);
    }
  }

  private final List<Long> samples = Collections.synchronizedList(new ArrayList<>());

  public void observe(long micros) {
    samples.add(micros);
  }

  public void observeLater(Executor pool) {
    pool.execute(() -> observe(1));
  }

  public long total() {
    return sum(samples); // finding: GuardedStateEscape as warning
  }

  public long lockedTotal() {
    synchronized (samples) {
      return sum(samples);
    }
  }

  private static long sum(Collection<Long> values) {
    long sum = 0;
    for (long value : values) {
      sum += value;
    }
    return sum;
  }
}
