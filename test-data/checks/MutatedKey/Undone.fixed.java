import java.util.HashSet;
import java.util.Set;

class Undone {
  boolean triesAMember(Set<String> team) {
    Set<Set<String>> teams = new HashSet<>();
    teams.add(team);
    boolean present = teams.remove(team);
    team.add("guest");
    team.remove("guest");
    if (present) {
      teams.add(team);
    }
    return teams.contains(team);
  }
}
// suggestion: Undone#triesAMember(Set): Take 'team' out of 'teams' while it changes (check first: the changed key may equal another in 'teams', and then one of the two is lost)
