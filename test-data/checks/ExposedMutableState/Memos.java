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
    return DEFAULTS; // finding: ExposedMutableState
  }

  List<String> of(String user) {
    return byUser.computeIfAbsent(user, name -> new ArrayList<>(List.of(name.split("/")))); // finding: ExposedMutableState
  }

  /** A blank list is there for callers to fill. */
  List<String> members(String team) {
    return byTeam.computeIfAbsent(team, name -> new ArrayList<>());
  }
}
