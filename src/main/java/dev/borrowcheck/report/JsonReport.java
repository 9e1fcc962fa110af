package dev.borrowcheck.report;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.text.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Findings as plain JSON, for scripts. */
final class JsonReport {
  private static final int VERSION = 1;

  private final Results results;
  private final Sources sources;

  JsonReport(Results results) {
    this.results = results;
    this.sources = new Sources(results);
  }

  String render() {
    List<Json> findings = new ArrayList<>();
    List<Json> gaps = new ArrayList<>();
    for (Results.CheckedFile file : results.notable()) {
      Lines lines = new Lines(file.text());
      file.report().findings().forEach(finding -> findings.add(finding(file, lines, finding)));
      file.report().gaps().forEach(gap -> gaps.add(gap(gap)));
    }
    Json report =
        new Json()
            .put("version", VERSION)
            .put("complete", gaps.isEmpty())
            .put("files", results.files().size());
    if (results.hints()) {
      report.put("hints", results.count(Severity.HINT));
    }
    return report
        .put("findings", findings)
        .put("gaps", gaps)
        .put("passedOver", results.passedOver().entrySet().stream().map(this::passedOver).toList())
        .put(
            "baseline",
            new Json()
                .put("accepted", results.accepted())
                .put("stale", results.stale().stream().map(JsonReport::entry).toList()))
        .render();
  }

  private Json finding(Results.CheckedFile file, Lines lines, Finding finding) {
    return new Json()
        .put("check", finding.check())
        .put("severity", finding.severity().name().toLowerCase(Locale.ROOT))
        .put("file", results.folder().name(file.path()))
        .put("region", Json.region(lines, finding.place().start(), finding.place().end()))
        .put("member", finding.member())
        .put("subject", finding.subject())
        .put("message", finding.message())
        .put("notes", finding.notes().stream().map(this::note).toList())
        .put(
            "fixes",
            finding.fixes().stream()
                .flatMap(
                    fix ->
                        sources
                            .patched(file, lines, fix)
                            .map(parts -> fix(finding, fix, parts))
                            .stream())
                .toList());
  }

  private Json note(Note note) {
    Json json = new Json().put("message", note.text());
    Place place = note.place();
    return place == null
        ? json
        : json.put("file", results.folder().name(place.file())).put("line", place.line());
  }

  private Json fix(Finding finding, Fix fix, List<Sources.Patched> parts) {
    Json json =
        new Json()
            .put("title", fix.title())
            .put("automatic", finding.isAutomatic(fix))
            .put("edits", edits(parts.get(0)));
    if (parts.size() > 1) {
      json.put(
          "otherFiles",
          parts.stream()
              .skip(1)
              .map(
                  part ->
                      new Json()
                          .put("file", results.folder().name(part.file()))
                          .put("edits", edits(part)))
              .toList());
    }
    return qualify(json, fix);
  }

  /** Adds what sets a fix apart from a proved copy. */
  static Json qualify(Json json, Fix fix) {
    if (fix.caveat() != null) {
      json.put("caveat", fix.caveat());
    }
    if (fix.view()) {
      json.put("view", true);
    }
    if (fix.noView() != null) {
      json.put("noView", fix.noView());
    }
    return json;
  }

  private static List<Json> edits(Sources.Patched part) {
    return part.edits().stream()
        .map(
            edit ->
                new Json()
                    .put("region", Json.region(part.lines(), edit.start(), edit.end()))
                    .put("text", edit.text()))
        .toList();
  }

  private Json gap(Gap gap) {
    return new Json()
        .put("cause", gap.cause().name().toLowerCase(Locale.ROOT))
        .put("file", results.folder().name(gap.place().file()))
        .put("line", gap.place().line())
        .put("message", gap.message());
  }

  private Json passedOver(Map.Entry<Path, Omission> file) {
    return new Json()
        .put("file", results.folder().name(file.getKey()))
        .put("reason", file.getValue().id());
  }

  private static Json entry(Entry entry) {
    return new Json()
        .put("file", entry.file())
        .put("check", entry.check())
        .put("member", entry.member())
        .put("subject", entry.subject());
  }
}
