import java.util.HashSet;
import java.util.Set;

class Undone {
  boolean triesAMember(Set<String> team) {
    Set<Set<String>> teams = new HashSet<>();
    teams.add(team);
    team.add("guest"); // finding: MutatedKey as warning
    team.remove("guest");
    return teams.contains(team);
  }
}
