import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What stands in for a missing collection is changed. */
public class Fallbacks {
  private static final Map<String, String> DEFAULTS = Map.of("mode", "fast");

  private final Map<String, List<String>> index = new HashMap<>();
  private Map<String, String> options = DEFAULTS;

  void file(String key, String value) {
    index.getOrDefault(key, List.of()).add(value); // finding: ReadOnlyMutation as warning
  }

  void unfile(String key, String value) {
    index.getOrDefault(key, List.of()).remove(value);
  }

  void extend(List<String> given) {
    Optional.ofNullable(given).orElse(List.of()).add("last"); // finding: ReadOnlyMutation as warning
  }

  void collect(List<String> keys) {
    Map<String, List<String>> lists = keys.stream().collect(Collectors.toMap(key -> key, key -> List.of(key)));
    lists.get("first").add("more"); // finding: ReadOnlyMutation "an element of 'lists'"
  }

  void set(String name, String value) {
    options.put(name, value); // finding: ReadOnlyMutation
  }
}
