package dev.borrowcheck.lsp;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.javac.Analysis;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

final class CompilerTest {
  @Test
  void theAnalysisStopsWhenTheTextChangesAfterAttribution() {
    Document document = Document.of("untitled:1", 1, EditorTestCase.TALLY);
    AtomicBoolean stale = new AtomicBoolean();
    Function<Compiler.Attributed, Report> analyse =
        attributed -> {
          stale.set(true);
          return new Analysis(attributed.javac().getContext(), Settings.DEFAULTS)
              .check(attributed.unit());
        };

    try (Compiler compiler = new Compiler(CompilerOptions.DEFAULTS, new WatchedFiles())) {
      assertThrows(
          CancellationException.class,
          () -> compiler.attribute(document, Map.of(), stale::get, analyse));
    }
  }
}
