package dev.borrowcheck.measure.accuracy;

import java.util.ArrayList;
import java.util.List;

/** What two lists do not share. An element that occurs twice counts twice. */
record Difference(List<String> onlyBefore, List<String> onlyAfter, int shared) {
  static Difference between(List<?> before, List<?> after) {
    List<String> onlyBefore = new ArrayList<>();
    List<String> onlyAfter = new ArrayList<>(after.stream().map(Object::toString).toList());
    for (Object element : before) {
      if (!onlyAfter.remove(element.toString())) {
        onlyBefore.add(element.toString());
      }
    }
    return new Difference(onlyBefore, onlyAfter, before.size() - onlyBefore.size());
  }

  int size() {
    return onlyBefore.size() + onlyAfter.size();
  }

  void print(String beforePrefix, String afterPrefix) {
    onlyBefore.forEach(line -> System.out.println(beforePrefix + line));
    onlyAfter.forEach(line -> System.out.println(afterPrefix + line));
  }
}
