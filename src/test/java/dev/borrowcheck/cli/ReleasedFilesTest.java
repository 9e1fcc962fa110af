package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.borrowcheck.testing.Folder;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.1.0 wrote and read still works. */
class ReleasedFilesTest {
  private static final Folder RELEASE = new Folder(Path.of("../test-data/released/0.1.0"));
  private static final Folder PROJECT = new Folder(RELEASE.path().resolve("project"));

  @Test
  void itsConfigurationModelAndBaselineOpenWhole() {
    assertThat(PROJECT.borrowcheck("check").exits(0).out().strip())
        .isEqualTo("No findings in 2 files; 2 findings accepted by the baseline.");
    assertThat(PROJECT.borrowcheck("check", "--baseline=none").findings())
        .contains("Till.java:10 warning UseAfterMove");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "sarif"})
  void everyFieldOfItsReportIsStillWritten(String format) {
    String report = PROJECT.borrowcheck("check", "--baseline=none", "--format", format).out();
    assertThat(fields("", JsonParser.parseString(report)).toList())
        .containsAtLeastElementsIn(
            fields("", JsonParser.parseString(RELEASE.read("report." + format)))
                .distinct()
                .toList());
  }

  /** The path of each value, without the indices of arrays. */
  private static Stream<String> fields(String path, JsonElement json) {
    if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .flatMap(field -> fields(path + "/" + field.getKey(), field.getValue()));
    }
    return json.isJsonArray()
        ? json.getAsJsonArray().asList().stream().flatMap(item -> fields(path, item))
        : Stream.of(path);
  }
}
