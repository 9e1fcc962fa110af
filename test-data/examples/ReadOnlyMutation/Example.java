import java.util.*;

public class Example {
  public static void main(String[] args) {
    List<String> roles = List.of("user");
    roles.add("admin"); // finding: ReadOnlyMutation
    assert roles.size() == 2;
  }
}
