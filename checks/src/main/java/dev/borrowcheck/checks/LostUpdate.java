package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.module.Copy;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The only thing mutated is a defensive copy that is then dropped. */
final class LostUpdate extends Check {
  LostUpdate(Setup setup) {
    super(Rule.LOST_UPDATE, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    return leads.in(routine, Lead.GIVES_COPY)
        && !sketches.of(routine).asserts()
        && targets.any(
            sketches.of(routine).touches(), Lead.MUTATES, sources -> sources.any(this::mayCopy));
  }

  @Override
  void check(Flow flow) {
    Set<Path> seen = new HashSet<>();
    for (Effect change : flow.effects()) {
      Path copy = change.target();
      Trace made = copy.root().made();
      if (change.action().mutates()
          && copy.isFresh()
          && made != null
          && change.at() != copy.root().index()
          && seen.add(copy)) {
        Path original = originalOf(copy, change.heap(), made);
        if (original != null && isDropped(flow, copy)) {
          String what = names.of(original, flow);
          report(
                  flow,
                  change,
                  names.subject(original, flow),
                  "this changes a copy of " + what + ", which is then dropped")
              .because(Names.ofCall(made.origin()) + " makes the copy", made.leaf());
        }
      }
    }
  }

  /** A library's copying call, or a getter that makes one. */
  private boolean mayCopy(Symbol source) {
    return source instanceof MethodSymbol method
        && (method.type.getParameterTypes().isEmpty()
            || types.is(
                method.isConstructor() ? method.owner.type : method.getReturnType(), Trait.DATA))
        && leads.has(method, Lead.GIVES_COPY);
  }

  private @Nullable Path originalOf(Path copy, Heap heap, Trace made) {
    for (Path source : Views.shown(heap.linked(copy, Step.SOURCE), heap)) {
      return source.isUnknown()
              || (source.isFresh() && made.isDirect())
              || (source.isDerived() && made.isDirect())
          ? null
          : source.underived();
    }
    MethodSymbol getter = made.origin().callee();
    for (Trace at = made.callee(); at != null && getter != null; at = at.callee()) {
      MethodSymbol callee = at.origin().callee();
      Copy inner =
          callee == null || !getter.type.getParameterTypes().isEmpty()
              ? null
              : program.copies().of(callee);
      if (inner != null && inner.kind() == Copy.Kind.FIELDWISE) {
        for (Path part : heap.read(copy, Step.field(inner.taken().get(0)))) {
          return part.isRoot() ? null : part.parent();
        }
      }
    }
    return null;
  }

  /** Whether every instruction that has to do with the copy is a statement that changes only it. */
  private boolean isDropped(Flow flow, Path copy) {
    for (Effect effect : flow.effects()) {
      if (effect.at() != copy.root().index()
          && involves(effect, copy)
          && !onlyChanges(flow, effect.at(), copy)) {
        return false;
      }
    }
    return true;
  }

  private static boolean involves(Effect effect, Path copy) {
    if (effect.action() == Action.CAST || effect.action() == Action.IS_NULL) {
      return false;
    }
    Predicate<Value> leadsToCopy =
        value ->
            Reach.from(value, effect.heap()).stream()
                .anyMatch(reach -> reach.object().startsWith(copy));
    return leadsToCopy.test(Value.of(effect.target()))
        || effect.target().startsWith(copy)
        || effect.operands().stream()
            .anyMatch(
                operand -> operand.any(path -> path.startsWith(copy)) || leadsToCopy.test(operand));
  }

  private boolean onlyChanges(Flow flow, int at, Path copy) {
    boolean changes = false;
    for (Effect effect : flow.effectsAt(at)) {
      boolean isOnCopy =
          Reach.from(Value.of(copy), effect.heap()).stream()
              .anyMatch(
                  reach -> reach.object().isFresh() && reach.object().equals(effect.target()));
      if (effect.action().mutates() && isOnCopy) {
        changes = true;
      } else if (effect.action().mutates()
          || effect.action() == Action.ESCAPE
          || effect.action() == Action.RUN
          || effect.action() == Action.VALIDATE) {
        return false;
      }
    }
    boolean makesView =
        flow.effectsAt(at).size() == 1
            && flow.heap().objects().stream()
                .anyMatch(
                    view ->
                        view.root().index() == at
                            && flow.heap().linked(view, Step.BACKING).contains(copy));
    return makesView || (changes && names.isStatement(flow.body().node(at).origin()));
  }
}
