package fixtures;

import java.util.*;
import java.util.stream.*;

/** A function that merges into its first argument is given what must not change. */
public class Merges {
  private static final Map<String, String> DEFAULTS = new HashMap<>(Map.of("accept", "*/*"));

  private static Map<String, String> merge(Map<String, String> base, Map<String, String> more) { base.putAll(more); return base; }

  static Map<String, String> headers(Map<String, String> given) { return merge(DEFAULTS, given); } // finding: ReadOnlyMutation as warning
  static Map<String, String> copied(Map<String, String> given) { return merge(new HashMap<>(DEFAULTS), given); }
  static Map<String, String> other(Map<String, String> given) { return merge(given, DEFAULTS); }

  static Map<Integer, List<String>> fixedGroups(List<String> words) {
    return words.stream().collect(Collectors.toMap(String::length, word -> Arrays.asList(word), (a, b) -> { a.addAll(b); return a; })); // finding: ReadOnlyMutation
  }

  static Map<Integer, List<String>> groups(List<String> words) {
    return words.stream().collect(Collectors.toMap(String::length, word -> new ArrayList<>(List.of(word)), (a, b) -> { a.addAll(b); return a; }));
  }
}
