import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A merge takes over its source's inner collections, and adds the next source's to them. */
public class Merges {
  private final Map<String, List<String>> all = new HashMap<>();

  void merge(Map<String, List<String>> other) {
    for (Map.Entry<String, List<String>> entry : other.entrySet()) {
      List<String> known = all.get(entry.getKey());
      if (known == null) {
        all.put(entry.getKey(), entry.getValue()); // finding: ShallowCopy as warning
      } else {
        known.addAll(entry.getValue());
      }
    }
  }

  void mergeCopies(Map<String, List<String>> other) {
    other.forEach((key, values) -> all.computeIfAbsent(key, absent -> new ArrayList<>()).addAll(values));
  }

  void takeOver(Map<String, List<String>> other) {
    for (Map.Entry<String, List<String>> entry : other.entrySet()) {
      List<String> known = all.get(entry.getKey());
      if (known == null) {
        all.put(entry.getKey(), entry.getValue()); // finding: ShallowCopy as hint
      } else {
        known.addAll(entry.getValue());
      }
    }
    other.clear();
  }
}
