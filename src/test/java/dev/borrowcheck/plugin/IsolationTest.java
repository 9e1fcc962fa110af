package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Symtab;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several compilations in one JVM, as in a build daemon. */
class IsolationTest {
  @TempDir Path path;

  private record Compiled(List<String> messages, WeakReference<Object> symbols) {}

  @Test
  void compilationsShareNothing() {
    String safe = Samples.REGISTRY.replace("counts.keySet()", "Set.copyOf(counts.keySet())");
    CompletableFuture<Compiled> buggy =
        CompletableFuture.supplyAsync(() -> compile("a", Samples.REGISTRY));
    assertThat(compile("b", safe).messages()).isEmpty();
    assertThat(buggy.join().messages()).hasSize(1);
    assertThat(compile("c", Samples.REGISTRY, "-XepDisableAllChecks").messages()).isEmpty();
    assertThat(compile("d", Samples.REGISTRY).messages()).isEqualTo(buggy.join().messages());
  }

  @Test
  void aFinishedCompilationCanBeCollected() throws InterruptedException {
    Compiled compiled = compile("a", Samples.REGISTRY);
    assertThat(compiled.messages()).hasSize(1);
    for (int i = 0; i < 20 && compiled.symbols().get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertThat(compiled.symbols().get()).isNull();
  }

  private Compiled compile(String name, String source, String... flags) {
    Folder folder = new Folder(path.resolve(name));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  diagnostics,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjects(folder.write("Registry.java", source)));
      new BorrowCheckPlugin().init(task, flags);
      // Nearly every tree, type and symbol leads to the type Object.
      Object objectType = Symtab.instance(((BasicJavacTask) task).getContext()).objectType;
      task.call();
      return new Compiled(
          diagnostics.getDiagnostics().stream()
              .map(found -> found.getMessage(Locale.ROOT))
              .toList(),
          new WeakReference<>(objectType));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
