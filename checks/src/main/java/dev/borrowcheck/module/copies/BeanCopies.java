package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the data that two beans share once a library has copied one's properties to the other. */
public final class BeanCopies {
  /**
   * One shared property.
   *
   * @param change the routine's own change to it, if there is one
   * @param other the bean that the change does not go through
   * @param isSeen whether the routine goes on to use that bean
   */
  public record BeanCopy(
      Effect copying,
      Path source,
      BeanProperties.Shared shared,
      @Nullable Effect change,
      Path other,
      boolean isSeen) {}

  private final Program program;
  private final TypeFacts types;

  public BeanCopies(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public List<BeanCopy> in(Flow flow) {
    List<BeanCopy> found = new ArrayList<>();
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
          addIfItLasts(flow, copying, source, shared, found);
        }
      }
    }
    return found;
  }

  /** Arguments after the two beans name the properties to leave out. */
  private static boolean mayBeLeftOut(Effect copying, BeanProperties.Shared shared) {
    return copying.where().origin().tree() instanceof JCTree.JCMethodInvocation call
        && call.args.stream()
            .skip(2)
            .map(argument -> argument.type.constValue())
            .anyMatch(name -> name == null || shared.property().equalsIgnoreCase(name.toString()));
  }

  private static void addIfItLasts(
      Flow flow, Effect copying, Path source, BeanProperties.Shared shared, List<BeanCopy> found) {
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
    if (change != null) {
      boolean isInCopy = changes(change, ofCopy);
      Path other = isInCopy ? source : copy;
      found.add(
          new BeanCopy(
              copying,
              source,
              shared,
              change,
              other,
              isUsedAfter(flow, change, other, isInCopy ? ofSource : ofCopy)));
    } else if (flow.routes().exits(copying.at(), parts)) {
      found.add(new BeanCopy(copying, source, shared, null, source, false));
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
