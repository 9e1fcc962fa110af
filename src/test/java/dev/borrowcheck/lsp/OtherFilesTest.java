package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.next;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.Registration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A document's findings follow the files that it uses, however those change. */
final class OtherFilesTest extends EditorTestCase {
  private Path pruner;

  @BeforeEach
  void start() throws Exception {
    pruner = folder.resolve("util/Pruner.java");
    editor.start(folder, Map.of());
  }

  @Test
  void aCompileErrorInAnotherFileIsNamed() throws Exception {
    write(pruner, PRUNER.replace("names.remove", "nope(); names.remove"));
    assertThat(openSweep().awaitCodes(NOT_CHECKED).get(0).getMessage())
        .contains("Pruner.java:7: cannot find symbol");
  }

  @Test
  void theEditorIsAskedToWatchSources() throws Exception {
    Registration watcher = next(editor.registrations);
    assertThat(watcher.getMethod()).isEqualTo("workspace/didChangeWatchedFiles");
    assertThat(watcher.getRegisterOptions().toString()).contains("**/*.java");
  }

  @Test
  void aFileThatAppearsOrChangesOnDiskIsSeenThoughTheEditorSaysNothing() throws Exception {
    Tab sweep = openSweep();
    sweep.awaitCodes(NOT_CHECKED);
    write(pruner, PRUNER);
    sweep.awaitCodes(MUTATION);
    write(pruner, HARMLESS_PRUNER);
    sweep.awaitCodes();
  }

  @Test
  void aRestoredBufferTakesThePlaceOfItsFile() throws Exception {
    write(pruner, PRUNER);
    Tab sweep = openSweep();
    sweep.awaitCodes(MUTATION);
    editor.open(pruner.toUri().toString(), HARMLESS_PRUNER);
    sweep.awaitCodes();
  }

  @Test
  void anOpenFileThatIsNotOnDiskIsSeen() throws Exception {
    editor.open(pruner.toUri().toString(), PRUNER);
    assertThat(codes(openSweep().diagnostics())).containsExactly(MUTATION);
  }

  private Tab openSweep() throws IOException {
    return editor.open(folder.resolve("shop/Sweep.java"), SWEEP);
  }
}
