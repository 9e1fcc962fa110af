package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.junit.jupiter.api.Test;

/** Where the classes that a document refers to come from. */
final class OtherClassesTest extends EditorTestCase {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @Test
  void aLoneFileSeesTheSourcesAroundItAndTheirUnsavedEdits() throws Exception {
    editor.start(folder, Map.of());
    Tab pruner = editor.open(folder.resolve("src/util/Pruner.java"), PRUNER);
    Tab sweep = openSweep();
    assertThat(codes(sweep.diagnostics())).containsExactly(MUTATION);

    pruner.type(HARMLESS_PRUNER);
    sweep.awaitCodes();

    pruner.close();
    sweep.awaitCodes(MUTATION);
  }

  @Test
  void anExplicitClassPathIsReadAgainWhenAJarChanges() throws Exception {
    jar(PRUNER);
    editor.start(folder, Map.of("classpath", List.of("lib/*")));
    Tab sweep = openSweep();
    assertThat(codes(sweep.diagnostics())).containsExactly(MUTATION);

    jar(HARMLESS_PRUNER);
    sweep.type(SWEEP + "\n");

    assertThat(sweep.diagnostics()).isEmpty();
  }

  @Test
  void theNewerOfAClassAndItsSourceCountsAndUnsavedTextIsNewest() throws Exception {
    Path compiled = compile(PRUNER).resolve("util/Pruner.class");
    Path source = write(folder.resolve("src/util/Pruner.java"), HARMLESS_PRUNER);
    Files.setLastModifiedTime(source, LONG_AGO);
    editor.start(folder, Map.of("classpath", "classes"));
    Tab sweep = openSweep();
    assertThat(codes(sweep.diagnostics())).containsExactly(MUTATION);

    Tab pruner = editor.open(source.toUri().toString(), HARMLESS_PRUNER);
    pruner.type(HARMLESS_PRUNER + "\n");
    sweep.awaitCodes();
    pruner.close();
    sweep.awaitCodes(MUTATION);

    Files.setLastModifiedTime(compiled, FileTime.fromMillis(LONG_AGO.toMillis() / 2));
    sweep.type(SWEEP + "\n");
    assertThat(sweep.diagnostics()).isEmpty();
  }

  @Test
  void aDocumentHidesItsOwnOldClass() throws Exception {
    compile(PRUNER);
    editor.start(folder, Map.of("classpath", "classes"));
    String loop = "void all(List<String> l) { for (String s : l) prune(l, s); }\n  public static";

    Tab tab =
        editor.open(
            folder.resolve("src/util/Pruner.java"), HARMLESS_PRUNER.replace("public static", loop));

    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void aMissingEntryIsNamedAndNewSettingsApplyAtOnce() throws Exception {
    compile(PRUNER);
    editor.start(folder, Map.of("classpath", "clases"));
    Tab sweep = openSweep();
    assertThat(sweep.awaitCodes(NOT_CHECKED).get(0).getMessage()).contains("'clases'");

    var settings = Map.of("borrowcheck", Map.of("classpath", "classes"));
    editor
        .server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(settings));

    sweep.awaitCodes(MUTATION);
  }

  @Test
  void aModuleDeclarationDoesNotGetInTheWay() throws Exception {
    editor.start(folder, Map.of());
    write(folder.resolve("src/util/Pruner.java"), PRUNER);
    Tab module = editor.open(folder.resolve("src/module-info.java"), "module m { requires gone; }");

    assertThat(module.diagnostics()).isEmpty();
    assertThat(codes(openSweep().diagnostics())).containsExactly(MUTATION);
  }

  private Tab openSweep() throws IOException {
    return editor.open(folder.resolve("src/shop/Sweep.java"), SWEEP);
  }

  private Path compile(String pruner) throws IOException {
    Path classes = folder.resolve("classes");
    run("javac", "-d", classes.toString(), write(folder.resolve("Pruner.java"), pruner).toString());
    return classes;
  }

  private void jar(String pruner) throws IOException {
    Path jar = Files.createDirectories(folder.resolve("lib")).resolve("util.jar");
    run("jar", "cf", jar.toString(), "-C", compile(pruner).toString(), ".");
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isEqualTo(0);
  }
}
