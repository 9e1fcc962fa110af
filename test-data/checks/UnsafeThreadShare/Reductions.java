package fixtures;

import java.util.*;

public class Reductions {
  static List<String> intoIdentity(List<List<String>> parts) {
    return parts.parallelStream().reduce(new ArrayList<>(), (all, more) -> { all.addAll(more); return all; }); // finding: UnsafeThreadShare
  }

  static List<String> oneThread(List<List<String>> parts) {
    return parts.stream().reduce(new ArrayList<>(), (all, more) -> { all.addAll(more); return all; });
  }

  static List<String> intoOne(List<String> words) {
    List<String> all = new ArrayList<>();
    return words.parallelStream().collect(() -> all, List::add, List::addAll); // finding: UnsafeThreadShare
  }

  static List<String> eachItsOwn(List<String> words) {
    return words.parallelStream().collect(ArrayList::new, List::add, List::addAll);
  }

  static List<String> byCopies(List<List<String>> parts) {
    return parts.parallelStream().reduce(new ArrayList<>(), (some, more) -> {
      List<String> all = new ArrayList<>(some);
      all.addAll(more);
      return all;
    });
  }
}
