import java.util.ArrayList;
import java.util.List;

public class Alarm {
  private final List<Watcher> watchers = new ArrayList<>();

  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  public void unwatch(Watcher watcher) {
    watchers.remove(watcher);
  }

  public void ring() {
    for (Watcher watcher : watchers) {
      watcher.rang(this); // finding: MutationWhileBorrowed as warning
    }
  }

  public void ringSafely() {
    for (Watcher watcher : List.copyOf(watchers)) {
      watcher.rang(this);
    }
  }
}
