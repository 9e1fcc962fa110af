package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Escape analysis of one new object: whether anything can ever see what is done to it. */
public final class Confinement {
  private final Program program;
  private final Flow flow;
  private final Path object;

  public Confinement(Program program, Flow flow, Path object) {
    this.program = program;
    this.flow = flow;
    this.object = object;
  }

  /**
   * Whether every instruction that has to do with the object is a statement that changes only it.
   *
   * @param mayAsk the instructions that may also put a question to it
   */
  public boolean isOnlyChanged(Predicate<Origin> isStatement, IntPredicate mayAsk) {
    for (Effect effect : flow.effects()) {
      int at = effect.at();
      if (at != object.root().index()
          && involves(effect)
          && !onlyChanges(at, isStatement)
          && !(onlyAsks(at) && mayAsk.test(at))) {
        return false;
      }
    }
    return !isFieldRead(mayAsk) && !isKeptByMaker();
  }

  /** To read a plain field has no effect to show for it. */
  private boolean isFieldRead(IntPredicate mayAsk) {
    Body body = flow.body();
    IntPredicate isHolder =
        slot ->
            IntStream.range(0, body.size())
                .anyMatch(
                    at ->
                        body.instruction(at).assigns(slot)
                            && flow.assignedAt(at).or(flow.resultAt(at)).contains(object));
    return IntStream.range(0, body.size())
        .anyMatch(
            at ->
                body.instruction(at) instanceof Instruction.Load load
                    && load.step().symbol() instanceof VarSymbol field
                    && program.types().isInert(field.type)
                    && isHolder.test(load.object())
                    && !mayAsk.test(at));
  }

  private boolean onlyAsks(int at) {
    Instruction.Call call = flow.callAt(at);
    return call != null
        && call.resultType().isPrimitive()
        && flow.firstAt(at, effect -> effect.action() != Action.CALL && !effect.action().reads())
            == null;
  }

  /** A factory may also file what it returns, as {@code return push(new Scope(outer))} does. */
  private boolean isKeptByMaker() {
    Trace made = object.root().made();
    for (Trace at = made == null ? null : made.callee(); at != null; at = at.callee()) {
      Flow maker = program.flow(at.origin().routine());
      Value result = maker == null ? Value.NONE : maker.result().filter(Path::isFresh);
      if (maker != null && maker.first(effect -> handsOn(effect, result)) != null) {
        return true;
      }
    }
    return false;
  }

  private boolean handsOn(Effect effect, Value made) {
    MethodSymbol callee = effect.where().origin().callee();
    boolean mayKeep =
        effect.action() == Action.CALL
            ? callee != null && !program.library().describes(callee.enclClass())
            : effect.action().inserts();
    return mayKeep && effect.operands().stream().anyMatch(operand -> operand.any(made::contains));
  }

  private boolean involves(Effect effect) {
    if (effect.action() == Action.CAST || effect.action() == Action.IS_NULL) {
      return false;
    }
    // The parts that were made with the object are its own: 'return new Walk(copy.steps)' uses it.
    Predicate<Path> isOwn =
        path ->
            path.startsWith(object)
                || (path.isFresh()
                    && path.root().index() == object.root().index()
                    && leadsTo(Value.of(object), effect, path::equals));
    return leadsTo(Value.of(effect.target()), effect, isOwn)
        || effect.operands().stream().anyMatch(operand -> leadsTo(operand, effect, isOwn));
  }

  private static boolean leadsTo(Value value, Effect effect, Predicate<Path> wanted) {
    return Reach.from(value, effect.heap()).stream().map(Reach::object).anyMatch(wanted);
  }

  private boolean onlyChanges(int at, Predicate<Origin> isStatement) {
    boolean changes = false;
    for (Effect effect : flow.effectsAt(at)) {
      if (effect.action().mutates()
          && effect.target().isFresh()
          && effect.target().root().index() >= object.root().index()
          && leadsTo(Value.of(object), effect, effect.target()::equals)) {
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
                            && flow.heap().linked(view, Step.BACKING).contains(object));
    return makesView || (changes && isStatement.test(flow.body().node(at).origin()));
  }
}
