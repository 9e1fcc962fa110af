import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A variable is to keep what a collection held before it is cleared. */
public class Drained {
  private final List<String> pending = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, List<String>> topics = new HashMap<>();

  void afterOtherWork(Runnable commit) {
    List<String> batch = pending;
    pending.clear();
    commit.run();
    batch.forEach(System.out::println); // finding: MutationWhileBorrowed as warning
  }

  void byIndex() {
    List<String> batch = pending;
    pending.clear();
    for (int i = 0; i < batch.size(); i++) { // finding: MutationWhileBorrowed as warning
      System.out.println(batch.get(i));
    }
  }

  void asArgument(List<String> sent) {
    List<String> batch = pending;
    pending.clear();
    sent.addAll(batch); // finding: MutationWhileBorrowed as warning
  }

  void throughView() {
    Map<String, Integer> old = counts;
    counts.clear();
    for (Map.Entry<String, Integer> entry : old.entrySet()) { // finding: MutationWhileBorrowed as warning
      System.out.println(entry.getKey());
    }
  }

  List<String> ofOneKey(String topic) {
    List<String> messages = topics.get(topic);
    List<String> taken = messages;
    messages.clear();
    return taken; // finding: MutationWhileBorrowed as warning
  }

  List<String> byCallee() {
    List<String> batch = pending;
    reset();
    return batch; // finding: MutationWhileBorrowed as warning
  }

  List<String> refilled() {
    List<String> batch = pending;
    reset();
    load();
    return batch;
  }

  List<String> watched(Drained other, Runnable work) {
    List<String> seen = other.pending;
    other.reset();
    work.run();
    return seen;
  }

  private void reset() {
    pending.clear();
  }

  private void load() {
    pending.add("first");
  }
}
