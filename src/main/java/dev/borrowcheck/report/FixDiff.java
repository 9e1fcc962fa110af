package dev.borrowcheck.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.report.Sources.Source;
import dev.borrowcheck.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** The lines that a fix changes in one file. Only those lines are compared, so it is cheap. */
final class FixDiff {
  /**
   * One line of a diff.
   *
   * @param sign "-", "+", or " " for a line that stays
   * @param line its number in the present text; 0 for a new line
   */
  record Row(String sign, int line, String text) {}

  private FixDiff() {}

  /** A hunk for each run of changed lines, with the line on either side of it. */
  static List<List<Row>> hunks(Source source, List<Edit> edits, List<String> imports) {
    Lines lines = source.lines();
    List<Edit> all = Patch.of(source.text(), List.of(new Fix("", edits, imports))).edits();
    List<List<Row>> hunks = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= all.size(); next++) {
      if (next == all.size()
          || lines.lineOf(all.get(next).start()) > lines.lineOf(all.get(next - 1).end()) + 3) {
        hunks.add(hunk(source, all.subList(first, next)));
        first = next;
      }
    }
    return hunks;
  }

  private static List<Row> hunk(Source source, List<Edit> edits) {
    Lines lines = source.lines();
    String text = source.text();
    int firstLine = Math.max(1, lines.lineOf(edits.get(0).start()) - 1);
    int lastLine =
        Math.min(lines.lineOf(text.length()), lines.lineOf(edits.get(edits.size() - 1).end()) + 1);
    int start = Math.min(lines.start(firstLine), edits.get(0).start());
    StringBuilder fixed = new StringBuilder();
    int copied = start;
    for (Edit edit : edits) {
      fixed.append(text, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    int end = Math.max(copied, lines.end(lastLine));
    fixed.append(text, copied, end);

    List<Row> rows = new ArrayList<>();
    List<String> before = text.substring(start, end).lines().toList();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(before, fixed.toString().lines().toList(), true).getDeltas()) {
      boolean stays = delta.getSource().getLines().equals(delta.getTarget().getLines());
      int line = firstLine + delta.getSource().getPosition();
      for (String old : delta.getSource().getLines()) {
        rows.add(new Row(stays ? " " : "-", line++, Excerpt.shown(old)));
      }
      if (!stays) {
        delta.getTarget().getLines().forEach(now -> rows.add(new Row("+", 0, Excerpt.shown(now))));
      }
    }
    return rows;
  }
}
