package dev.borrowcheck.measure.accuracy;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.run.Reported;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoringTest {
  private static final Library LIBRARY = new Library("lib", "1", Path.of("src"), List.of(), 0);

  @TempDir Path folder;

  @Test
  void readsBothRivalsReportsAndNotJavacsOwn() {
    List<RivalsCommand.Report> reports =
        RivalsCommand.Report.allIn(
            """
            /src/a/A.java:7: warning: [MissingOverride] run implements a method
            /src/a/A.java:8: warning: [removal] stop() is deprecated
            a/BigA.java:3:9 EI: a.BigA.get() may expose its state (M)
            """);
    assertThat(reports.stream().map(report -> report.covers("a/A.java", 7)))
        .containsExactly(true, false)
        .inOrder();
    assertThat(reports.get(1).covers("a/BigA.java", 9)).isTrue();
    assertThat(reports.get(1).covers("a/BigA.java", 10)).isFalse();
  }

  @Test
  void precisionCountsOnlyLabelledFindingsThatStillOccur() throws IOException {
    Labels labels =
        labels(
            "# a comment",
            "lib\tA.java:1\tShallowCopy\ttrue\tshares its list",
            "lib\tA.java:2\tShallowCopy\tfalse\tnever changed",
            "lib\tA.java:9\tShallowCopy\tfalse\tno longer reported");
    assertThat(labels.precision(sightings(1, 3))).isEqualTo("1/2 (50.0%)");
    assertThat(labels.unlabelled(sightings(1, 3))).isEqualTo(sightings(3, 3));
  }

  @Test
  void aLabelWithoutAReasonIsRefusedWithItsLine() {
    IOException refusal =
        assertThrows(IOException.class, () -> labels("", "lib\tA.java:1\tShallowCopy\ttrue"));
    assertThat(refusal).hasMessageThat().contains("labels.tsv:2:");
  }

  @Test
  void aSecondLabelForOneFindingIsRefused() {
    String label = "lib\tA.java:1\tShallowCopy\ttrue\twhy";
    assertThat(assertThrows(IOException.class, () -> labels(label, label)))
        .hasMessageThat()
        .contains("already has a label");
  }

  @Test
  void theSampleDependsOnTheSeedAndSurvivesTheLossOfOtherFindings() {
    List<Sighting> sample = Sighting.sample(sightings(1, 400), 100, 1);
    assertThat(sample).hasSize(100);
    assertThat(Sighting.sample(sightings(1, 400), 100, 2)).isNotEqualTo(sample);
    assertThat(Sighting.sample(sightings(1, 300), 100, 1))
        .containsAtLeastElementsIn(
            sample.stream().filter(each -> each.finding().line() <= 300).toList());
  }

  @Test
  void aDifferenceCountsRepeats() {
    assertThat(Difference.between(List.of("a", "a", "b"), List.of("a", "b", "c")))
        .isEqualTo(new Difference(List.of("a"), List.of("c"), 2));
  }

  private Labels labels(String... lines) throws IOException {
    return new Labels(Files.write(folder.resolve("labels.tsv"), List.of(lines)));
  }

  private static List<Sighting> sightings(int firstLine, int lastLine) {
    return IntStream.rangeClosed(firstLine, lastLine)
        .mapToObj(
            line ->
                new Reported(
                    "A.java",
                    line,
                    "warning",
                    "ShallowCopy",
                    "A#copy()",
                    "f",
                    "m",
                    List.of(),
                    false))
        .map(finding -> new Sighting(LIBRARY, finding))
        .toList();
  }
}
