import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class Inventory {
  private final Map<String, Integer> stock = new HashMap<>();

  public synchronized void receive(String item, int count) {
    stock.merge(item, count, Integer::sum);
  }

  public synchronized int count(String item) {
    return stock.getOrDefault(item, 0);
  }

  public synchronized Set<String> items() {
    return Collections.unmodifiableSet(stock.keySet());
  }
}
