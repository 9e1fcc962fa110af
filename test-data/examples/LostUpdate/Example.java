import java.util.*;

public class Example {
  static class Team {
    private final List<String> members = new ArrayList<>();

    List<String> members() {
      return new ArrayList<>(members);
    }

    void hire(String name) {
      members.add(name);
    }
  }

  public static void main(String[] args) {
    Team team = new Team();
    team.members().add("ann"); // finding: LostUpdate
    System.out.println("Welcome, " + team.members().get(0));
  }
}
