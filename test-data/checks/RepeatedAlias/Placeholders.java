package fixtures;

import java.util.*;

public class Placeholders {
  static Map<String, List<String>> oneForAll(List<String> keys) {
    Map<String, List<String>> groups = new HashMap<>();
    List<String> none = new ArrayList<>();
    for (String key : keys) groups.put(key, none); // finding: RepeatedAlias "every slot"
    groups.get(keys.get(0)).add("first");
    return groups;
  }

  static Map<Integer, List<String>> computed(List<String> words) {
    Map<Integer, List<String>> groups = new HashMap<>();
    List<String> group = new ArrayList<>();
    for (String word : words) groups.computeIfAbsent(word.length(), size -> group).add(word); // finding: RepeatedAlias
    return groups;
  }

  static Map<String, List<String>> oneEach(List<String> keys) {
    Map<String, List<String>> groups = new HashMap<>();
    for (String key : keys) groups.put(key, new ArrayList<>());
    groups.get(keys.get(0)).add("first");
    return groups;
  }

  static Map<String, Set<String>> members(List<String> names) {
    Map<String, Set<String>> groupOf = new HashMap<>();
    Set<String> group = new HashSet<>(names);
    for (String name : names) groupOf.put(name, group);
    groupOf.get(names.get(0)).add("guest");
    return groupOf;
  }

  static Map<String, List<String>> synonyms(List<List<String>> spellings, List<String> words) {
    Map<String, List<String>> seen = new HashMap<>();
    for (List<String> alike : spellings) {
      List<String> common = new ArrayList<>();
      for (String spelling : alike) seen.put(spelling, common);
    }
    for (String word : words) seen.get(word).add(word);
    return seen;
  }

  static Map<String, List<String>> replacedFirst(List<String> keys) {
    Map<String, List<String>> groups = new HashMap<>();
    List<String> none = new ArrayList<>();
    for (String key : keys) groups.put(key, none);
    List<String> group = groups.get("a");
    if (group == none) groups.put("a", group = new ArrayList<>());
    group.add("first");
    return groups;
  }
}
