import java.util.ArrayList;
import java.util.List;

public class Ledger {
  private final List<String> open = new ArrayList<>();
  private final List<String> settled = new ArrayList<>();

  public synchronized void record(String entry) {
    open.add(entry);
    settled.add(entry);
  }

  List<String> open() {
    return open; // finding: GuardedStateEscape as hint
  }

  synchronized List<String> settled() {
    return settled; // finding: GuardedStateEscape
  }
}
