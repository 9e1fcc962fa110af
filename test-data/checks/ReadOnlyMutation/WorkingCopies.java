import java.util.Calendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A variable is changed and returned as if it held a copy. */
public class WorkingCopies {
  private final Map<String, String> defaults = new HashMap<>();
  private final Calendar start = Calendar.getInstance();

  Map<String, String> with(Map<String, String> overrides) {
    Map<String, String> merged = defaults;
    merged.putAll(overrides); // finding: ReadOnlyMutation as warning
    return merged;
  }

  Calendar end() {
    Calendar end = start;
    end.add(Calendar.DATE, 7); // finding: ReadOnlyMutation as warning
    return end;
  }

  static Set<String> common(Set<String> one, Set<String> other) {
    Set<String> both = one;
    both.retainAll(other); // finding: ReadOnlyMutation as warning
    return both;
  }

  static List<String> addAll(List<String> into, List<String> more) {
    into.addAll(more);
    return into;
  }

  Map<String, String> define(Map<String, String> more) {
    defaults.putAll(more);
    return defaults;
  }
}
