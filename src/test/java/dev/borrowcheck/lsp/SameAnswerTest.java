package dev.borrowcheck.lsp;

import static java.util.stream.Collectors.joining;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.SameAnswer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The command line and the editor agree, however much of the module they have as source. */
final class SameAnswerTest extends EditorTestCase {
  private static final String SIBLING = "sinks/classes";
  private static final String OUTPUT = "plans/classes";

  private SameAnswer answer;

  @BeforeEach
  void build() throws IOException {
    answer = SameAnswer.copyTo(folder);
    answer.compile("sinks", SIBLING, SIBLING);
    answer.compile("plans", OUTPUT, SIBLING);
  }

  @Test
  void aWholeCompile() {
    answer.isIn(check(folder.resolve("plans/src"), SIBLING));
  }

  @Test
  void aWholeCompileOfNamedModules() {
    answer.folder().write("sinks/src/module-info.java", "module sinks { exports sinks; }");
    answer.folder().write("plans/src/module-info.java", "module plans { requires sinks; }");
    answer.compile("sinks", SIBLING, SIBLING);
    answer.isIn(check(folder.resolve("plans/src"), SIBLING));
  }

  @Test
  void eachFileAgainstTheOutputFolder() {
    answer.isIn(checkEachFile(OUTPUT, SIBLING));
  }

  @Test
  void eachFileAgainstItsOwnJar() {
    answer.pack(OUTPUT, "plans.jar");
    answer.isIn(checkEachFile("plans.jar", SIBLING));
  }

  @Test
  void theEditor() throws Exception {
    editor.start(folder, Map.of("classpath", List.of(OUTPUT, SIBLING)));
    StringBuilder shown = new StringBuilder();
    for (Path file : answer.sources("plans")) {
      Tab tab = editor.open(file.toUri().toString(), Files.readString(file));
      tab.diagnostics().forEach(diagnostic -> shown.append(asJavacWould(file, diagnostic)));
      tab.close();
    }
    answer.isIn(shown.toString());
  }

  private static String asJavacWould(Path file, Diagnostic diagnostic) {
    return "%s:%d: %s: [%s]\n"
        .formatted(
            file,
            diagnostic.getRange().getStart().getLine() + 1,
            diagnostic.getSeverity().name().toLowerCase(Locale.ROOT),
            diagnostic.getCode().getLeft());
  }

  private String checkEachFile(String... classPath) {
    return answer.sources("plans").stream().map(file -> check(file, classPath)).collect(joining());
  }

  private String check(Path path, String... classPath) {
    String entries =
        Stream.of(classPath).map(answer.folder()::name).collect(joining(File.pathSeparator));
    return Run.borrowcheck(
            "check", "--no-cache", "--hints", "--fail-on=never", "-cp", entries, path.toString())
        .exits(0)
        .out();
  }
}
