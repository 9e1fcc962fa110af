import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Callers change what a cache or a constant gives to all of them. */
public class Memos {
  List<String> principals(Groups groups, String user) {
    List<String> principals = groups.of(user);
    principals.add(user);
    return principals;
  }

  void enrol(Groups groups, String team, String user) {
    groups.members(team).add(user);
  }

  Properties withOverrides(Map<String, String> overrides) {
    Properties effective = Groups.defaults();
    effective.putAll(overrides);
    return effective;
  }
}

class Groups {
  private static final Properties DEFAULTS = new Properties();
  private final Map<String, List<String>> byUser = new HashMap<>();
  private final Map<String, List<String>> byTeam = new HashMap<>();

  static Properties defaults() {
    return (Properties) DEFAULTS.clone();
  }

  List<String> of(String user) {
    return copyOfList(byUser.computeIfAbsent(user, name -> new ArrayList<>(List.of(name.split("/")))));
  }

  /** A blank list is there for callers to fill. */
  List<String> members(String team) {
    return byTeam.computeIfAbsent(team, name -> new ArrayList<>());
  }

  private static List<String> copyOfList(List<String> original) {
    if (original == null) {
      return null;
    }
    return new ArrayList<>(original);
  }
}
// suggestion: Groups#defaults(): Return a copy of 'DEFAULTS' (check first: Memos.withOverrides() changes what Groups.defaults() hands out)
// suggestion: Groups#of(String): Return a copy of 'byUser' (check first: Memos.principals() changes what Groups.of() hands out)
