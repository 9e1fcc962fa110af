package dev.borrowcheck.fixes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.FixedForm;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moves the callers under {@code test-data/fixes/views} into scopes, and runs them. */
class ViewsTest {
  private static final Path FOLDER = Source.TEST_DATA.resolve("fixes/views");

  @ParameterizedTest
  @CsvSource({"with, Lambdas", "borrow, Refs"})
  void movedCallersReadWellAndRunAsBefore(String verb, String form) throws Exception {
    Source source = read("Movable");
    FixedForm fixed =
        FixedForm.of(
            source,
            Javac.check(source),
            fix -> fix.view() && fix.title().contains(" with " + verb));
    Path kept = FOLDER.resolve("Movable." + form + ".java");
    if (Boolean.getBoolean("fixtures.rewrite")) {
      Files.writeString(kept, fixed.source().text());
    }

    assertThat(fixed.problems()).isEmpty();
    assertThat(fixed.source().text()).isEqualTo(Source.read(kept).text());
    for (Programs programs : List.of(new Programs(source), new Programs(fixed.source()))) {
      for (String name : programs.names()) {
        assertWithMessage(name).that(programs.failureOf(name)).isNull();
      }
    }
  }

  @Test
  void everyMovableCallerGetsAView() throws Exception {
    Source source = read("Movable");

    assertThat(
            Javac.check(source).stream()
                .filter(finding -> finding.fixes().stream().noneMatch(Fix::view))
                .map(ViewsTest::obstacle)
                .toList())
        .isEmpty();
  }

  /** A comment above each class gives the reason. */
  @Test
  void theCopyNamesTheCallerThatPreventsAView() throws Exception {
    Source source = read("Obstacles");
    List<String> stated =
        Pattern.compile("// no view: (.+)")
            .matcher(source.text())
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(
            Javac.check(source).stream()
                .filter(
                    finding ->
                        finding.check().equals("GuardedStateEscape")
                            && finding.member().endsWith("#names()"))
                .map(ViewsTest::obstacle)
                .toList())
        .containsExactlyElementsIn(stated)
        .inOrder();
  }

  private static String obstacle(Finding finding) {
    return finding.fixes().stream()
        .map(Fix::noView)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("nothing in " + finding.member());
  }

  private static Source read(String name) throws IOException {
    return Programs.read(FOLDER.resolve(name + ".java"));
  }
}
