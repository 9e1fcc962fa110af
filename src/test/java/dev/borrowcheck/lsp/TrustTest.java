package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.next;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Question;
import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The project's wrapper script stands for its build: it leaves a mark, and fails. */
@DisabledOnOs(OS.WINDOWS)
final class TrustTest extends EditorTestCase {
  private Path project;
  private Path mark;

  @BeforeEach
  void createProject() throws IOException {
    project = folder.resolve("project");
    mark = project.resolve("ran");
    write(project.resolve("pom.xml"), "<project/>");
    String script = "#!/bin/sh\ntouch ran\necho '[ERROR] no such parent'\nexit 1\n";
    assertThat(write(project.resolve("mvnw"), script).toFile().setExecutable(true)).isTrue();
  }

  @Test
  void theBuildWaitsForAYesAndItsFailureIsShown() throws Exception {
    editor.start(project, Map.of());
    Tab tab = open(TALLY);

    Question question = next(editor.questions);
    assertThat(question.text()).contains(project.toRealPath().toString());
    assertThat(codes(tab.diagnostics())).containsExactly(ESCAPE);
    assertThat(Files.exists(mark)).isFalse();

    question.answer().complete(new MessageActionItem("Run Maven"));
    assertThat(next(editor.messages).getMessage()).contains("no such parent");
    assertThat(Files.exists(mark)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNoOrAClosedQuestionIsFinal(boolean answered) throws Exception {
    editor.start(project, Map.of());
    Tab tab = open("import org.library.Missing;");

    next(editor.questions)
        .answer()
        .complete(answered ? new MessageActionItem(Builds.DO_NOT_RUN) : null);
    tab.awaitDiagnostics(found -> found.get(0).getMessage().contains("Maven was not allowed"));
    write(project.resolve("pom.xml"), "<project></project>");
    tab.type(TALLY);
    tab.awaitCodes(ESCAPE);

    assertThat(editor.questions).isEmpty();
    assertThat(Files.exists(mark)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"runBuild, never", "classpath, ."})
  void someSettingsRuleMavenOut(String name, String value) throws Exception {
    editor.start(project, Map.of(name, value));

    assertThat(codes(open(TALLY).diagnostics())).containsExactly(ESCAPE);
    assertThat(editor.questions).isEmpty();
    assertThat(Files.exists(mark)).isFalse();
  }

  @Test
  void aTrustedBuildRunsUnaskedAndAgainWhenItsPomChanges() throws Exception {
    editor.start(project, Map.of("runBuild", "always"));
    open(TALLY);
    next(editor.messages);
    Files.delete(mark);

    write(project.resolve("pom.xml"), "<project></project>");

    next(editor.messages);
    assertThat(Files.exists(mark)).isTrue();
    assertThat(editor.questions).isEmpty();
  }

  @Test
  void trustInTheWorkspaceDoesNotCoverAFileFromElsewhere() throws Exception {
    editor.start(Files.createDirectory(folder.resolve("mine")), Map.of("runBuild", "always"));

    open(TALLY).diagnostics();

    assertThat(editor.questions).hasSize(1);
    assertThat(Files.exists(mark)).isFalse();
  }

  @Test
  void aFolderThatLeavesTheWorkspaceLosesItsTrust() throws Exception {
    editor.start(project, Map.of("runBuild", "always"));
    open(TALLY);
    next(editor.messages);
    Files.delete(mark);
    var removed = List.of(new WorkspaceFolder(project.toUri().toString(), "project"));
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(List.of(), removed)));
    // Its answer shows that the server has read the notification.
    editor.execute(Commands.explain(ESCAPE));
    write(project.resolve("pom.xml"), "<project></project>");
    next(editor.questions);
    assertThat(Files.exists(mark)).isFalse();
  }

  private Tab open(String text) throws IOException {
    return editor.open(project.resolve("src/main/java/shop/Tally.java"), text);
  }
}
