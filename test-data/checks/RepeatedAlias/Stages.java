package fixtures;

import java.util.*;
import java.util.stream.*;

public class Stages {
  static class Row {
    String name;
    int seen;

    void setName(String name) {
      this.name = name;
    }

    Row copy() {
      Row copy = new Row();
      copy.name = name;
      return copy;
    }
  }

  static List<Row> reused(List<String> names) {
    Row row = new Row();
    return names.stream()
        .map(name -> {
          row.setName(name); // finding: RepeatedAlias as warning "all entries are one object"
          return row;
        })
        .collect(Collectors.toList());
  }

  static List<int[]> pairs() {
    return Stream.iterate(new int[] {0, 1}, pair -> {
          pair[0] += pair[1]; // finding: RepeatedAlias as warning
          return pair;
        })
        .limit(10)
        .toList();
  }

  static List<Integer> firsts() {
    return Stream.iterate(new int[] {0, 1}, pair -> {
          pair[0] += pair[1];
          return pair;
        })
        .limit(10)
        .map(pair -> pair[0])
        .toList();
  }

  static List<Row> copied(List<String> names) {
    Row row = new Row();
    return names.stream().map(name -> { row.setName(name); return row; }).map(Row::copy).toList();
  }

  static void oneAtATime(List<String> names) {
    Row row = new Row();
    names.stream().map(name -> { row.setName(name); return row; }).forEach(System.out::println);
  }

  static List<Row> eachItsOwn(List<String> names) {
    return names.stream().map(name -> { Row row = new Row(); row.setName(name); return row; }).toList();
  }

  static List<Row> marked(List<Row> rows) {
    return rows.stream().map(row -> { row.seen++; return row; }).toList();
  }

  static List<Row> single(Row row) {
    return Stream.of(row).map(one -> { one.seen++; return one; }).toList();
  }

  static String forItsEffect(List<String> names) {
    StringBuilder all = new StringBuilder();
    names.stream().map(name -> all.append(name)).toList();
    return all.toString();
  }
}
