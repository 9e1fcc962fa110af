package fixtures;

import java.util.*;
import java.util.function.Consumer;

public class Keepsakes {
  private final List<String> pending = new ArrayList<>();
  private final Map<String, String> open = new HashMap<>();

  public List<String> drain() {
    List<String> taken = pending;
    pending.clear();
    return taken; // finding: MutationWhileBorrowed as warning "was to keep its contents"
  }

  public List<String> drainReadOnly() {
    List<String> taken = Collections.unmodifiableList(pending);
    pending.clear();
    return taken; // finding: MutationWhileBorrowed as warning
  }

  public void closeAll(Consumer<String> closed) {
    Set<String> names = open.keySet();
    open.clear();
    for (String name : names) closed.accept(name); // finding: MutationWhileBorrowed as warning
  }

  public List<String> drainCopy() {
    List<String> taken = new ArrayList<>(pending);
    pending.clear();
    return taken;
  }

  List<String> reuse() {
    List<String> buffer = pending;
    buffer.clear();
    return buffer;
  }

  List<String> refill(String first) {
    List<String> buffer = pending;
    pending.clear();
    pending.add(first);
    return buffer;
  }

  public boolean viewIsLive() {
    Set<String> names = open.keySet();
    open.clear();
    return names.isEmpty();
  }

  private List<String> front = new ArrayList<>();
  private List<String> back = new ArrayList<>();

  List<String> flip() {
    List<String> next = back;
    back = front;
    front = next;
    front.clear();
    return next;
  }

  private final Set<String> due = new java.util.concurrent.CopyOnWriteArraySet<>();

  Iterator<String> takeDue() {
    Iterator<String> snapshot = due.iterator();
    due.clear();
    return snapshot;
  }
}
