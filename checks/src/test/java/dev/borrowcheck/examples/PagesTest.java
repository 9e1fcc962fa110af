package dev.borrowcheck.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.fixtures.Marker;
import dev.borrowcheck.fixtures.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps each page in step with the files that {@link ExamplesTest} runs. */
class PagesTest {
  @ParameterizedTest
  @EnumSource(Rule.class)
  void thePageStatesTheCatalogueEntryAndHasEverySection(Rule rule) throws IOException {
    String text = Page.of(rule).text();

    assertThat(text).startsWith("# " + rule.id() + "\n\n" + rule.summary() + ".\n");
    assertThat(text).contains("Default: " + rule.defaultSeverity().name().toLowerCase(Locale.ROOT));
    assertThat(text.lines().toList())
        .containsAtLeast(
            "## Evidence", "## Example", "## Fix", "## In Rust", "## Silent for", "## Limits")
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theSnippetsAreTheFiles(Rule rule) throws IOException {
    Page page = Page.of(rule);

    assertThat(page.snippet("java").lines().toList()).isEqualTo(code(page.example()));
    assertThat(page.snippet("rust")).isEqualTo(Source.read(page.twin()).text());
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theDiffTurnsTheExampleIntoItsFixedForm(Rule rule) throws IOException {
    Page page = Page.of(rule);
    String patched = String.join("\n", code(Marker.strip(page.example())));
    for (String hunk : page.snippet("diff").split("(?m)^@@\n", -1)) {
      patched = patched.replace(side(hunk, '-'), side(hunk, '+'));
    }

    assertThat(patched).isEqualTo(String.join("\n", code(page.fixed())));
  }

  private static String side(String hunk, char sign) {
    List<String> lines = new ArrayList<>();
    for (String line : hunk.lines().toList()) {
      if (line.charAt(0) == sign || line.charAt(0) == ' ') {
        lines.add(line.substring(1));
      }
    }
    return String.join("\n", lines);
  }

  /** The lines from the class declaration on: pages leave out options and imports. */
  private static List<String> code(Source source) {
    return source.text().lines().dropWhile(line -> !line.startsWith("public class")).toList();
  }
}
