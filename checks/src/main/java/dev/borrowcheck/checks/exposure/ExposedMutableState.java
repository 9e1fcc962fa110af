package dev.borrowcheck.checks.exposure;

import com.sun.source.tree.ReturnTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.Exposures;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.Interference;
import dev.borrowcheck.module.fields.Invariants;
import dev.borrowcheck.module.fields.Ownership;
import dev.borrowcheck.module.index.Ability;
import java.util.List;

/** A method hands out state that its class protects. */
public final class ExposedMutableState extends Check {
  public ExposedMutableState(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    Type result = routine.symbol().getReturnType();
    ClassSymbol type = types.classOf(result);
    boolean mayHoldData =
        (type == null || program.library().describes(type))
            ? can(routine, Ability.GIVES_FIELD) || !types.is(result, Trait.DATA)
            : routine.outline().calls().isEmpty();
    return !types.isInert(result) && mayHoldData && isOffered(routine);
  }

  private boolean isOffered(Routine routine) {
    MethodSymbol method = routine.symbol();
    if (Routines.isLambda(method)) {
      MethodSymbol function = routine.function(types);
      return function != null
          && Visibility.isPublic(function)
          && routine.path().getParentPath().getLeaf() instanceof ReturnTree;
    }
    return ((Visibility.isPublished(method, program)
                || (Visibility.isOutward(method, program) && isCalledByChanger(method)))
            && !Annotations.FOR_TESTING.isOn(method))
        || program.contract(method).says(Annotations.OWNED);
  }

  @Override
  protected void check(Flow flow) {
    Contract contract = program.contractOf(flow.routine());
    Routine routine = program.source().routine(flow.routine());
    if (routine == null
        || !isOffered(routine)
        || contract.says(Annotations.READ_ONLY)
        || contract.says(Annotations.BORROWED)
        || contract.says(Annotations.UNMODIFIABLE)) {
      return;
    }
    Exposures exposures = new Exposures(program, flow);
    for (Escape escape : Escape.from(flow)) {
      for (Reach reach : escape.isReturn() ? escape.reaches() : List.<Reach>of()) {
        VarSymbol builder = exposures.ownBuilder(reach);
        VarSymbol field = exposures.field(escape.effect(), reach);
        if (builder != null && Visibility.isPublished(flow.routine(), program)) {
          report(
                  flow,
                  escape.effect(),
                  builder.name.toString(),
                  Names.of(flow.routine())
                      + " hands out its own builder, so what one caller sets reaches the next")
              .because(
                  builder.type.tsym.name + " changes itself in place, and builds this class", null)
              .contradictory();
        } else if (field != null) {
          check(flow, exposures, escape.effect(), reach, field);
        }
      }
    }
  }

  private void check(Flow flow, Exposures exposures, Effect exit, Reach reach, VarSymbol field) {
    Ownership ownership = new Ownership(program, field);
    boolean isCached =
        types.is(field.type, Trait.CACHE)
            || (!reach.object().isDefinite()
                && (hints || isCalledByChanger(flow.routine()))
                && program.facts(field).filling().isMemo());
    Evidence declared =
        program.contractOf(flow.routine()).says(Annotations.OWNED)
            ? new Evidence("the result is declared to be the caller's own", null)
            : !reach.object().isDefinite()
                ? exposures.halfCopy(reach, field)
                : ownership.declared();
    boolean mayBeShown =
        declared == null
            && reach.object().isDefinite()
            && (hints || strict || isCalledByChanger(flow.routine()));
    boolean needsSign = mayBeShown && !isCached;
    Evidence precaution = needsSign ? ownership.defended(flow.routine()) : null;
    Evidence sign =
        precaution == null && needsSign && (hints || strict)
            ? new Invariants(program.facts(field), program).any()
            : precaution;
    boolean counts =
        sign != null && (strict || !exposures.isMeantToBeShared(exit, reach.object(), field));
    Evidence defence =
        isCached
            ? new Evidence("a cache gives every caller the same object", null)
            : counts ? precaution : null;
    Evidence evidence = Evidence.any(() -> declared, () -> defence, () -> counts ? sign : null);
    // The rest comes last, since it analyses the callers.
    if ((evidence == null && !strict)
        || program.pointsTo().isUnchangeable(reach.object(), exit.heap())) {
      return;
    }
    FieldUse abuse =
        declared != null || (!reach.object().isDefinite() && !isCached)
            ? null
            : new Interference(program.facts(field), program)
                .changedThrough(flow.routine(), isCached);
    boolean isPublished =
        Routines.isLambda(flow.routine())
            || Visibility.isPublished(flow.routine(), program)
            || program.contractOf(flow.routine()).says(Annotations.OWNED);
    if (!isPublished && abuse == null) {
      return;
    }
    String what = (reach.isViewed() ? "a writable view of " : "") + names.of(reach.object(), flow);
    report(
            flow,
            exit,
            field.name.toString(),
            Names.of(flow.routine()) + " hands out " + what + ", which callers can then change")
        .because(evidence != null ? evidence : Ownership.STRICT)
        .because(
            abuse == null
                ? null
                : new Evidence("a caller changes it", abuse.effect().where().origin()))
        // An author's own caller may know how to keep an invariant, but has no business past a
        // precaution.
        .witnessedIf(
            abuse != null
                && defence != null
                && (isCached || ownership.isKeptFromAll(flow.routine())))
        .contradictoryIf(declared != null || strict)
        .siteOf(List.of(flow.routine(), field))
        .remedy(
            new Remedy.CopyOut(
                flow, exit, reach, field, exposures.nestedArrays(reach.object()), null));
  }

  /** A precaution makes more than a hint only if a caller gets past it. */
  private boolean isCalledByChanger(MethodSymbol getter) {
    return program.calls().callers(getter).stream()
        .anyMatch(caller -> program.abilities().has(caller, Ability.REWRITES));
  }
}
