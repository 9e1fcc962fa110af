package dev.borrowcheck.lsp;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.FixDemand;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

final class CompilerTest {
  @Test
  void theAnalysisStopsWhenTheTextChangesAfterAttribution() {
    Document document = Document.of("untitled:1", 1, EditorTestCase.TALLY);
    AtomicBoolean stale = new AtomicBoolean();
    try (Compiler compiler = new Compiler(CompilerOptions.DEFAULTS, new WatchedFiles());
        Session session =
            Session.forEdits(compiler, Settings.DEFAULTS, document, Map.of(), stale::get)) {
      stale.set(true);
      assertThrows(CancellationException.class, () -> session.check(FixDemand.NONE));
    }
  }
}
