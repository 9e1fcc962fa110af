package dev.borrowcheck.checks;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Leads;
import dev.borrowcheck.leads.Sketches;
import dev.borrowcheck.leads.Sources;
import dev.borrowcheck.leads.Targets;
import dev.borrowcheck.module.Program;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The policy and wording of one rule. All tracking is done by the analysis that it reads. */
abstract class Check {
  final Program program;
  final TypeFacts types;
  final Names names;
  final Leads leads;
  final Sketches sketches;
  final Targets targets;
  final boolean strict;

  private final Consumer<Hazard> sink;
  private final Rule rule;

  /** What all checks of one file have in common. */
  record Setup(Program program, boolean strict, Consumer<Hazard> sink) {}

  Check(Rule rule, Setup setup) {
    this.rule = rule;
    this.program = setup.program();
    this.types = program.types();
    this.leads = program.leads();
    this.sketches = program.sketches();
    this.targets = program.targets();
    this.names = new Names(program.source());
    this.strict = setup.strict();
    this.sink = setup.sink();
  }

  /** Whether a routine can hold a finding, judged without analysing it. */
  boolean concerns(Routine routine) {
    return false;
  }

  /** Whether two values may come from one variable or field that can hold something mutable. */
  final boolean overlap(Sources one, Sources other) {
    for (Symbol source : one.all()) {
      if (source instanceof VarSymbol
          && other.all().contains(source)
          && !types.isInert(source.type)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine's contract has an annotation on any parameter. */
  final boolean promises(Routine routine, Annotations annotation) {
    Contract contract = program.contractOf(routine.symbol());
    for (int index = 0; contract.mayBeAnnotated() && index < routine.parameters().size(); index++) {
      if (contract.says(annotation, index)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine may close, release or hand over an object that it can name. */
  final boolean mayEndAnything(Routine routine) {
    return routine.closesResources()
        || (leads.in(routine, Lead.ENDS)
            && sketches.of(routine).touches().stream()
                .anyMatch(touch -> targets.actsAtAll(touch, Lead.ENDS)));
  }

  /** Checks a routine that {@link #concerns} this check. */
  void check(Flow flow) {}

  /** Checks what a class inherits or lacks. */
  void check(ClassSymbol type) {}

  /** Whether the code of an effect is meant to throw, as in a test. */
  final boolean mustThrow(Flow flow, Effect effect) {
    return Expectations.mustThrow(names.path(names.within(flow, effect.where())));
  }

  /** Reports at the code in a routine that causes an effect. */
  final Hazard report(Flow flow, Effect effect, String subject, String message) {
    return report(names.within(flow, effect.where()), subject, message);
  }

  final Hazard report(Origin origin, String subject, String message) {
    return report(origin.routine(), origin.tree(), subject, message);
  }

  /** Reports at a tree within a declaration, or at its name if there is no tree. */
  final Hazard report(Symbol declaration, @Nullable Tree tree, String subject, String message) {
    Hazard hazard = new Hazard(rule, declaration, tree, subject, message);
    sink.accept(hazard);
    return hazard;
  }
}
