import java.util.ArrayList;
import java.util.List;
import java.util.Map;

class Texts {
  private static final String APPLY = "apply";

  private static void purge(List<String> files, String name, String mode) {
    if (APPLY.equals(mode)) {
      files.remove(name);
    }
  }

  void preview() {
    List<String> files = new ArrayList<>(List.of("a", "b", "c"));
    for (String file : files) {
      purge(files, file, "preview");
    }
  }

  void apply() {
    List<String> files = new ArrayList<>(List.of("a", "b", "c"));
    for (String file : new ArrayList<>(files)) {
      purge(files, file, APPLY);
    }
  }

  void setsOneEntryTwice(Map<String, List<String>> attributes) {
    List<String> tags = new ArrayList<>();
    attributes.put("tags", tags);
    tags.add("new");
    attributes.put("tags", tags);
  }

  void setsTwoEntries(Map<String, int[]> attributes) {
    int[] size = new int[1];
    attributes.put("least", size.clone());
    size[0] = 9;
    attributes.put("most", size);
  }
}
// suggestion: Texts#setsTwoEntries(Map): Add a copy each time (check first: the object is filled after it is added, which the copy would miss)
