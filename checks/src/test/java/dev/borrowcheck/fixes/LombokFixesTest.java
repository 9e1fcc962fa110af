package dev.borrowcheck.fixes;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import dev.borrowcheck.host.patch.Patch;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs Lombok on the fixed code, and then the code. */
class LombokFixesTest {
  private static final String CALLERS = "  // Callers that the fixes do not see:";

  @Test
  void aWrittenGetterAndObtainViaEndTheSharing() throws Exception {
    Source fixed = withFixes("Write a getter", "Let toBuilder()");

    assertThat(run(original())).isEqualTo("[[late], [a, b]]");
    assertThat(run(fixed)).isEqualTo("[[], [a]]");
  }

  @Test
  void singularIsOnlySuggestedAndCompiles() throws Exception {
    Source fixed = withFixes("Let the builder");

    assertThat(fix("Let the builder").automatic()).isFalse();
    assertThat(fixed.text()).contains("@Singular(\"entry\")");
    assertThat(Javac.check(fixed).stream().map(Finding::check)).doesNotContain("ShallowCopy");
  }

  private static Source original() throws IOException {
    return Source.read(Source.TEST_DATA.resolve("fixes/Generated.java"));
  }

  private static Fix fix(String title) throws IOException {
    String text = original().text();
    return Javac.check(original().withText(text.substring(0, text.indexOf(CALLERS)) + "}")).stream()
        .flatMap(finding -> finding.fixes().stream())
        .filter(fix -> fix.title().startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  private static Source withFixes(String... titles) throws IOException {
    Patch patch = new Patch(original().text());
    for (String title : List.of(titles)) {
      assertThat(patch.add(fix(title))).isTrue();
    }
    return original().withText(patch.text());
  }

  private static String run(Source source) throws ReflectiveOperationException {
    return Javac.load(source).getMethod("seenThroughAliases").invoke(null).toString();
  }
}
