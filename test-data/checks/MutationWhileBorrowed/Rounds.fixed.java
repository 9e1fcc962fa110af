package fixtures;

import java.util.*;

public class Rounds {
  static class Name {
    final List<String> parts;
    Name(List<String> parts) { this.parts = parts; }
    int length() { return parts.size(); }
  }

  /** Each sublist is of a list that the loop has left behind. */
  int freshEachTime(List<String> words) {
    List<String> parts = new ArrayList<>();
    Name last = null;
    int sum = 0;
    for (String word : words) {
      parts.add(word);
      if (word.isEmpty()) {
        sum += last == null ? 0 : last.length();
        last = new Name(parts.subList(0, 1));
        parts = new ArrayList<>();
      }
    }
    return sum;
  }

  int oneListThroughout(List<String> words) {
    List<String> parts = new ArrayList<>();
    parts.add("");
    List<String> first = parts.subList(0, 1);
    parts.addAll(words); // finding: MutationWhileBorrowed
    return first.size();
  }

  /** One loop is one cause, however many changes it makes. */
  void twice(ArrayList<String> names) {
    for (String name : new ArrayList<>(names)) {
      names.remove(name);
      names.remove(name + "2");
    }
  }
}
