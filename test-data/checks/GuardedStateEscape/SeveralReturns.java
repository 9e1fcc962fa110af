import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SeveralReturns {
  private final List<String> names = new ArrayList<>();

  public synchronized void add(String name) {
    names.add(name);
  }

  public synchronized List<String> namesOrView(boolean isShielded) {
    if (isShielded) {
      return Collections.unmodifiableList(names); // finding: GuardedStateEscape
    }
    return names;
  }
}
