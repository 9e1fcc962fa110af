package fixtures;

import java.util.*;

public class Rounds {
  /** Each sublist is of a list that the loop has left behind. */
  int freshEachTime(List<String> words) {
    List<String> last = null;
    int sum = 0;
    for (String word : words) {
      List<String> parts = new ArrayList<>();
      parts.add(word);
      sum += last == null ? 0 : last.size();
      last = parts.subList(0, 1);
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
