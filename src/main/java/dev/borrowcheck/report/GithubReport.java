package dev.borrowcheck.report;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.text.Lines;
import dev.borrowcheck.text.Printable;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Findings as GitHub Actions' workflow commands, which annotate a pull request's lines. */
final class GithubReport {
  private final Results results;
  private final StringBuilder out = new StringBuilder();

  GithubReport(Results results) {
    this.results = results;
  }

  String render() {
    // GitHub keeps the first ten of each level, and a gap must not be among those it drops.
    for (Results.CheckedFile file : results.notable()) {
      file.report().gaps().forEach(this::gap);
    }
    for (Results.CheckedFile file : results.notable()) {
      Lines lines = new Lines(file.text());
      file.report().findings().forEach(finding -> finding(file, lines, finding));
    }
    for (Entry entry : results.stale()) {
      command("notice", "title=BorrowCheck", List.of("stale baseline line: " + entry.line()));
    }
    return out.append(TextReport.summary(results)).append('\n').toString();
  }

  private void gap(Gap gap) {
    command(
        gap.isWarning() ? "warning" : "notice",
        at(results.folder().name(gap.place().file()), gap.place()) + ",title=BorrowCheck",
        List.of(gap.message()));
  }

  private void finding(Results.CheckedFile file, Lines lines, Finding finding) {
    Place place = finding.place();
    String name = results.folder().name(file.path());
    int endLine = lines.lineOf(place.end());
    // GitHub takes columns only within one line.
    String columns =
        endLine == place.line()
            ? ",col=" + lines.columnOf(place.start()) + ",endColumn=" + lines.columnOf(place.end())
            : "";
    List<String> message = new ArrayList<>(List.of(finding.message()));
    for (Note note : finding.notes()) {
      message.add("note: " + Wording.note(note, finding, results.folder()));
    }
    message.addAll(Wording.fix(finding, file.text(), results.folder()));
    command(
        switch (finding.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case HINT, OFF -> "notice";
        },
        at(name, place) + ",endLine=" + endLine + columns + ",title=" + property(finding.check()),
        message);
  }

  private static String at(String file, Place place) {
    return "file=" + property(file.replace(File.separatorChar, '/')) + ",line=" + place.line();
  }

  private void command(String level, String properties, List<String> message) {
    out.append("::").append(level).append(' ').append(properties).append("::");
    out.append(String.join("%0A", message.stream().map(GithubReport::data).toList())).append('\n');
  }

  private static String data(String line) {
    return Printable.line(line).replace("%", "%25");
  }

  private static String property(String value) {
    return data(value).replace(":", "%3A").replace(",", "%2C");
  }
}
