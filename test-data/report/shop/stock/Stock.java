package shop.stock;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class Stock {
  private final Map<String, Integer> counts = new HashMap<>();

  public synchronized void add(String product, int count) {
    counts.merge(product, count, Integer::sum);
  }

  public synchronized Set<String> products() {
    return Collections.unmodifiableSet(counts.keySet());
  }
}
