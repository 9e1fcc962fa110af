package dev.borrowcheck.fix;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Drives the fixer with a toy language, in which "!" does not compile. */
class FixerTest {
  private static final Path FILE = Path.of("A.java");

  @Test
  void overlappingFixesTakeTurns() {
    Fixer.Result result = fix("abc", Map.of("ab", "Ab", "bc", "bC"));
    assertThat(result.rewrites().get(0).text()).isEqualTo("AbC");
    assertThat(result.applied()).hasSize(2);
    assertThat(result.outcome().reports().get(FILE).findings()).isEmpty();
  }

  @Test
  void onlyTheFixThatBreaksTheBuildIsLeftOut() {
    Fixer.Result result =
        fix("a b c d e", Map.of("a", "A", "b", "B", "c", "!", "d", "D", "e", "E"));
    assertThat(result.rewrites().get(0).text()).isEqualTo("A B c D E");
    assertThat(
            result.refusals().stream()
                .map(refusal -> refusal.target().finding().subject() + refusal.reason())
                .toList())
        .containsExactly("cit would not compile: A.java: !");
  }

  @Test
  void aFixThatDoesNotHelpIsNotPiledUp() {
    assertThat(fix("a", Map.of("a", "(a)")).rewrites().get(0).text()).isEqualTo("(a)");
  }

  @Test
  void aFixOutsideTheFilesEncodingIsLeftOut() {
    Fixer.Result result = fix("a", Map.of("a", "ж"));
    assertThat(result.rewrites()).isEmpty();
    assertThat(result.refusals().get(0).reason()).contains("ISO-8859-1");
  }

  private static Fixer.Result fix(String source, Map<String, String> replacements) {
    Function<Map<Path, String>, Outcome> check =
        texts -> check(texts.getOrDefault(FILE, source), replacements);
    return Fixer.fix(
        check.apply(Map.of()),
        Choice.PROVED,
        check,
        file -> new TextFile(file, ISO_8859_1, source));
  }

  private static Outcome check(String text, Map<String, String> replacements) {
    if (text.contains("!")) {
      return new Outcome(Map.of(), Map.of(), List.of(new CompileError(FILE, 1, "!")));
    }
    List<Finding> findings = new ArrayList<>();
    for (String bad : new TreeSet<>(replacements.keySet())) {
      int start = text.indexOf(bad);
      if (start >= 0) {
        Fix fix =
            new Fix(
                "",
                List.of(new Edit(start, start + bad.length(), replacements.get(bad))),
                List.of());
        findings.add(
            new Finding(
                "ShallowCopy",
                Severity.ERROR,
                new Place(FILE.toUri(), start, start, 1),
                "A",
                bad,
                "",
                List.of(),
                List.of(fix)));
      }
    }
    return new Outcome(Map.of(FILE, new Report(findings, List.of())), Map.of(), List.of());
  }
}
