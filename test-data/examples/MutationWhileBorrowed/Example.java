import java.util.*;

public class Example {
  public static void main(String[] args) {
    List<String> names = new ArrayList<>(List.of("", "ann", "bob"));
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name); // finding: MutationWhileBorrowed
      }
    }
    assert names.equals(List.of("ann", "bob"));
  }
}
