package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.textAt;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DiagnosticsTest extends EditorTestCase {
  @BeforeEach
  void start() throws Exception {
    editor.start(folder, Map.of());
  }

  @Test
  void showsAFindingWithItsEvidenceOnOpen() throws Exception {
    Tab tab = openTally(TALLY);

    List<Diagnostic> found = tab.diagnostics();

    assertThat(codes(found)).containsExactly(ESCAPE);
    Diagnostic escape = found.get(0);
    assertThat(escape.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(escape.getMessage()).contains("'counts'");
    assertThat(textAt(TALLY, escape.getRange())).isEqualTo("return counts.keySet();");
    Location evidence = escape.getRelatedInformation().get(0).getLocation();
    assertThat(evidence.getUri()).isEqualTo(tab.uri);
    assertThat(textAt(TALLY, evidence.getRange())).contains("counts.merge");
  }

  @Test
  void followsUnsavedEditsAndClearsOnClose() throws Exception {
    Tab tab = openTally(TALLY.replace("counts.keySet()", "Set.of()"));
    assertThat(tab.diagnostics()).isEmpty();

    tab.type(TALLY);
    assertThat(codes(tab.diagnostics())).containsExactly(ESCAPE);

    tab.close();
    assertThat(tab.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsUtf16UnitsWhateverTheLineEnds(String lineEnd) throws Exception {
    String text = TALLY.replace("    return counts", "\t/*😀é*/return counts");

    Tab tab = openTally(text.replace("\n", lineEnd));

    assertThat(tab.diagnostics().get(0).getRange())
        .isEqualTo(new Range(new Position(18, 8), new Position(18, 31)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return \"text\";",
        "return missing(Unknown.VALUE);",
        "return 0",
        "return counts.",
        "return \"open;",
        "return (1 + ;",
        "if (true) { return 0;",
        "int unset; return unset;"
      })
  void keepsReportingBesideBrokenCodeAndSaysSo(String broken) throws Exception {
    Tab tab = openTally(TALLY.replace("return 0;", broken));

    List<Diagnostic> found = tab.diagnostics();

    assertThat(codes(found)).containsExactly(ESCAPE, NOT_CHECKED);
    assertThat(found.get(1).getSeverity()).isEqualTo(DiagnosticSeverity.Information);
    assertThat(found.get(1).getMessage()).startsWith("Code with compile errors is not checked");
  }

  @Test
  void survivesEveryStageOfTypingAFile() throws Exception {
    Tab tab = openTally("");
    assertThat(tab.diagnostics()).isEmpty();
    for (int length = 5; length < TALLY.length() - 2; length += 29) {
      tab.type(TALLY.substring(0, length));
      for (Diagnostic diagnostic : tab.diagnostics()) {
        assertThat(diagnostic.getMessage()).doesNotContain("failed");
      }
    }
    tab.type(TALLY);
    assertThat(codes(tab.diagnostics())).containsExactly(ESCAPE);
  }

  @Test
  void publishesNothingForVersionsThatWereTypedOver() throws Exception {
    Tab tab = openTally(TALLY);
    tab.diagnostics();

    for (int i = 1; i <= 50; i++) {
      tab.type(TALLY.replace("return 0", "return " + i));
    }

    int stale = 0;
    while (tab.nextPublished().getVersion() != tab.version) {
      stale++;
    }
    // A stall of the test's own thread is a pause in typing, so a few may get through.
    assertThat(stale).isLessThan(10);
  }

  @Test
  void takesAChangeToARangeAndOneThatChangesNothing() throws Exception {
    Tab tab = openTally(TALLY);
    Range escape = tab.diagnostics().get(0).getRange();
    tab.send(List.of());
    assertThat(codes(tab.diagnostics())).containsExactly(ESCAPE);
    tab.send(List.of(new TextDocumentContentChangeEvent(escape, "return Set.of();")));
    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void checksABufferThatHasNoFile() throws Exception {
    Tab tab = editor.open("untitled:Untitled-1", TALLY);

    assertThat(codes(tab.diagnostics())).containsExactly(ESCAPE);
  }

  @Test
  void answersUnderTheEditorsOwnNameForAFile() throws Exception {
    Path real = write(folder.resolve("real dir/shop/Tally.java"), TALLY).getParent().getParent();
    Path link = Files.createSymbolicLink(folder.resolve("my link"), real);

    Tab tab = editor.open("file://" + link + "/shop/Tally.java", TALLY);

    Diagnostic escape = tab.diagnostics().get(0);
    assertThat(escape.getRelatedInformation().get(0).getLocation().getUri()).isEqualTo(tab.uri);
  }

  @Test
  void aMethodThatIsTooLargeIsNamedHereAndWhereItIsCalled() throws Exception {
    String huge =
        "for (String each : names) names.remove(each);\n" + "names.size();".repeat(40_000);
    Tab pruner =
        editor.open(
            folder.resolve("util/Pruner.java"), PRUNER.replace("names.remove(name);", huge));
    Tab sweep = editor.open(folder.resolve("shop/Sweep.java"), SWEEP);

    Diagnostic here = pruner.awaitCodes(NOT_CHECKED).get(0);
    Diagnostic atCaller = sweep.awaitCodes(NOT_CHECKED).get(0);

    assertThat(textAt(pruner.text, here.getRange())).isEqualTo("prune");
    assertThat(textAt(SWEEP, atCaller.getRange())).isEqualTo("package shop;");
    assertThat(atCaller.getMessage()).contains("util.Pruner#prune");
  }
}
