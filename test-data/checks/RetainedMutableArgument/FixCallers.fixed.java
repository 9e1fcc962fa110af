package fixtures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A copy is automatic only where nobody relies on the alias. */
public class FixCallers {
  public static class FilledLater {
    private final List<String> names;

    public FilledLater(List<String> names) {
      this.names = Collections.unmodifiableList(new ArrayList<>(names));
    }

    public int size() { return names.size(); }
  }

  public static class Reused {
    private final List<String> names;

    public Reused(List<String> names) {
      this.names = Collections.unmodifiableList(new ArrayList<>(names));
    }

    public int size() { return names.size(); }
  }

  static int build() {
    List<String> first = new ArrayList<>();
    FilledLater later = new FilledLater(first);
    first.add("a");
    List<String> second = new ArrayList<>(first);
    Reused reused = new Reused(second);
    second.clear();
    return later.size() + reused.size();
  }
}
// suggestion: fixtures.FixCallers.FilledLater#FilledLater(List): Keep a copy of 'names' (check first: FixCallers.build() changes the object that is passed as 'names', and may expect that to show)
// suggestion: fixtures.FixCallers.Reused#Reused(List): Keep a copy of 'names' (check first: FixCallers.build() changes the object that is passed as 'names', and may expect that to show)
