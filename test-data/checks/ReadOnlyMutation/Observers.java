import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** {@code toString} and {@code equals} work out their answer in the object's own data. */
public class Observers {
  static class Pile {
    private final Deque<String> cards = new ArrayDeque<>();

    @Override
    public String toString() {
      Deque<String> rest = cards;
      StringBuilder text = new StringBuilder();
      while (!rest.isEmpty()) {
        text.append(rest.pop()); // finding: ReadOnlyMutation as warning
      }
      return text.toString();
    }
  }

  static class Joined {
    private final StringBuilder text = new StringBuilder("[");

    @Override
    public String toString() {
      return text.append("]").toString(); // finding: ReadOnlyMutation as warning
    }
  }

  static class Restored {
    private final StringBuilder text = new StringBuilder("[");

    @Override
    public String toString() {
      String all = text.append("]").toString();
      text.setLength(text.length() - 1);
      return all;
    }
  }

  static class Finished {
    private final StringBuilder text = new StringBuilder("[");
    private boolean isClosed;

    @Override
    public String toString() {
      if (!isClosed) {
        text.append("]");
        isClosed = true;
      }
      return text.toString();
    }
  }

  static class Sorted {
    private final List<String> names = new ArrayList<>();

    @Override
    public String toString() {
      names.sort(null);
      return names.toString();
    }
  }
}
