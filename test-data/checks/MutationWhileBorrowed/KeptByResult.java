import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

class KeptByResult {
  record Receipt(Map<String, Integer> items) {}

  static final class Basket {
    private final Map<String, Integer> counts = new HashMap<>();

    Map<String, Integer> counts() {
      return Collections.unmodifiableMap(counts);
    }

    void empty() {
      counts.clear();
    }
  }

  Receipt pay(Basket basket) {
    Receipt receipt = new Receipt(basket.counts());
    basket.empty();
    return receipt; // finding: MutationWhileBorrowed as warning
  }

  Receipt payForACopy(Basket basket) {
    Receipt receipt = new Receipt(Map.copyOf(basket.counts()));
    basket.empty();
    return receipt;
  }
}
