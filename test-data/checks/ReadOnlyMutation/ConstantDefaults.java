import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

class ConstantDefaults {
  private static final Set<String> IMAGES = Set.of("png", "jpg");

  abstract static class Filter {
    protected Set<String> endings = IMAGES; // finding: ReadOnlyMutation as warning
  }

  static class DocumentFilter extends Filter {
    void allow(String ending) {
      endings.add(ending);
    }
  }

  abstract static class Viewer {
    protected Set<String> kinds = IMAGES;
  }

  static class DocumentViewer extends Viewer {
    DocumentViewer() {
      kinds = new HashSet<>(IMAGES);
    }

    void allow(String kind) {
      kinds.add(kind);
    }
  }

  private static Map<String, String> parse(String query) {
    if (query.isEmpty()) {
      return Collections.emptyMap();
    }
    return new HashMap<>(Map.of("q", query));
  }

  private static void addDefaults(Map<String, String> options) {
    options.putIfAbsent("page", "1");
  }

  Map<String, String> options(String query) {
    Map<String, String> options = parse(query);
    addDefaults(options); // finding: ReadOnlyMutation as warning
    return options;
  }
}
