package dev.borrowcheck.report;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.patch.Suggestion;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.text.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Findings as SARIF 2.1.0, within what GitHub code scanning accepts. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  /** GitHub shows this many locations of a result, and refuses ten times as many. */
  private static final int MAX_STEPS = 100;

  private final Results results;
  private final SarifLocations locations;
  private final Sources sources;

  SarifReport(Results results) {
    this.results = results;
    this.sources = new Sources(results);
    this.locations = new SarifLocations(results);
  }

  String render() {
    List<Json> found = new ArrayList<>();
    List<Json> notifications = new ArrayList<>();
    for (Results.CheckedFile file : results.notable()) {
      Lines lines = new Lines(file.text());
      Map<String, Integer> seen = new HashMap<>();
      for (Finding finding : file.report().findings()) {
        String identity = finding.member() + "|" + finding.subject();
        String fingerprint =
            identity + "|" + seen.merge(finding.check() + identity, 1, Integer::sum);
        found.add(
            result(file, lines, finding)
                .put("partialFingerprints", new Json().put("borrowcheck/v1", fingerprint)));
      }
      file.report().gaps().forEach(gap -> notifications.add(notification(gap)));
    }
    for (Entry entry : results.stale()) {
      notifications.add(note("stale baseline line: " + entry.line()));
    }
    Omission.summary(results.passedOver().values())
        .ifPresent(count -> notifications.add(note(count)));
    Json driver =
        new Json()
            .put("name", "BorrowCheck")
            .put("version", Version.current())
            .put("rules", Stream.of(Rule.values()).map(SarifReport::rule).toList());
    Json invocation =
        new Json()
            .put("executionSuccessful", !results.failed())
            .put("toolExecutionNotifications", notifications);
    Json run =
        new Json()
            .put("tool", new Json().put("driver", driver))
            .put("invocations", List.of(invocation))
            .put("columnKind", "utf16CodeUnits")
            .put("results", found);
    return new Json()
        .put("$schema", SCHEMA)
        .put("version", "2.1.0")
        .put("runs", List.of(run))
        .render();
  }

  private static Json rule(Rule rule) {
    Json configuration =
        rule.defaultSeverity() == Severity.OFF
            ? new Json().put("enabled", false)
            : new Json().put("level", level(rule.defaultSeverity()));
    return new Json()
        .put("id", rule.id())
        .put("name", rule.id())
        .put("shortDescription", text(rule.summary()))
        .put("fullDescription", text(rule.summary() + "."))
        .put(
            "help",
            text("Run 'borrowcheck explain " + rule.id() + "'.")
                .put("markdown", CheckPages.of(rule)))
        .put("defaultConfiguration", configuration)
        .put(
            "properties",
            new Json()
                .put(
                    "problem.severity",
                    switch (rule.defaultSeverity()) {
                      case ERROR -> "error";
                      case WARNING -> "warning";
                      case HINT, OFF -> "recommendation";
                    }));
  }

  private Json result(Results.CheckedFile file, Lines lines, Finding finding) {
    Json location =
        locations
            .of(file, lines, finding.place())
            .put(
                "logicalLocations",
                List.of(new Json().put("fullyQualifiedName", finding.member())));
    StringBuilder message = new StringBuilder(finding.message());
    List<Json> related = new ArrayList<>();
    List<Json> steps = new ArrayList<>();
    for (Note note : finding.notes()) {
      Optional<Json> step =
          Optional.ofNullable(note.place())
              .filter(place -> steps.size() < MAX_STEPS)
              .flatMap(locations::of);
      if (step.isPresent()) {
        step.get().put("message", message(note.text()));
        related.add(step.get().copy().put("id", related.size() + 1));
        steps.add(new Json().put("location", step.get()));
      } else {
        message.append("\nnote: ").append(note.text());
      }
    }
    Json result =
        new Json()
            .put("ruleId", finding.check())
            .put(
                "ruleIndex",
                List.of(Rule.values()).indexOf(Rule.named(finding.check()).orElseThrow()))
            .put("level", level(finding.severity()))
            .put("message", message(message.toString()))
            .put("locations", List.of(location))
            .put("relatedLocations", related);
    if (!steps.isEmpty()) {
      result.put(
          "codeFlows",
          List.of(new Json().put("threadFlows", List.of(new Json().put("locations", steps)))));
    }
    return result.put(
        "fixes",
        finding.fixes().stream()
            .distinct()
            .flatMap(fix -> fix(file, lines, finding, fix).stream())
            .toList());
  }

  private Optional<Json> fix(Results.CheckedFile file, Lines lines, Finding finding, Fix fix) {
    List<Json> changes =
        sources.patched(file, lines, fix).orElse(List.of()).stream()
            .filter(part -> !part.edits().isEmpty())
            .map(this::change)
            .toList();
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Json()
            .put("description", message(Suggestion.qualified(fix)))
            .put("artifactChanges", changes)
            .put(
                "properties",
                JsonReport.qualify(new Json().put("automatic", finding.isAutomatic(fix)), fix)));
  }

  private Json change(Sources.Patched part) {
    List<Json> replacements =
        part.edits().stream()
            .map(
                edit ->
                    new Json()
                        .put("deletedRegion", Json.region(part.lines(), edit.start(), edit.end()))
                        .put("insertedContent", text(edit.text())))
            .toList();
    return new Json()
        .put("artifactLocation", locations.artifact(part.file()))
        .put("replacements", replacements);
  }

  private static Json note(String text) {
    return new Json().put("level", "note").put("message", message(text));
  }

  private Json notification(Gap gap) {
    return new Json()
        .put(
            "level",
            gap.cause() == Gap.Cause.INTERNAL_FAILURE
                ? "error"
                : gap.isWarning() ? "warning" : "note")
        .put("message", message(gap.message()))
        .put("locations", locations.of(gap.place()).stream().toList());
  }

  /** In a message, {@code {0}} would be a placeholder and {@code [a](b)} a link. */
  private static Json message(String text) {
    String literal = text.replace("{", "{{").replace("}", "}}");
    return text(text.contains("](") ? literal.replaceAll("[\\[\\]\\\\]", "\\\\$0") : literal);
  }

  private static Json text(String text) {
    return new Json().put("text", text);
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case HINT -> "note";
      case OFF -> "none";
    };
  }
}
