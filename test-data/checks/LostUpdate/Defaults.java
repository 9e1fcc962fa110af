package fixtures;

import java.util.*;
import java.util.function.Consumer;

public class Defaults {
  private final Map<String, List<String>> groups = new HashMap<>();

  void byDefault(String key, String member) {
    groups.getOrDefault(key, new ArrayList<>()).add(member); // finding: LostUpdate "'groups' lacks"
  }

  void byTest(String key, String member) {
    List<String> group = groups.get(key);
    if (group == null) group = new ArrayList<>();
    group.add(member); // finding: LostUpdate "which is then dropped"
  }

  void byOptional(String key, String member) {
    Optional.ofNullable(groups.get(key)).orElse(new ArrayList<>()).add(member); // finding: LostUpdate
  }

  void putBack(String key, String member) {
    List<String> group = groups.getOrDefault(key, new ArrayList<>());
    group.add(member);
    groups.put(key, group);
  }

  void putFirst(String key, String member) {
    List<String> group = groups.get(key);
    if (group == null) groups.put(key, group = new ArrayList<>());
    group.add(member);
  }

  void computed(String key, String member) {
    groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
  }

  void handedOn(String key, String member, Consumer<List<String>> sink) {
    List<String> group = groups.getOrDefault(key, new ArrayList<>());
    group.add(member);
    sink.accept(group);
  }

  int counted(String key, String member) {
    List<String> group = groups.getOrDefault(key, new ArrayList<>());
    group.add(member);
    return group.size();
  }

  String printed(String key, String member) {
    List<String> group = groups.getOrDefault(key, new ArrayList<>());
    group.add(member);
    return "now " + group;
  }

  void removed(String key, String member) {
    groups.getOrDefault(key, new ArrayList<>()).remove(member);
  }
}
