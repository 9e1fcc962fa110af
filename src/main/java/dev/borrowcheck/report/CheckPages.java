package dev.borrowcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.checks.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The pages of docs/checks, as bundled in the jar. */
public final class CheckPages {
  private CheckPages() {}

  /** A check's page in Markdown, or its summary if the jar was built without the docs. */
  public static String of(Rule rule) {
    try (InputStream page = CheckPages.class.getResourceAsStream("checks/" + rule.id() + ".md")) {
      return page == null ? rule.summary() + ".\n" : new String(page.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
