package dev.borrowcheck.checks;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.module.Positions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.index.Ability;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The policy and wording of one rule. All tracking is done by the analysis that it reads. */
public abstract class Check {
  protected final Program program;
  protected final TypeFacts types;
  protected final Names names;
  protected final Positions positions;
  protected final boolean strict;

  /** Whether anyone will see a hint. If not, a check may leave out the search for one. */
  protected final boolean hints;

  private final Consumer<Hazard> sink;
  private final Rule rule;

  /** What a check is given to check one file. */
  public record Setup(Rule rule, Program program, Settings settings, Consumer<Hazard> sink) {}

  protected Check(Setup setup) {
    this.rule = setup.rule();
    this.program = setup.program();
    this.types = program.types();
    this.names = new Names(program);
    this.positions = program.positions();
    this.strict = setup.settings().strict();
    this.hints = setup.settings().hints();
    this.sink = setup.sink();
  }

  /**
   * Whether a routine can hold a finding, judged by the index. It only saves time: {@link
   * #check(Flow)} must not rely on it.
   */
  protected boolean concerns(Routine routine) {
    return false;
  }

  protected void check(Flow flow) {}

  /** Checks what a class inherits or lacks. */
  protected void check(ClassSymbol type) {}

  protected final boolean can(Routine routine, Ability ability) {
    return program.abilities().has(routine.symbol(), ability);
  }

  /** Whether a routine calls a library method whose model has an action. */
  protected final boolean calls(Routine routine, Action action) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (program.library().mayCause(callee, action)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine calls a library method whose model gives it an ability. */
  protected final boolean calls(Routine routine, Ability ability) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (program.abilities().isModelledWith(callee, ability)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine's contract has an annotation on any parameter. */
  protected final boolean promises(Routine routine, Annotations annotation) {
    Contract contract = program.contractOf(routine.symbol());
    for (int index = 0; contract.mayBeAnnotated() && index < routine.parameters().size(); index++) {
      if (contract.says(annotation, index)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an effect is meant to throw, as in a test. */
  protected final boolean isExpected(Flow flow, Effect effect) {
    return new Failures(program).isExpected(flow, effect);
  }

  /** Reports at the code in a routine that causes an effect. */
  protected final Hazard report(Flow flow, Effect effect, String subject, String message) {
    return report(positions.within(flow, effect.where()), subject, message);
  }

  protected final Hazard report(Origin origin, String subject, String message) {
    return report(origin.routine(), origin.tree(), subject, message);
  }

  /** Reports at a tree within a declaration, or at its name if there is no tree. */
  protected final Hazard report(
      Symbol declaration, @Nullable Tree tree, String subject, String message) {
    Hazard hazard = new Hazard(program, rule, declaration, tree, subject, message);
    sink.accept(hazard);
    return hazard;
  }
}
