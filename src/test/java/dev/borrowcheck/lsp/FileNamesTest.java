package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.await;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InitializeParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which an editor names a file or its workspace. */
final class FileNamesTest extends EditorTestCase {
  @ParameterizedTest
  @ValueSource(strings = {"file://localhost", "FILE://", "file:"})
  void everySpellingOfAFileUriFindsTheNeighbours(String prefix) throws Exception {
    Path project = folder.resolve("[a] {b}|100%");
    write(project.resolve("util/Pruner.java"), PRUNER);
    editor.start(folder, Map.of());
    assertThat(codes(editor.open(prefix + project + "/shop/Sweep.java", SWEEP).diagnostics()))
        .containsExactly(MUTATION);
  }

  @Test
  void twoSpellingsAreOneDocument() throws Exception {
    editor.start(folder, Map.of());
    Tab tab = editor.open(folder.resolve("plus+/Tally.java"), TALLY);
    Tab same = editor.respelled(tab.uri.replace("+", "%2B"), TALLY);
    assertThat(same.actions(tab.diagnostics().get(0).getRange())).isNotEmpty();
    same.close();
    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void aLinkedFileKeepsItsOwnNameAndItsUnsavedText() throws Exception {
    Path link = Files.createDirectories(folder.resolve("util")).resolve("Pruner.java");
    Files.createSymbolicLink(link, write(folder.resolve("store/blob"), HARMLESS_PRUNER));
    editor.start(folder, Map.of());
    assertThat(editor.open(link.toUri().toString(), PRUNER).diagnostics()).isEmpty();
    assertThat(codes(editor.open(folder.resolve("shop/Sweep.java"), SWEEP).diagnostics()))
        .containsExactly(MUTATION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"real/borrowcheck.properties", "real/src/borrowcheck.properties"})
  void aLinkedWorkspaceKeepsItsConfigurationAndItsEvidence(String configuration) throws Exception {
    write(folder.resolve(configuration), "severity." + MUTATION + " = warning");
    write(folder.resolve("real/src/util/Pruner.java"), PRUNER);
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real/src"));
    editor.start(link, Map.of());
    Diagnostic found = editor.open(link.resolve("shop/Sweep.java"), SWEEP).diagnostics().get(0);
    assertThat(found.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    assertThat(
            found.getRelatedInformation().stream()
                .map(note -> note.getLocation().getUri())
                .toList())
        .contains(link.resolve("util/Pruner.java").toUri().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @SuppressWarnings("deprecation") // What older editors send.
  void aRootAloneIsTheWorkspace(boolean asUri) throws Exception {
    write(folder.resolve("lib/util/Pruner.java"), PRUNER);
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of());
    params.setRootUri(asUri ? folder.toUri().toString() : null);
    params.setRootPath(asUri ? null : folder.toString());
    params.setInitializationOptions(Map.of("sourcepath", List.of("lib")));
    await(editor.server.initialize(params));
    assertThat(codes(editor.open(folder.resolve("src/shop/Sweep.java"), SWEEP).diagnostics()))
        .containsExactly(MUTATION);
  }
}
