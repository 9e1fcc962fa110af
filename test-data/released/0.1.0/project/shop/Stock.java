package shop;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class Stock {
  private final Map<String, Integer> stückzahl = new HashMap<>();

  public synchronized void add(String item) {
    stückzahl.merge(item, 1, Integer::sum);
  }

  public synchronized Set<String> items() {
    return stückzahl.keySet();
  }
}
