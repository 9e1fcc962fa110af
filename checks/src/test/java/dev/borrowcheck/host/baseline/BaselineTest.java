package dev.borrowcheck.host.baseline;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final Entry ITEMS = new Entry("A.java", "ShallowCopy", "A#clone()", "items");

  @TempDir Path root;
  private Path source;
  private Baseline baseline;

  @BeforeEach
  void acceptOneFinding() throws IOException {
    source = Files.createFile(root.resolve("A.java"));
    baseline = new Baseline(root, List.of(ITEMS));
  }

  @Test
  void acceptsAFindingOnAnyLine() {
    Baseline.Match match = match(source, finding("items", 90));
    assertThat(match.remaining().findings()).isEmpty();
    assertThat(match.stale()).isEmpty();
  }

  @Test
  void hidesNoSecondFindingInTheSameMethod() {
    List<Finding> left =
        match(source, finding("tags", 1), finding("items", 2), finding("items", 3))
            .remaining()
            .findings();
    assertThat(left.stream().map(finding -> finding.place().line()).toList()).containsExactly(1, 3);
  }

  @Test
  void anEntryIsStaleOnlyIfItWasLookedFor() throws IOException {
    assertThat(match(source).stale()).containsExactly(ITEMS);
    assertThat(baseline.pruned(List.of(match(source))).entries()).isEmpty();

    Baseline.Match other = match(Files.createFile(root.resolve("B.java")));
    assertThat(baseline.pruned(List.of(other)).entries()).containsExactly(ITEMS);
    Settings off = new Settings(Map.of(Rule.SHALLOW_COPY, Severity.OFF), false, List.of());
    assertThat(baseline.match(source, new Report(List.of(), List.of()), off).stale()).isEmpty();
    Gap gap = new Gap(Gap.Cause.OVER_BUDGET, new Place(source.toUri(), 0, 0, 1), "too large");
    assertThat(
            baseline.match(source, new Report(List.of(), List.of(gap)), Settings.DEFAULTS).stale())
        .isEmpty();
  }

  @Test
  void aLineThatAcceptsAHintIsKeptThoughHintsAreNotShown() {
    assertThat(baseline.toAnalyseWith(Settings.DEFAULTS).hints()).isTrue();
    assertThat(new Baseline(root, List.of()).toAnalyseWith(Settings.DEFAULTS).hints()).isFalse();
    Baseline.Match match =
        match(source, finding("items", 1, Severity.HINT), finding("tags", 2, Severity.HINT));
    assertThat(match.remaining().findings()).isEmpty();
    assertThat(match.stale()).isEmpty();
    assertThat(baseline.pruned(List.of(match)).entries()).containsExactly(ITEMS);
  }

  @Test
  void aHintNeitherTakesTheLineOfAnErrorNorGetsOne() {
    Finding hint = finding("items", 1, Severity.HINT);
    Report report = new Report(List.of(hint, finding("items", 2)), List.of());
    Report left = baseline.match(source, report, Settings.DEFAULTS.withHints(true)).remaining();
    assertThat(left.findings()).containsExactly(hint);
    assertThat(baseline.entriesFor(source, left)).isEmpty();
  }

  @Test
  void theEntryOfADeletedFileIsAnOrphan() throws IOException {
    Files.delete(source);
    assertThat(baseline.orphans(List.of())).containsExactly(ITEMS);
    assertThat(baseline.pruned(List.of()).entries()).isEmpty();
  }

  @Test
  void anEntryFollowsAMovedFileButNotACopiedOne() throws IOException {
    Path copy = Files.copy(source, root.resolve("Moved.java"));
    assertThat(match(copy, finding("items", 1)).remaining().findings()).hasSize(1);

    Files.delete(source);
    Baseline.Match match = match(copy, finding("items", 1));
    assertThat(match.remaining().findings()).isEmpty();
    assertThat(baseline.orphans(List.of(match))).isEmpty();
    assertThat(baseline.pruned(List.of(match)).entries())
        .containsExactly(new Entry("Moved.java", "ShallowCopy", "A#clone()", "items"));
  }

  @Test
  void anyTextSurvivesTheFileHoweverItIsSaved() throws IOException {
    List<Entry> entries =
        List.of(
            ITEMS,
            ITEMS,
            new Entry("#1 é/B.java", "LostUpdate", "B#f(int)", "a || \"\\u0041\n\033\""),
            new Entry("C.java", "LostUpdate", "C", ""));
    String text = new Baseline(root, entries).text();
    assertThat(text.lines().skip(2).toList()).isInOrder();
    assertThat(read(text).entries()).containsExactlyElementsIn(entries);
    assertThat(read("\uFEFF" + text.replace("\n", " \r\n\r\n")).entries())
        .containsExactlyElementsIn(entries);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      ''                                             > not a baseline
      A.java | ShallowCopy | A | x                   > :1: not a baseline
      borrowcheck-baseline 2                         > :1: baseline version 2 is newer
      borrowcheck-baseline 1/A.java | ShallowCopy    > :2: damaged entry
      borrowcheck-baseline 1/A.java | Shallow | A | x > :2: unknown check 'Shallow'
      borrowcheck-baseline 1/<<<<<<< HEAD            > :2: unresolved merge conflict
      """)
  void refusesADamagedFile(String lines, String cause) {
    assertThat(assertThrows(BadInputException.class, () -> read(lines.replace('/', '\n'))))
        .hasMessageThat()
        .contains(cause);
  }

  private Baseline read(String text) throws IOException {
    return Baseline.read(Files.writeString(root.resolve("baseline"), text), root);
  }

  private Baseline.Match match(Path file, Finding... findings) {
    return baseline.match(file, new Report(List.of(findings), List.of()), Settings.DEFAULTS);
  }

  private Finding finding(String subject, int line) {
    return finding(subject, line, Severity.ERROR);
  }

  private Finding finding(String subject, int line, Severity severity) {
    return new Finding(
        "ShallowCopy",
        severity,
        new Place(source.toUri(), line, line, line),
        "A#clone()",
        subject,
        "shared",
        List.of(),
        List.of());
  }
}
