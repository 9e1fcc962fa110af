// options: release=8
package fixtures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
      return Collections.unmodifiableSet(new LinkedHashSet<>(byUser.keySet()));
    }
    public synchronized Map<String, List<String>> all() {
      return copyOfByUser(byUser);
    }
    public synchronized Stream<String> stream() {
      return new LinkedHashSet<>(byUser.keySet()).stream();
    }

    private static Map<String, List<String>> copyOfByUser(Map<String, List<String>> original) {
      Map<String, List<String>> copy = new LinkedHashMap<>();
      original.forEach((key, value) -> copy.put(key, new ArrayList<>(value)));
      return copy;
    }
  }
}
