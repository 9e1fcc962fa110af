package fixtures;

import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One object added again and again. */
public class Loops {
  public static class Reused {
    static final class Person { String name; void setName(String newName) { name = newName; } }
    static List<Person> bean(List<String> names) {
      List<Person> people = new ArrayList<>();
      Person person = new Person();
      for (String name : names) {
        person.setName(name);
        people.add(person); // finding: RepeatedAlias "person"
      }
      return people;
    }
    static List<Map<String, Object>> rows(ResultSet results) throws SQLException {
      List<Map<String, Object>> rows = new ArrayList<>();
      Map<String, Object> row = new HashMap<>();
      while (results.next()) {
        row.put("id", results.getObject(1));
        rows.add(row); // finding: RepeatedAlias
      }
      return rows;
    }
    static List<List<String>> clearedAfterEachAdd(List<String> lines) {
      List<List<String>> paragraphs = new ArrayList<>();
      List<String> current = new ArrayList<>();
      for (String line : lines) {
        if (line.isEmpty()) {
          paragraphs.add(current); // finding: RepeatedAlias
          current.clear();
        } else {
          current.add(line);
        }
      }
      return paragraphs;
    }
    static List<byte[]> readBuffer(InputStream in) throws IOException {
      List<byte[]> chunks = new ArrayList<>();
      byte[] buffer = new byte[512];
      while (in.read(buffer) > 0) {
        chunks.add(buffer); // finding: RepeatedAlias
      }
      return chunks;
    }
    static Map<Integer, Calendar> mapValues() {
      Map<Integer, Calendar> days = new TreeMap<>();
      Calendar day = Calendar.getInstance();
      for (int i = 0; i < 7; i++) {
        day.add(Calendar.DATE, 1);
        days.put(i, day); // finding: RepeatedAlias
      }
      return days;
    }
    static int[][] arraySlots(int n) {
      int[][] points = new int[n][];
      int[] point = new int[2];
      for (int i = 0; i < n; i++) {
        point[0] = i;
        points[i] = point; // finding: RepeatedAlias
      }
      return points;
    }
    static List<Person> inForEach(List<String> names) {
      List<Person> people = new ArrayList<>();
      Person person = new Person();
      names.forEach(name -> {
        person.name = name;
        people.add(person); // finding: RepeatedAlias as warning
      });
      return people;
    }
  }

  public static class NotReused {
    static List<int[]> declaredInside(int n) { List<int[]> out = new ArrayList<>(); for (int i = 0; i < n; i++) { int[] row = new int[1]; row[0] = i; out.add(row); } return out; }
    static List<int[]> cloned(int n) { List<int[]> out = new ArrayList<>(); int[] row = new int[1]; for (int i = 0; i < n; i++) { row[0] = i; out.add(row.clone()); } return out; }
    static List<List<String>> renewedAfterEachAdd(List<String> lines) {
      List<List<String>> paragraphs = new ArrayList<>();
      List<String> current = new ArrayList<>();
      for (String line : lines) {
        if (line.isEmpty()) { paragraphs.add(current); current = new ArrayList<>(); } else current.add(line);
      }
      paragraphs.add(current);
      return paragraphs;
    }
    static List<List<String>> addedThenFilled(List<String> lines) {
      List<List<String>> groups = new ArrayList<>();
      List<String> current = null;
      for (String line : lines) {
        if (current == null || line.isEmpty()) { current = new ArrayList<>(); groups.add(current); }
        current.add(line);
      }
      return groups;
    }
    static List<String> builderReset(List<String> words) {
      List<String> out = new ArrayList<>();
      StringBuilder line = new StringBuilder();
      for (String word : words) { line.setLength(0); line.append(word); out.add(line.toString()); }
      return out;
    }
    static List<String> contentsAdded(List<String> words) {
      List<String> out = new ArrayList<>();
      List<String> batch = new ArrayList<>();
      for (String word : words) { batch.add(word); out.addAll(batch); batch.clear(); }
      return out;
    }
    static List<int[]> addedOnceThenLeft(int n) {
      List<int[]> found = new ArrayList<>();
      int[] probe = new int[1];
      for (int i = 0; i < n; i++) { probe[0] = i; if (i * i > n) { found.add(probe); break; } }
      return found;
    }
    static List<int[]> eachElementMoved(List<int[]> rows) { List<int[]> out = new ArrayList<>(); for (int[] row : rows) { row[0]++; out.add(row); } return out; }
    static Map<String, Object> sameKeyEachRound(List<String> words) {
      Map<String, Object> model = new HashMap<>();
      List<String> seen = new ArrayList<>();
      for (String word : words) { seen.add(word); model.put("seen", seen); }
      return model;
    }
    static Map<String, Set<String>> everyMemberSeesItsGroup(List<String> members) {
      Map<String, Set<String>> groupOf = new HashMap<>();
      Set<String> group = new HashSet<>();
      for (String member : members) { group.add(member); groupOf.put(member, group); }
      return groupOf;
    }
  }
}
