package shop;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What is on the shelves. Deliveries and sales arrive on different threads. */
public final class Stock {
  private final Map<String, Integer> counts = new HashMap<>();

  public synchronized void receive(String product, int quantity) {
    counts.merge(product, quantity, Integer::sum);
  }

  public synchronized boolean sell(String product) {
    int left = counts.getOrDefault(product, 0);
    if (left > 1) {
      counts.put(product, left - 1);
    } else {
      counts.remove(product);
    }
    return left > 0;
  }

  public synchronized Set<String> products() {
    return Collections.unmodifiableSet(counts.keySet());
  }
}
