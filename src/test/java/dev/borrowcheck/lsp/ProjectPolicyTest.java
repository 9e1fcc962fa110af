package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.next;
import static dev.borrowcheck.lsp.FakeEditor.textAt;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.cli.Main;
import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor follows the project's configuration and baseline, with no edit to prompt it. */
final class ProjectPolicyTest extends EditorTestCase {
  private Path configuration;
  private Tab tab;

  @BeforeEach
  void start() throws Exception {
    configuration = write(folder.resolve("borrowcheck.properties"), "");
    editor.start(folder, Map.of());
    tab = openTally(TALLY);
    tab.awaitCodes(ESCAPE);
  }

  @Test
  void severitiesAndExcludesApply() throws Exception {
    write(configuration, "severity." + ESCAPE + " = warning");
    assertThat(tab.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);

    write(configuration, "excludes = shop/**");
    tab.awaitCodes();
  }

  @Test
  void aBaselineFromTheCommandLineHidesOldFindingsOnly() throws Exception {
    String baseline = folder.resolve("borrowcheck-baseline.txt").toString();
    PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
    assertThat(Main.run(quiet, quiet, "baseline", "--output", baseline, folder.toString()))
        .isEqualTo(0);
    tab.awaitCodes();

    tab.type(TALLY.replace("int scratch", "synchronized Map<?, ?> all").replace("0;", "counts;"));

    List<Diagnostic> found = tab.diagnostics();
    assertThat(codes(found)).containsExactly(ESCAPE);
    assertThat(textAt(tab.text, found.get(0).getRange())).isEqualTo("return counts;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          borrowcheck.properties   | strikt = true           | did you mean 'strict'?
          borrowcheck.properties   | models = absent.txt     | absent.txt
          borrowcheck-baseline.txt | borrowcheck-baseline 99 | newer than this BorrowCheck
          """)
  void aBadFileIsShownUntilItIsMended(String name, String content, String cause) throws Exception {
    Path bad = write(folder.resolve(name), content);

    assertThat(tab.awaitCodes(NOT_CHECKED).get(0).getMessage()).contains(cause);
    assertThat(next(editor.messages).getMessage()).contains(cause);
    tab.type(TALLY + "\n");
    tab.awaitCodes(NOT_CHECKED);
    assertThat(editor.messages).isEmpty();

    Files.delete(bad);
    tab.awaitCodes(ESCAPE);
  }
}
