import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The unmodifiable object and its change meet only through an interface or an override. */
public class Dispatched {
  interface Interceptor {
    void before(Map<String, String> headers);
  }

  static class Tracing implements Interceptor {
    @Override
    public void before(Map<String, String> headers) {
      headers.put("trace", "1");
    }
  }

  void send(Interceptor interceptor) {
    interceptor.before(Map.of("type", "text")); // finding: ReadOnlyMutation as warning
  }

  void sendOwn(Interceptor interceptor) {
    interceptor.before(new HashMap<>(Map.of("type", "text")));
  }

  static class Block {
    List<String> drops() {
      return new ArrayList<>(List.of("stone"));
    }
  }

  static class Machine extends Block {
    @Override
    List<String> drops() {
      return Collections.singletonList("machine"); // finding: ReadOnlyMutation as warning
    }
  }

  List<String> harvest(Block block) {
    List<String> drops = block.drops();
    drops.add("dust");
    return drops;
  }

  private final Map<String, List<String>> problems = new HashMap<>();

  void note(String field, String problem) {
    problems.merge(field, List.of(problem), Dispatched::concat); // finding: ReadOnlyMutation
  }

  private static List<String> concat(List<String> first, List<String> second) {
    first.addAll(second);
    return first;
  }
}
