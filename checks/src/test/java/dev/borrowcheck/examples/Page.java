package dev.borrowcheck.examples;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.fixtures.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A check's page under {@code docs/checks}, and the files that its snippets come from. */
record Page(String text, Source example, Source fixed, Path twin) {
  static Page of(Rule rule) throws IOException {
    Path folder = Source.TEST_DATA.resolve("examples").resolve(rule.id());
    Path page =
        Source.TEST_DATA.resolveSibling("docs").resolve("checks").resolve(rule.id() + ".md");
    Source example = Source.read(folder.resolve("Example.java"));
    Source fixed = example.withText(Source.read(example.fixedPath()).text());
    return new Page(Source.read(page).text(), example, fixed, folder.resolve("twin.rs"));
  }

  /** The first code block in a language. */
  String snippet(String language) {
    List<String> blocks = matches("(?s)```" + language + "\n(.*?)```");
    assertWithMessage("%s blocks", language).that(blocks).isNotEmpty();
    return blocks.get(0);
  }

  /** The exception that the page says the example fails with, if any. */
  List<String> statedFailure() {
    return matches("fails\\s+with\\s+`(\\w+)`");
  }

  List<String> statedRustErrors() {
    return matches("\\b(E\\d{4})\\b");
  }

  private List<String> matches(String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
