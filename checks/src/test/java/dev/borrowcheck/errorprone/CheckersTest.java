package dev.borrowcheck.errorprone;

import static com.google.common.truth.Truth.assertThat;

import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.Severity;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckersTest {
  @Test
  void everyRuleHasARegisteredCheckerThatAgreesWithIt() {
    List<String> registered =
        ServiceLoader.load(BugChecker.class).stream()
            .map(ServiceLoader.Provider::type)
            .filter(RuleChecker.class::isAssignableFrom)
            .map(CheckersTest::describe)
            .toList();
    assertThat(registered)
        .containsExactlyElementsIn(
            Stream.of(Rule.values())
                .map(
                    rule -> rule.id() + (rule.defaultSeverity() == Severity.ERROR) + rule.summary())
                .toList());
  }

  private static String describe(Class<? extends BugChecker> checker) {
    BugPattern pattern = checker.getAnnotation(BugPattern.class);
    return checker.getSimpleName()
        + (pattern.severity() == BugPattern.SeverityLevel.ERROR)
        + pattern.summary();
  }
}
