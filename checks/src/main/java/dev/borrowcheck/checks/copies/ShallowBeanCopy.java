package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.BeanProperties;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;
import java.util.function.IntPredicate;

/** The part of ShallowCopy in which a library copies the properties of one bean to another. */
public final class ShallowBeanCopy extends Check {
  public ShallowBeanCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (program.library().mayCause(callee, Action.MIRROR)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Effect copying : flow.effects(Action.MIRROR)) {
      Path source = copying.operand(0).only();
      ClassSymbol from = source == null ? null : types.classOf(types.typeOf(source));
      if (source == null || from == null || !copying.isNow() || !copying.where().isDirect()) {
        continue;
      }
      // A library that makes the copy itself makes one of the source's class.
      boolean isClone =
          copying.target().isFresh() && copying.target().root().index() == copying.at();
      ClassSymbol to = isClone ? from : types.classOf(types.typeOf(copying.target()));
      for (BeanProperties.Shared shared :
          to == null
              ? List.<BeanProperties.Shared>of()
              : new BeanProperties(program).shared(from, to)) {
        if (!mayBeLeftOut(copying, shared)
            && !program
                .pointsTo()
                .isUnchangeable(source.then(Step.field(shared.from())), copying.heap())) {
          check(flow, copying, source, shared);
        }
      }
    }
  }

  /** Arguments after the two beans name the properties to leave out. */
  private static boolean mayBeLeftOut(Effect copying, BeanProperties.Shared shared) {
    return copying.where().origin().tree() instanceof JCTree.JCMethodInvocation call
        && call.args.stream()
            .skip(2)
            .map(argument -> argument.type.constValue())
            .anyMatch(name -> name == null || shared.property().equalsIgnoreCase(name.toString()));
  }

  private void check(Flow flow, Effect copying, Path source, BeanProperties.Shared shared) {
    Path copy = copying.target();
    Step from = Step.field(shared.from());
    Step to = Step.field(shared.to());
    Value ofSource = copying.heap().read(source, from);
    Value ofCopy = copying.heap().read(copy, to).or(Value.of(copy.then(to)));
    IntPredicate parts =
        Routes.renewing(copying.object())
            .or(
                at ->
                    flow.firstAt(
                            at, store -> assigns(store, copy, to) || assigns(store, source, from))
                        != null);
    Effect change =
        flow.routes()
            .next(copying, effect -> changes(effect, ofCopy) || changes(effect, ofSource), parts);
    if (change == null && !flow.routes().exits(copying.at(), parts)) {
      return;
    }
    String what = "'" + shared.from().name + "'";
    Hazard hazard =
        report(
            flow,
            copying,
            shared.from().name.toString(),
            Names.ofCall(copying.where().origin())
                + " leaves "
                + what
                + " shared between the copy and the original");
    boolean isSameKind = shared.from().equals(shared.to());
    if (change != null) {
      boolean isInCopy = changes(change, ofCopy);
      Path other = isInCopy ? source : copy;
      boolean isSeen = isUsedAfter(flow, change, other, isInCopy ? ofSource : ofCopy);
      // What is converted from an argument, such as a request's form, mostly takes its place.
      hazard
          .because(what + " is changed in place", change.where().origin())
          .witnessed()
          .needs(flow, change)
          .doubt(Doubt.CALLER, !isSeen)
          .doubt(
              Doubt.INTENT, !isSeen && (other.isFresh() || (!isSameKind && other.isParameter())));
    } else if (isSameKind && flow.result().contains(copy) && source.root().isInput()) {
      List<FieldUse> changes = program.facts(shared.from()).changes();
      changes = changes.isEmpty() ? program.facts(shared.from()).outsideChanges() : changes;
      if (!changes.isEmpty()) {
        hazard.because(what + " is changed in place", changes.get(0).origin()).contradictory();
      }
    }
  }

  private static boolean assigns(Effect store, Path object, Step field) {
    return store.target().equals(object) && field.equals(store.field());
  }

  private static boolean changes(Effect effect, Value data) {
    return effect.isNow()
        && effect.action().mutates()
        && effect.action() != Action.STORE
        && data.contains(effect.target());
  }

  private static boolean isUsedAfter(Flow flow, Effect change, Path bean, Value data) {
    return flow.routes()
            .next(
                change.at(),
                use ->
                    (data.contains(use.target())
                            && use.action() != Action.CALL
                            && !use.action().mutates())
                        || (use.target().equals(bean) && use.action() == Action.RETURN)
                        || use.operands().stream()
                            .anyMatch(
                                operand -> operand.contains(bean) || operand.any(data::contains)),
                Routes.renewing(Value.of(bean)))
        != null;
  }
}
