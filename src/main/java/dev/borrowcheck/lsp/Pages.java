package dev.borrowcheck.lsp;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.report.CheckPages;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checks' pages, as an editor can show them. */
final class Pages implements AutoCloseable {
  private final Scratch scratch = Scratch.create();

  /** A check's page, in a file that lasts as long as the server. */
  synchronized URI file(Rule rule) {
    Path page = scratch.folder().resolve(rule.id() + ".md");
    try {
      if (!Files.exists(page)) {
        // An editor can stay open for longer than the system keeps temporary files.
        Files.createDirectories(scratch.folder());
        Files.writeString(page, CheckPages.of(rule));
      }
    } catch (IOException e) {
      throw TextFile.failure("write", page, e);
    }
    return page.toUri();
  }

  @Override
  public synchronized void close() {
    if (Files.exists(scratch.folder())) {
      scratch.close();
    }
  }
}
