package dev.borrowcheck.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.scope.Omission;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportsTest {
  private static final String HOSTILE = "\033[2J\u009b\u202e\"{0}</b>";
  private static final Path FOLDER = Path.of("/work space").toAbsolutePath();
  private static final Path FILE = FOLDER.resolve("a b/Größe.java");
  private static final String SOURCE =
      "class A {\r\n\tObject f() { return x; } // " + HOSTILE + "\r\n}\r\n";
  private static final int X = SOURCE.indexOf("x;");

  private static Results results(Gap.Cause cause) {
    return results(cause, Severity.ERROR);
  }

  private static Results results(Gap.Cause cause, Severity severity, Note... more) {
    Place place = new Place(FILE.toUri(), X, X + 1, 2);
    Fix fix = new Fix("Copy it", List.of(new Edit(X, X + 1, "new Box(x)")), List.of("lib.Box"));
    List<Note> notes =
        new ArrayList<>(
            List.of(
                new Note("changed here", new Place(FILE.toUri(), 0, 5, 1)),
                new Note("and here", new Place(FOLDER.resolveSibling("B.java").toUri(), 9, 9, 7)),
                new Note("says a model", null)));
    notes.addAll(List.of(more));
    Finding finding =
        new Finding(
            "ShallowCopy", severity, place, "A#f()", "x", "shares " + HOSTILE, notes, List.of(fix));
    Report report =
        new Report(List.of(finding), List.of(new Gap(cause, place, "g() is not checked")));
    return new Results(
        List.of(new Results.CheckedFile(FILE, SOURCE, report)),
        Map.of(FOLDER.resolve("Stub.java"), Omission.GENERATED),
        2,
        List.of(new Entry("Old.java", "LostUpdate", "Old#f()", "y")),
        severity == Severity.HINT,
        file -> Optional.of("\n".repeat(6) + "class B {}"),
        new WorkingFolder(FOLDER));
  }

  @Test
  void textQuotesTheLineOfEachStep() {
    assertThat(
            Format.TEXT
                .render(results(Gap.Cause.OVER_BUDGET), false)
                .replace("\\u001b[2J\\u009b\\u202e\"{0}</b>", "TEXT"))
        .isEqualTo(
            """
            a b/Größe.java:2: error: [ShallowCopy] shares TEXT
                2 |     Object f() { return x; } // TEXT
                  |                         ^
              note: changed here
                1 | class A {
                  | -----
              note: and here (/B.java:7)
                7 | class B {}
                  |    -
              note: says a model
              Did you mean 'Object f() { return new Box(x); } // TEXT'?

            a b/Größe.java:2: note: [BorrowCheck] g() is not checked
            note: stale baseline line: Old.java | LostUpdate | Old#f() | y
            1 error in 1 file; 'borrowcheck fix' can mend 1; 2 findings accepted by the baseline; \
            1 stale baseline line, which 'borrowcheck baseline --prune' removes; \
            1 file passed over (1 generated); 1 method not checked.
            """);
  }

  @Test
  void colourAddsNothingElse() {
    Results results = results(Gap.Cause.OVER_BUDGET);
    String coloured = Format.TEXT.render(results, true);
    assertThat(coloured).contains("\033[1;31merror:\033[0m");
    assertThat(coloured.replaceAll("\033\\[[\\d;]+m", ""))
        .isEqualTo(Format.TEXT.render(results, false));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void noFormatHidesAGapOrPassesOnAControlCharacter(Format format) {
    String report = format.render(results(Gap.Cause.OVER_BUDGET), false);
    assertThat(report).contains("g() is not checked");
    assertThat(report).containsMatch("1 file passed over|\"reason\": \"generated\"");
    assertThat(report).doesNotContainMatch("[\033\u009b\u202e\r]");
  }

  @Test
  void jsonHasExactTextAndEdits() {
    JsonElement json =
        JsonParser.parseString(Format.JSON.render(results(Gap.Cause.OVER_BUDGET), false));
    assertThat(at(json, "complete")).isEqualTo("false");
    assertThat(at(json, "findings/0/message")).isEqualTo("shares " + HOSTILE);
    assertThat(at(json, "findings/0/region/startColumn")).isEqualTo("22");
    assertThat(at(json, "findings/0/fixes/0/edits/0/text")).isEqualTo("import lib.Box;\r\n\r\n");
  }

  @Test
  void sarifFollowsTheSchema() throws IOException {
    String sarif = Format.SARIF.render(results(Gap.Cause.INTERNAL_FAILURE), false);
    try (InputStream text = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
      assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
      assertThat(schema.validate(sarif.replace("\"startLine\"", "\"line\""), InputFormat.JSON))
          .isNotEmpty();
    }
  }

  @Test
  void sarifPlacesFindingsEvidenceAndFixes() {
    JsonElement log =
        JsonParser.parseString(Format.SARIF.render(results(Gap.Cause.INTERNAL_FAILURE), false));
    String result = "runs/0/results/0/";
    assertThat(at(log, "runs/0/invocations/0/executionSuccessful")).isEqualTo("false");
    assertThat(at(log, "runs/0/tool/driver/rules/" + at(log, result + "ruleIndex") + "/id"))
        .isEqualTo("ShallowCopy");
    assertThat(at(log, result + "message/text")).contains("{{0}}");
    assertThat(at(log, result + "locations/0/physicalLocation/artifactLocation/uri"))
        .isEqualTo("a%20b/Gr%C3%B6%C3%9Fe.java");
    assertThat(at(log, result + "relatedLocations/1/physicalLocation/artifactLocation/uri"))
        .isEqualTo("file:///B.java");
    assertThat(at(log, result + "fixes/0/artifactChanges/0/replacements/1/deletedRegion/endColumn"))
        .isEqualTo("23");
  }

  @Test
  void sarifGivesTheWitnessAsAFlowAndOtherNotesInTheMessage() {
    Note inJar = new Note("in a jar", new Place(URI.create("jar:file:/lib.jar!/C.java"), 0, 1, 1));
    JsonElement log =
        JsonParser.parseString(
            Format.SARIF.render(results(Gap.Cause.OVER_BUDGET, Severity.ERROR, inJar), false));
    JsonElement result = find(log, "runs/0/results/0");
    assertThat(at(result, "message/text")).endsWith("\nnote: says a model\nnote: in a jar");
    assertThat(find(result, "relatedLocations").getAsJsonArray()).hasSize(2);
    JsonElement steps = find(result, "codeFlows/0/threadFlows/0/locations");
    assertThat(steps.getAsJsonArray()).hasSize(2);
    assertThat(at(steps, "0/location/message/text")).isEqualTo("changed here");
    assertThat(find(steps, "1/location/physicalLocation/region"))
        .isEqualTo(
            JsonParser.parseString("{startLine: 7, startColumn: 4, endLine: 7, endColumn: 4}"));
  }

  @Test
  void sarifKeepsALongWitnessWithinGitHubsLimitAndLosesNoStep() {
    Note[] steps =
        IntStream.range(0, 1200)
            .mapToObj(i -> new Note("step " + i, new Place(FILE.toUri(), 0, 5, 1)))
            .toArray(Note[]::new);
    JsonElement log =
        JsonParser.parseString(
            Format.SARIF.render(results(Gap.Cause.OVER_BUDGET, Severity.ERROR, steps), false));
    assertThat(find(log, "runs/0/results/0/relatedLocations").getAsJsonArray()).hasSize(100);
    assertThat(at(log, "runs/0/results/0/message/text")).endsWith("step 1199");
  }

  @Test
  void sarifNamesALinkedFileByItsTarget(@TempDir Path folder) throws IOException {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("A.java"), Files.createFile(folder.resolve("target.txt")));
    assertThat(new WorkingFolder(folder).uri(link)).isEqualTo("target.txt");
  }

  @Test
  void aHintHasItsOwnLevelAndNoAutomaticFix() {
    Results results = results(Gap.Cause.OVER_BUDGET, Severity.HINT);
    String text = Format.TEXT.render(results, false);
    assertThat(text).contains(".java:2: hint: [ShallowCopy]");
    assertThat(text).contains("possible fix: Copy it");
    assertThat(text).contains("No findings in 1 file; 1 hint; 2 findings accepted");
    JsonElement json = JsonParser.parseString(Format.JSON.render(results, false));
    assertThat(at(json, "hints")).isEqualTo("1");
    assertThat(at(json, "findings/0/severity")).isEqualTo("hint");
    assertThat(at(json, "findings/0/fixes/0/automatic")).isEqualTo("false");
    JsonElement sarif = JsonParser.parseString(Format.SARIF.render(results, false));
    assertThat(at(sarif, "runs/0/results/0/level")).isEqualTo("note");
    assertThat(Format.JSON.render(results(Gap.Cause.OVER_BUDGET), false)).doesNotContain("hint");
  }

  private static String at(JsonElement json, String path) {
    return find(json, path).getAsString();
  }

  private static JsonElement find(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("/", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
    }
    return found;
  }
}
