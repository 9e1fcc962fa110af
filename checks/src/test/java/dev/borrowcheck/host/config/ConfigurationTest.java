package dev.borrowcheck.host.config;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @TempDir Path root;

  @Test
  void readsEveryOption() throws IOException {
    Configuration configuration =
        load(
            "\uFEFF# ours\r\nstrict = TRUE\r\nseverity.ShallowCopy: warn\r\nmodels = a.txt, \\\r\n  b c.txt\r\nbaseline=old.txt\r\n",
            Map.of());
    assertThat(configuration.settings())
        .isEqualTo(
            new Settings(
                Map.of(Rule.SHALLOW_COPY, Severity.WARNING),
                true,
                List.of(root.resolve("a.txt"), root.resolve("b c.txt"))));
    assertThat(configuration.baselineFile()).isEqualTo(root.resolve("old.txt"));
  }

  @Test
  void overridesWin() throws IOException {
    Configuration configuration =
        load(
            "strict=true\nseverity.ShallowCopy=off\nseverity.LostUpdate=off",
            Map.of("strict", "false", "severity.ShallowCopy", "default"));
    assertThat(configuration.settings())
        .isEqualTo(new Settings(Map.of(Rule.LOST_UPDATE, Severity.OFF), false, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      strikt = true                | unknown option 'strikt'; did you mean 'strict'?
      severity.shallowcopy = off   | unknown check 'shallowcopy'; did you mean 'ShallowCopy'?
      ShallowCopy = off            | severity.ShallowCopy
      severity.ShallowCopy = fatal | expected one of off, warning, error
      strict = yes                 | strict must be true or false
      strict                       | expected 'name = value'
      excludes = gen # not ours    | a comment needs a line of its own
      excludes = {a,b}/**          | has braces
      includes = b                 | 'includes' is set twice
      """)
  void namesTheLineAndTheCause(String line, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> load("includes = a\n" + line, Map.of()))
            .getMessage();
    assertThat(message).contains("borrowcheck.properties:2: ");
    assertThat(message).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "**/gen/**, gen/A.java, false",
    "**/gen/**, a/gen/b/A.java, false",
    "**/gen/**, regen/A.java, true",
    "legacy, legacy/x/A.java, false",
    "./legacy/, legacy/A.java, false",
    "legacy, legacy2/A.java, true",
    "*.java, a/A.java, true",
    "**/*Dto.java, a/UserDto.java, false",
    "a\\b, a/b/A.java, false",
    "a+b/?.java, a+b/A.java, false"
  })
  void excludesByPattern(String pattern, String file, boolean covered) throws IOException {
    assertThat(load("excludes=" + pattern, Map.of()).covers(root.resolve(file))).isEqualTo(covered);
  }

  @Test
  void excludesNarrowIncludes() throws IOException {
    Configuration configuration = load("includes=core\nexcludes=**/old", Map.of());
    assertThat(
            Stream.of("core/A.java", "core/old/A.java", "web/A.java")
                .filter(file -> configuration.covers(root.resolve(file)))
                .toList())
        .containsExactly("core/A.java");
  }

  @Test
  void onlyANamedBaselineMustExist() throws IOException {
    assertThat(load("", Map.of()).baseline().entries()).isEmpty();
    Configuration named = load("baseline=missing.txt", Map.of());
    assertThat(assertThrows(BadInputException.class, named::baseline))
        .hasMessageThat()
        .contains("no such file");
  }

  private Configuration load(String text, Map<String, String> overrides) throws IOException {
    Files.writeString(root.resolve(Configuration.FILE_NAME), text);
    return Configuration.load(root, overrides);
  }
}
