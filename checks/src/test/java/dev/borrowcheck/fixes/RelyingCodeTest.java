package dev.borrowcheck.fixes;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.FixedForm;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the {@link Programs} under {@code test-data/fixes/relying}, each of which relies on an
 * alias.
 */
class RelyingCodeTest {
  @TestFactory
  List<DynamicTest> provedFixesBreakNoProgram() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Source.TEST_DATA.resolve("fixes/relying"))) {
      for (Path file : files.sorted().toList()) {
        addTests(Programs.read(file), tests);
      }
    }
    return tests;
  }

  private static void addTests(Source source, List<DynamicTest> tests)
      throws ClassNotFoundException {
    List<Finding> findings = Javac.check(source);
    Programs written = new Programs(source);
    Programs copying = new Programs(FixedForm.of(source, findings).source());
    Programs lending = new Programs(FixedForm.of(source, findings, Fix::view).source());
    for (String name : written.names()) {
      tests.add(
          dynamicTest(
              source.path().getFileName() + ": " + name,
              () -> {
                assertWithMessage("findings, without which it shows nothing")
                    .that(Programs.findingsIn(name, findings))
                    .isNotEmpty();
                assertWithMessage("its failure as written").that(written.failureOf(name)).isNull();
                assertWithMessage("its failure with copies").that(copying.failureOf(name)).isNull();
                assertWithMessage("its failure with views").that(lending.failureOf(name)).isNull();
              }));
    }
  }
}
