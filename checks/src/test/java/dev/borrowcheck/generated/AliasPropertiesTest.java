package dev.borrowcheck.generated;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.generated.Program.Style;
import dev.borrowcheck.generated.Step.Shape;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Compares the verdicts on generated programs with what happens when they run. */
// Bounded shrinking leaves a thread behind that would go on using the shared file manager.
@PropertyDefaults(shrinking = ShrinkingMode.FULL)
class AliasPropertiesTest {
  @Property(tries = 200, seed = "1")
  void aFindingIsReportedExactlyWhenTheAliasIsReal(@ForAll("programs") Program program)
      throws ReflectiveOperationException {
    boolean real = program.reallyAliases();
    Assume.that(!(real && program.mayBeMissed()));

    assertWithMessage("%s in\n%s", program.rule().id(), program.source(Style.ONE_EXPRESSION).text())
        .that(program.isReported(Style.ONE_EXPRESSION))
        .isEqualTo(real);
    // Guards against a generator that drifts to one kind of program.
    Statistics.collect(program.rule(), real);
    Statistics.coverage(
        share -> {
          for (Rule rule : List.of(Rule.GUARDED_STATE_ESCAPE, Rule.SHALLOW_COPY)) {
            share.check(rule, true).percentage(percent -> percent >= 10);
            share.check(rule, false).percentage(percent -> percent >= 10);
          }
        });
  }

  @Property(tries = 60, seed = "2")
  void refactoringNeverChangesAVerdict(@ForAll("programs") Program program) {
    boolean verdict = program.isReported(Style.ONE_EXPRESSION);

    for (Style style :
        List.of(Style.MISLEADING_NAMES, Style.A_LOCAL_PER_STEP, Style.A_METHOD_PER_STEP)) {
      assertWithMessage("%s in\n%s", program.rule().id(), program.source(style).text())
          .that(program.isReported(style))
          .isEqualTo(verdict);
    }
  }

  @Provide
  Arbitrary<Program> programs() {
    return Combinators.combine(
            Arbitraries.of(Rule.GUARDED_STATE_ESCAPE, Rule.SHALLOW_COPY),
            Arbitraries.of(Step.class).list().ofMinSize(1).ofMaxSize(4))
        .as((rule, steps) -> new Program(rule, typed(steps, rule == Rule.SHALLOW_COPY)));
  }

  /** Inserts conversions where types do not meet. A copy must end with the type it began with. */
  private static List<Step> typed(List<Step> steps, boolean roundTrip) {
    List<Step> chain = new ArrayList<>();
    for (Step step : steps) {
      convert(chain, step.from);
      chain.add(step);
    }
    if (roundTrip) {
      convert(chain, chain.get(0).from);
    }
    return chain;
  }

  private static void convert(List<Step> chain, Shape wanted) {
    if (!chain.isEmpty() && chain.get(chain.size() - 1).to != wanted) {
      chain.add(wanted == Shape.LIST ? Step.INNER_ELEMENT : Step.INTO_A_MAP);
    }
  }
}
