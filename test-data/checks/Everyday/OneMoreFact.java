import java.util.*;
import java.util.concurrent.atomic.AtomicBoolean;

/** Correct code that looks like a hazard until one more fact is known. */
class OneMoreFact {
  /** A put of a key that was just found adds no entry. */
  static class Forest {
    private final Map<String, String> parents = new HashMap<>();
    String root(String node, String root) {
      for (String at = node; !at.equals(root); ) {
        String next = parents.get(at);
        parents.put(at, root);
        at = next;
      }
      return root;
    }
    void flatten(String root) {
      for (String node : parents.keySet()) {
        root(node, root);
      }
    }
  }

  /** The flag that is set before the loop keeps each child from removing itself. */
  static class Feed {
    private final List<Reader> readers = new ArrayList<>();
    private final AtomicBoolean open = new AtomicBoolean(true);
    Reader add() { Reader reader = new Reader(this); readers.add(reader); return reader; }
    void drop(Reader reader) { if (open.get()) readers.remove(reader); }
    void close() {
      if (open.compareAndSet(true, false)) {
        for (Reader reader : readers) {
          reader.close(); // finding: MutationWhileBorrowed as hint
        }
      }
    }
  }

  static class Reader {
    private final Feed feed;
    Reader(Feed feed) { this.feed = feed; }
    void close() { feed.drop(this); }
  }

  /** The factory files the copy that it returns, so a change to it is seen. */
  static class Scopes {
    private final Deque<Map<String, String>> stack = new ArrayDeque<>();
    private Map<String, String> enter(Map<String, String> outer) {
      Map<String, String> inner = new HashMap<>(outer);
      stack.push(inner);
      return inner;
    }
    void define(Map<String, String> outer, String name) {
      enter(outer).put(name, "");
    }
  }

  /** One element has no other to change places with. */
  static List<String> shuffled(String only) {
    List<String> one = Collections.singletonList(only);
    Collections.shuffle(one);
    return one;
  }

  /** What the clone leaves in place is null. */
  public static class Job implements Cloneable {
    private List<String> steps;
    public void step(String step) {
      if (steps == null) steps = new ArrayList<>();
      steps.add(step);
    }
    private void copyFrom(Job other) {
      if (other.steps != null) steps = new ArrayList<>(other.steps);
    }
    @Override public Job clone() throws CloneNotSupportedException {
      Job copy = (Job) super.clone();
      copy.copyFrom(this);
      return copy;
    }
  }

  /** A list that is made from an array is no sign that the class guards it. */
  public static class Command {
    private final List<String> words;
    public Command(String... words) { this.words = new ArrayList<>(Arrays.asList(words)); }
    public List<String> words() { return words; }
  }

  static void extend(Command command) {
    command.words().add("--quiet");
  }
}
