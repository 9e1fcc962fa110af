package fixtures;

import java.util.*;

public class SeveralExits {
  public static class Registry {
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<String> order = new ArrayList<>();

    public synchronized void record(String key) {
      counts.merge(key, 1, Integer::sum);
      order.add(key);
    }

    public synchronized Collection<String> keys(int mode) {
      if (mode == 0) {
        return counts.keySet(); // finding: GuardedStateEscape
      } else if (mode == 1) {
        return order; // finding: GuardedStateEscape
      }
      return Collections.unmodifiableSet(counts.keySet()); // finding: GuardedStateEscape as hint
    }

    public synchronized Set<String> names() {
      return counts.keySet(); // finding: GuardedStateEscape
    }
  }
}
