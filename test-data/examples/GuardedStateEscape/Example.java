import java.util.*;
import java.util.concurrent.*;

public class Example {
  static class Registry {
    private final Map<String, Integer> counts = new HashMap<>();

    public synchronized void record(String key) {
      counts.merge(key, 1, Integer::sum);
    }

    public synchronized Set<String> keys() {
      return Collections.unmodifiableSet(counts.keySet()); // finding: GuardedStateEscape
    }
  }

  public static void main(String[] args) {
    Registry registry = new Registry();
    registry.record("a");
    registry.record("b");
    Iterator<String> reader = registry.keys().iterator();
    CompletableFuture.runAsync(() -> registry.record("c")).join();
    reader.next();
  }
}
