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
    for (String file : files) {
      purge(files, file, APPLY); // finding: MutationWhileBorrowed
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
    attributes.put("least", size); // finding: RepeatedAlias
    size[0] = 9;
    attributes.put("most", size);
  }
}
