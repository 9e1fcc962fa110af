package dev.borrowcheck.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Marker;
import dev.borrowcheck.fixtures.Source;
import dev.borrowcheck.host.patch.Patch;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Proves what each check's page claims about its example, its fix and its Rust twin. */
class ExamplesTest {
  @ParameterizedTest
  @EnumSource(Rule.class)
  void theExampleFailsAsItsPageSaysAndTheFixedOneDoesNot(Rule rule) throws Exception {
    Page page = Page.of(rule);

    assertThat(failureOf(page.example())).isEqualTo(page.statedFailure());
    assertThat(failureOf(page.fixed())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theExampleIsReportedAndTheFixedOneIsClean(Rule rule) throws IOException {
    Page page = Page.of(rule);
    List<Finding> findings = Javac.check(page.example());

    assertThat(Marker.mismatches(page.example(), findings)).isEmpty();
    assertThat(findings.stream().map(Finding::check).toList()).contains(rule.id());
    assertThat(Javac.check(page.fixed())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theFixIsTheFirstOneOfferedUnlessThePageSaysItIsByHand(Rule rule) throws IOException {
    Page page = Page.of(rule);
    Source code = Marker.strip(page.example());
    List<Fix> first = Javac.check(code).get(0).fixes().stream().limit(1).toList();
    Source expected = page.text().contains("## Fix\n\nBy hand") ? code : page.fixed();

    assertThat(Patch.of(code.text(), first).text()).isEqualTo(expected.text());
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void rustcGivesTheStatedErrors(Rule rule, @TempDir Path output) throws Exception {
    Page page = Page.of(rule);
    Process rustc = rustc(page.twin(), output);
    String log = new String(rustc.getInputStream().readAllBytes(), UTF_8);
    List<String> errors =
        Pattern.compile("error\\[(E\\d+)]")
            .matcher(log)
            .results()
            .map(match -> match.group(1))
            .toList();

    assertWithMessage(log).that(errors).containsExactlyElementsIn(page.statedRustErrors());
    assertWithMessage(log).that(rustc.waitFor() == 0).isEqualTo(errors.isEmpty());
  }

  private static Process rustc(Path file, Path output) {
    try {
      return new ProcessBuilder(
              "rustc",
              "--edition=2021",
              "--crate-type=lib",
              "--emit=metadata",
              "--out-dir=" + output,
              file.toString())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      return abort("rustc is not on the PATH");
    }
  }

  /** The name of the exception that the program's main method throws, if any. */
  private static List<String> failureOf(Source program) throws ReflectiveOperationException {
    try {
      Javac.load(program).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      return List.of();
    } catch (InvocationTargetException e) {
      return List.of(e.getCause().getClass().getSimpleName());
    }
  }
}
