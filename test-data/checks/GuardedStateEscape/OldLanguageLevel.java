// options: release=8
package fixtures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Fixes must compile for Java 8. */
public class OldLanguageLevel {
  public static class Sessions {
    private final Map<String, List<String>> byUser = new HashMap<>();
    public synchronized void open(String user, String id) { byUser.computeIfAbsent(user, u -> new ArrayList<>()).add(id); }
    public synchronized Set<String> users() {
      return Collections.unmodifiableSet(byUser.keySet()); // finding: GuardedStateEscape
    }
    public synchronized Map<String, List<String>> all() {
      return byUser; // finding: GuardedStateEscape
    }
    public synchronized Stream<String> stream() {
      return byUser.keySet().stream(); // finding: GuardedStateEscape
    }
  }
}
