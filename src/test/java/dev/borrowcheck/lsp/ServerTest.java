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
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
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
  void aPlainEditorGetsPlainTextAndOnlyCommands() throws Exception {
    editor.start(folder, Map.of(), new ClientCapabilities());
    Tab tab = openTally(TALLY);
    Diagnostic escape = tab.diagnostics().get(0);
    assertThat(escape.getMessage()).contains("\nnote: ");
    assertThat(escape.getCodeDescription()).isNull();
    assertThat(
            tab.offers(escape.getRange()).stream()
                .map(offer -> offer.getLeft().getCommand())
                .toList())
        .containsExactly(Commands.EXPLAIN);
    assertThat(tab.hover(escape.getRange().getStart()).getContents().getRight().getValue())
        .startsWith(ESCAPE + ": ");
    assertThat(editor.registrations).isEmpty();
  }

  @Test
  void aFixIsACommandWhereActionsCannotHoldEdits() throws Exception {
    var workspace = new WorkspaceClientCapabilities();
    workspace.setApplyEdit(true);
    editor.start(folder, Map.of(), new ClientCapabilities(workspace, null, null));
    Tab tab = openTally(TALLY);
    Command fix = tab.offers(tab.diagnostics().get(0).getRange()).get(0).getLeft();
    editor.execute(fix);
    tab.apply(next(editor.edits).getChanges().get(tab.uri));
    assertThat(tab.diagnostics()).isEmpty();
    assertThat(assertThrows(ExecutionException.class, () -> editor.execute(fix)))
        .hasMessageThat()
        .contains("the text has changed");
  }

  @Test
  void exitsWhenTheEditorsProcessEnds() throws Exception {
    Process owner = new ProcessBuilder("git", "hash-object", "--stdin").start();
    InitializeParams params = new InitializeParams();
    params.setProcessId((int) owner.pid());
    await(editor.server.initialize(params));
    owner.destroy();
    assertThat(await(editor.exitStatus)).isEqualTo(1);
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
    var params = new ExecuteCommandParams(Commands.EXPLAIN, List.of("../Nothing"));

    var refusal =
        assertThrows(
            ExecutionException.class,
            () -> await(editor.server.getWorkspaceService().executeCommand(params)));

    assertThat(refusal).hasMessageThat().contains("the name of a check");
  }
}
