package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonParser;
import dev.borrowcheck.lsp.EditorSettings.RunBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class EditorSettingsTest {
  private static final EditorSettings ALWAYS =
      new EditorSettings(List.of(), List.of(), null, RunBuild.ALWAYS, null);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {trace: {server: off}, javaHome: x, runBuild: never} | NEVER  | 0
      {trace: {server: off}}                               | ALWAYS | 0
      {colour: red, runBuild: never, release: new}         | NEVER  | 2
      {colour: red, runBuild: always}                      | ALWAYS | 1
      {runbuild: never}                                    | ASK    | 1
      {runBuild: false}                                    | ASK    | 1
      """)
  void aBadSettingNeitherDiscardsTheOthersNorLetsMavenRun(
      String sent, RunBuild runBuild, int refused) {
    List<String> complaints = new ArrayList<>();
    assertThat(
            ALWAYS.with(JsonParser.parseString(sent).getAsJsonObject(), complaints::add).runBuild())
        .isEqualTo(runBuild);
    assertThat(complaints).hasSize(refused);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}             | ''            | true
      {}             | hints = false | false
      {hints: true}  | hints = false | true
      {hints: false} | hints = true  | false
      """)
  void hintsAreShownUnlessTheEditorOrElseTheProjectSaysNo(
      String sent, String configuration, boolean shown, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("borrowcheck.properties"), configuration);
    EditorSettings settings =
        ALWAYS.with(JsonParser.parseString(sent).getAsJsonObject(), cause -> {});
    assertThat(Policy.of(folder.resolve("A.java"), settings, new WatchedFiles()).settings().hints())
        .isEqualTo(shown);
  }
}
