import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;

/** What a callee returns, what it is given, and which class a collection has. */
public class Outcomes {
  enum Outcome {
    SKIPPED,
    FILLED
  }

  private final List<Integer> asks = new ArrayList<>();

  private Outcome fill(Integer ask, int limit) {
    if (ask > limit) {
      return Outcome.SKIPPED;
    }
    asks.remove(ask);
    return Outcome.FILLED;
  }

  void buyOne(int limit) {
    for (Integer ask : asks) {
      if (fill(ask, limit) == Outcome.FILLED) {
        return;
      }
    }
  }

  void buyUntilSkipped(int limit) {
    for (Integer ask : asks) {
      if (fill(ask, limit) == Outcome.SKIPPED) { // finding: MutationWhileBorrowed as warning
        return;
      }
    }
  }

  static void addNeeds(List<String> needs, Set<String> into) {
    for (String need : needs) {
      into.add(need);
    }
  }

  Set<String> close(Map<String, List<String>> needs) {
    Set<String> all = new HashSet<>(needs.keySet());
    for (String module : all) {
      addNeeds(needs.get(module), all); // finding: MutationWhileBorrowed as warning
    }
    return all;
  }

  record Batch(List<Integer> asks) {}

  List<Integer> deal(int count) {
    List<Integer> hand = asks.subList(0, count);
    asks.subList(0, count).clear(); // finding: MutationWhileBorrowed
    return hand;
  }

  Batch take(int count) {
    Batch batch = new Batch(asks.subList(0, count));
    asks.subList(0, count).clear(); // finding: MutationWhileBorrowed
    return batch;
  }

  Batch takeCopy(int count) {
    Batch batch = new Batch(new ArrayList<>(asks.subList(0, count)));
    asks.subList(0, count).clear();
    return batch;
  }

  private final Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true) {};
  private final Map<String, Integer> inserted = new LinkedHashMap<>(16, 0.75f, false) {};

  int weigh() {
    int total = 0;
    for (String key : recent.keySet()) {
      total += recent.get(key); // finding: MutationWhileBorrowed
    }
    for (String key : inserted.keySet()) {
      total += inserted.get(key);
    }
    return total;
  }

  abstract static class Leases {
    private final Map<Long, String> holders = store();

    abstract Map<Long, String> store();

    void expire() {
      for (Long end : holders.keySet()) {
        holders.remove(end);
      }
    }
  }

  static class SharedLeases extends Leases {
    @Override
    Map<Long, String> store() {
      return new ConcurrentSkipListMap<>();
    }
  }
}
