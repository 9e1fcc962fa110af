package fixtures;

import java.util.*;

public class Queries {
  private static final Map<String, String> DEFAULTS = new HashMap<>();
  private static final Map<String, String> REGISTRY = new HashMap<>();

  static {
    DEFAULTS.put("charset", "UTF-8");
  }

  private final Map<String, Set<String>> rights = new HashMap<>();
  private final Map<String, BitSet> index = new HashMap<>();
  private final List<String> own = new ArrayList<>();
  private final List<String> pending = new ArrayList<>();
  private Queries parent;

  Set<String> rightsOf(List<String> roles) {
    Set<String> all = null;
    for (String role : roles) {
      Set<String> some = rights.get(role);
      if (all == null) all = some;
      else all.addAll(some); // finding: ReadOnlyMutation as warning
    }
    return all;
  }

  BitSet both(String one, String other) {
    BitSet hits = index.get(one);
    hits.and(index.get(other)); // finding: ReadOnlyMutation as warning "stays changed"
    return hits;
  }

  BitSet bothInCopy(String one, String other) {
    BitSet hits = (BitSet) index.get(one).clone();
    hits.and(index.get(other));
    return hits;
  }

  Set<String> merge(String kept, String dropped) {
    Set<String> all = rights.get(kept);
    all.addAll(rights.get(dropped));
    rights.remove(dropped);
    return all;
  }

  Set<String> grant(String role, Set<String> more) {
    Set<String> all = rights.get(role);
    all.addAll(more);
    return all;
  }

  static List<String> fold(List<List<String>> parts) {
    List<String> all = parts.get(0);
    for (int i = 1; i < parts.size(); i++) all.addAll(parts.get(i));
    return all;
  }

  List<String> withInherited() {
    List<String> all = own;
    if (parent != null) all.addAll(parent.own); // finding: ReadOnlyMutation as warning
    return Collections.unmodifiableList(all);
  }

  List<String> flushed() {
    List<String> all = own;
    all.addAll(pending);
    pending.clear();
    return all;
  }

  List<String> filledOnce() {
    List<String> all = own;
    if (all.isEmpty()) all.addAll(pending);
    return all;
  }

  static Map<String, String> settings(Map<String, String> given) {
    Map<String, String> settings = DEFAULTS;
    settings.putAll(given); // finding: ReadOnlyMutation as warning
    return settings;
  }

  static Map<String, String> register(String key, String value) {
    Map<String, String> all = REGISTRY;
    all.put(key, value);
    return all;
  }

  Set<String> inherit(String role, String from) {
    Set<String> all = rights.get(role);
    all.addAll(rights.get(from));
    return all;
  }
}
