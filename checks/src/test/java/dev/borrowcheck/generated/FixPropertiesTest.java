package dev.borrowcheck.generated;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.FixedForm;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Runs generated programs before and after their proved fixes. */
// Bounded shrinking leaves a thread behind that would go on using the shared file manager.
@PropertyDefaults(shrinking = ShrinkingMode.FULL)
class FixPropertiesTest {
  @Property(tries = 150, seed = "3")
  void aProvedFixChangesNothingButTheHazard(@ForAll("scenarios") Scenario scenario)
      throws ReflectiveOperationException {
    Source source = scenario.source();
    List<Finding> findings = Javac.check(source);
    FixedForm copying = FixedForm.of(source, findings);
    FixedForm lending = FixedForm.of(source, findings, Fix::view);
    Class<?> written = Javac.load(source);

    for (FixedForm fixed : List.of(copying, lending)) {
      if (!fixed.source().equals(source)) {
        Class<?> subject = Javac.load(fixed.source());
        String text = fixed.source().text();
        assertWithMessage("the log of\n%s", text).that(log(subject)).isEqualTo(log(written));
        assertWithMessage("the hazard in\n%s", text).that(scenario.aliasesIn(subject)).isFalse();
      }
    }
    assertWithMessage("the hazard in\n%s", source.text())
        .that(scenario.aliasesIn(written))
        .isTrue();

    // Guards against proofs that succeed never, or always.
    Statistics.collect(!copying.source().equals(source));
    Statistics.coverage(
        share -> {
          share.check(true).percentage(percent -> percent >= 20);
          share.check(false).percentage(percent -> percent >= 20);
        });
  }

  private static Object log(Class<?> subject) throws ReflectiveOperationException {
    return subject.getMethod("run").invoke(null);
  }

  @Provide
  Arbitrary<Scenario> scenarios() {
    return Combinators.combine(
            Arbitraries.of(Scenario.State.class),
            Arbitraries.of(Scenario.Alias.class),
            Arbitraries.of(Scenario.Route.class),
            Arbitraries.of(Scenario.Move.class).list().ofMinSize(1).ofMaxSize(4),
            Arbitraries.of(false, true))
        .as(Scenario::new);
  }
}
