package dev.borrowcheck.checks.copies;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A copy of a value that is already exclusively owned and never used again. */
public final class RedundantCopy extends Check {
  public RedundantCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return true;
  }

  @Override
  protected void check(Flow flow) {
    for (Path copy : flow.heap().objects()) {
      Path original = flow.heap().linked(copy, Step.SOURCE).only();
      Trace made = copy.root().made();
      if (original == null
          || made == null
          || !made.isDirect()
          || !copy.isFresh()
          || !copy.root().traits().isEmpty()) {
        continue;
      }
      Tree tree = made.origin().tree();
      if (tree != null
          && isOwned(flow, original)
          && isSameKind(copy, original, made)
          && isLastUse(flow, original, copy.root().index())) {
        report(
                made.origin(),
                names.subject(original, flow),
                names.of(original, flow)
                    + " has no other owner and is not used again, so it need not be copied")
            .witnessed()
            .remedy(new Remedy.DropCopy(flow, tree));
      }
    }
  }

  private boolean isOwned(Flow flow, Path object) {
    if (object.isParameter()) {
      return program.contract(flow.routine()).says(Annotations.OWNED, object.root().index());
    }
    return object.isFresh()
        && object.root().traits().isEmpty()
        && flow.heap().linked(object, Step.BACKING).isEmpty();
  }

  private boolean isSameKind(Path copy, Path original, Trace made) {
    MethodSymbol maker = made.origin().callee();
    boolean keepsContents =
        maker != null && maker.type.getParameterTypes().size() == (maker.isConstructor() ? 1 : 0);
    return keepsContents && types.javac().isSameType(copy.root().type(), original.root().type());
  }

  private static boolean isLastUse(Flow flow, Path original, int copying) {
    IntPredicate renewed = Routes.renewing(Value.of(original));
    Predicate<Value> reaches =
        value ->
            Reach.from(value, flow.heap()).stream()
                .anyMatch(reach -> reach.object().equals(original));
    Predicate<Effect> isShared =
        effect ->
            (effect.action().inserts() && reaches.test(effect.value()))
                || (reaches.test(Value.of(effect.target()))
                    && (effect.action() == Action.ESCAPE || !effect.isNow()));
    Predicate<Effect> uses =
        effect ->
            reaches.test(Value.of(effect.target())) || effect.operands().stream().anyMatch(reaches);
    boolean isKeptByMaker =
        flow.heap().objects().stream()
            .anyMatch(
                holder ->
                    holder.root().isInput()
                        && flow.heap().stepsWritten(holder).stream()
                            .anyMatch(step -> reaches.test(flow.heap().read(holder, step))));
    return !isKeptByMaker
        && flow.first(isShared) == null
        && flow.routes().nextOnAnyRoute(flow.effectsAt(copying).get(0), uses, renewed) == null;
  }
}
