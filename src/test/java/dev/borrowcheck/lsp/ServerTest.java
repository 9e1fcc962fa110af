package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.await;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.next;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ServerTest extends EditorTestCase {
  @Test
  void exitsWithZeroAfterAShutdown() throws Exception {
    editor.start(folder, Map.of());

    await(editor.server.shutdown());
    editor.server.exit();

    assertThat(await(editor.exitStatus)).isEqualTo(0);
  }

  @Test
  void exitsWithOneWhenTheEditorGoesAway() throws Exception {
    editor.start(folder, Map.of());

    editor.disconnect();

    assertThat(await(editor.exitStatus)).isEqualTo(1);
  }

  @Test
  void aPlainEditorGetsEvidenceAsTextAndEditsWithoutVersions() throws Exception {
    editor.start(folder, Map.of(), new ClientCapabilities());
    Tab tab = openTally(TALLY);

    Diagnostic escape = tab.diagnostics().get(0);

    assertThat(escape.getMessage()).contains("\nnote: ");
    assertThat(tab.actions(escape.getRange()).get(0).getEdit().getChanges()).containsKey(tab.uri);
  }

  @ParameterizedTest
  @CsvSource({
    "classPath, lib, did you mean 'classpath'?",
    "runBuild, yes, expected one of ask",
    "release, new, release must be a number"
  })
  void aBadSettingIsNamedAndIgnored(String name, String value, String cause) throws Exception {
    editor.start(folder, Map.of(name, value));

    assertThat(next(editor.messages).getMessage()).contains(cause);
    assertThat(codes(openTally(TALLY).diagnostics())).containsExactly(ESCAPE);
  }

  @Test
  void aReleaseThatTheJdkLacksIsNamed() throws Exception {
    editor.start(folder, Map.of("release", 999));

    assertThat(openTally(TALLY).awaitCodes(NOT_CHECKED).get(0).getMessage())
        .contains("release version 999 not supported");
  }

  @Test
  void refusesToExplainWhatIsNoCheck() throws Exception {
    editor.start(folder, Map.of());
    var params = new ExecuteCommandParams(Actions.EXPLAIN, List.of("../Nothing"));

    var refusal =
        assertThrows(
            ExecutionException.class,
            () -> await(editor.server.getWorkspaceService().executeCommand(params)));

    assertThat(refusal).hasMessageThat().contains("the name of a check");
  }
}
