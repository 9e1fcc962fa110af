import java.util.*;

public class Example {
  public static void main(String[] args) {
    List<String> names = new ArrayList<>(List.of("", "ann", "bob"));
    names.removeIf(name -> name.isEmpty());
    assert names.equals(List.of("ann", "bob"));
  }
}
