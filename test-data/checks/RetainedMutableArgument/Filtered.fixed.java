import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** A class filters the very list that its caller gathers. */
public class Filtered {
  private final List<String> all = new ArrayList<>();
  private final Queue<String> work = new ArrayDeque<>();
  private final Adapter adapter = new Adapter();

  void receive(String subject) {
    all.add(subject);
    work.add(subject);
  }

  void show() {
    adapter.setItems(all);
    adapter.setWork(work);
  }
}

class Adapter {
  private List<String> items = new ArrayList<>();
  private Queue<String> work = new ArrayDeque<>();

  void setItems(List<String> items) {
    this.items = items == null ? null : new ArrayList<>(items);
  }

  void showOnly(String query) {
    items.removeIf(item -> !item.contains(query));
  }

  void setWork(Queue<String> work) {
    this.work = work;
  }

  String next() {
    return work.poll();
  }
}
// suggestion: Adapter#setItems(List): Keep a copy of 'items' (check first: Adapter.showOnly() changes 'items', which its supplier may expect to see)
