package dev.borrowcheck.measure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Figures as an aligned Markdown table, ready for the docs. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(Table::format).toList());
  }

  /** Such as {@code 49/50 (98.0%)}. */
  public static String share(long part, long whole) {
    return whole == 0
        ? "0/0"
        : String.format(Locale.ROOT, "%d/%d (%.1f%%)", part, whole, 100.0 * part / whole);
  }

  private static String format(Object cell) {
    if (cell instanceof Double fraction) {
      return String.format(Locale.ROOT, "%.2f", fraction);
    }
    return cell instanceof Number count
        ? String.format(Locale.ROOT, "%,d", count.longValue())
        : cell.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("\n");
    List<String> headings = rows.get(0);
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      rule.add("-".repeat(width(column)));
    }
    append(headings, text);
    append(rule, text);
    rows.stream().skip(1).forEach(row -> append(row, text));
    return text.toString();
  }

  private void append(List<String> row, StringBuilder text) {
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      text.append("| ").append(cell).append(" ".repeat(width(column) - cell.length() + 1));
    }
    text.append("|\n");
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
