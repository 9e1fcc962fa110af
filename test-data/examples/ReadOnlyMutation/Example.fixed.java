import java.util.*;

public class Example {
  public static void main(String[] args) {
    List<String> roles = new ArrayList<>(List.of("user"));
    roles.add("admin");
    assert roles.size() == 2;
  }
}
