import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** What is refilled keeps its data in a part, is a part of each entry, or is given. */
public class Wrapped {
  static class Row {
    private final Map<String, Object> cells = new HashMap<>();

    void set(String column, Object value) {
      cells.put(column, value);
    }
  }

  static class Team {
    private final List<String> members = new ArrayList<>();

    void join(String member) {
      members.add(member);
    }
  }

  static class Address {
    private String city;

    void setCity(String city) {
      this.city = city;
    }
  }

  static class Survey {
    int largest;
    String last;
  }

  record Person(Address address) {}

  record Answer(Survey survey, int value) {}

  List<Row> rows(List<String> names) {
    List<Row> rows = new ArrayList<>();
    for (String name : names) {
      Row row = new Row();
      row.set("name", name);
      rows.add(row);
    }
    return rows;
  }

  List<Properties> settings(List<String> hosts) {
    List<Properties> all = new ArrayList<>();
    Properties one = new Properties();
    for (String host : hosts) {
      one.setProperty("host", host);
      all.add((Properties) one.clone());
    }
    return all;
  }

  List<Person> people(List<String> cities) {
    List<Person> people = new ArrayList<>();
    for (String city : cities) {
      Address address = new Address();
      address.setCity(city);
      people.add(new Person(address));
    }
    return people;
  }

  List<Address> fromTemplate(Address template, List<String> cities) {
    List<Address> all = new ArrayList<>();
    for (String city : cities) {
      template.setCity(city);
      all.add(template); // finding: RepeatedAlias as warning
    }
    return all;
  }

  static class Board {
    private final int[] cells;

    Board(int[] cells) {
      this.cells = cells;
    }

    List<Board> moves() {
      List<Board> moves = new ArrayList<>();
      for (int i = 0; i < cells.length; i++) {
        int[] next = cells;
        next[i] = 1;
        moves.add(new Board(next == null ? null : next.clone()));
      }
      return moves;
    }
  }

  Map<String, Team> teamOf(List<String> members) {
    Map<String, Team> teams = new HashMap<>();
    Team team = new Team();
    for (String member : members) {
      team.join(member);
      teams.put(member, team);
    }
    return teams;
  }

  List<Survey> amongOthers(Survey own, List<Survey> all) {
    List<Survey> updated = new ArrayList<>();
    for (Survey survey : all) {
      if (survey.equals(own)) {
        own.last = survey.last;
        updated.add(own);
      }
    }
    return updated;
  }

  List<Answer> withLargest(int[] values) {
    List<Answer> answers = new ArrayList<>();
    Survey survey = new Survey();
    for (int value : values) {
      if (value > survey.largest) {
        survey.largest = value;
      }
      answers.add(new Answer(survey, value));
    }
    return answers;
  }

  List<Answer> withLast(List<String> names) {
    List<Answer> answers = new ArrayList<>();
    Survey survey = new Survey();
    for (String name : names) {
      answers.add(new Answer(survey, name.length()));
      survey.last = name;
    }
    return answers;
  }
}
// suggestion: Wrapped#rows(List): Make a new 'row' in each round (check first: each round may build on what the last one left in 'row')
