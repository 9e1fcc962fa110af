package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Finds the calls that an object must refuse, since an earlier call has left it in the very state
 * that they test for: {@code chunk.release(); chunk.bytes()}, where that throws if its data is
 * null.
 */
public final class SpentObjects {
  /** The store by which a callee spends an object, and the call that then throws. */
  public record Refusal(Effect spending, Effect call) {}

  private final Program program;
  private final Flow flow;

  public SpentObjects(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** Whether a method assigns a field, and is told nothing but a flag, as {@code release()} is. */
  public static boolean mayRelease(MethodSymbol method, Program program) {
    boolean mayBe =
        !method.isConstructor()
            && !program.library().describes(method.enclClass())
            && method.type.getParameterTypes().stream()
                .allMatch(type -> type.hasTag(TypeTag.BOOLEAN));
    Outline outline = mayBe ? program.outline(method) : null;
    return outline != null && !outline.assigned().isEmpty();
  }

  public List<Refusal> all() {
    List<Refusal> found = new ArrayList<>();
    for (Effect store : flow.effects(Action.STORE)) {
      Effect call =
          maySpend(store)
              ? flow.routes()
                  .next(store, next -> isRefused(next, store), at -> mayRestore(at, store))
              : null;
      if (call != null) {
        found.add(new Refusal(store, call));
      }
    }
    return found;
  }

  /**
   * A callee drops what a field holds, or raises a flag, in an object that is not the routine's
   * own.
   */
  private boolean maySpend(Effect store) {
    VarSymbol field = store.storedField();
    Term value = store.value().term();
    return field != null
        && store.isNow()
        && store.isExact()
        && store.where().isInDirectCallee()
        && mayRelease(store.where().leaf().routine(), program)
        && !store.target().isThis()
        && !Routes.renewing(store.object()).test(store.at())
        && !field.isStatic()
        && (value.equals(Constant.NULL)
            || (value.equals(Constant.TRUE) && field.type.hasTag(TypeTag.BOOLEAN)));
  }

  private boolean isRefused(Effect call, Effect store) {
    MethodSymbol callee =
        call.action() == Action.CALL && call.at() != store.at()
            ? call.where().origin().callee()
            : null;
    Term left = call.heap().read(store.target(), Objects.requireNonNull(store.field())).term();
    Summary summary =
        callee != null && left.equals(store.value().term()) && program.summaries().matters(callee)
            ? program.summaries().of(callee)
            : null;
    return summary != null
        && summary
            .ensures()
            .any(
                fact ->
                    fact.operand() instanceof Constant wanted
                        && isAbout(fact, call, store)
                        && Fact.compare(left, fact.relation(), wanted)
                            .equals(Constant.of(!fact.holds())));
  }

  private static boolean isAbout(Fact fact, Effect call, Effect store) {
    Path subject = fact.subject();
    Value operand =
        subject.start().isThis()
            ? call.object()
            : subject.start().isParameter() ? call.operand(subject.root().index()) : Value.NONE;
    return !subject.isRoot()
        && subject.step().equals(store.field())
        && store.target().equals(call.heap().read(operand, subject.parent().steps()).only());
  }

  /**
   * Unknown code may do anything with an object that it can reach, and to ask it is to allow for
   * its state.
   */
  private boolean mayRestore(int at, Effect store) {
    Instruction.Call call = flow.callAt(at);
    boolean asks =
        call != null
            && call.resultType().hasTag(TypeTag.BOOLEAN)
            && flow.firstAt(at, effect -> effect.target().equals(store.target())) != null;
    return asks
        || Routes.renewing(store.object()).test(at)
        || flow.firstAt(
                at,
                effect ->
                    effect.action() == Action.RUN
                        || effect.action() == Action.JOIN
                        || effect.action() == Action.ESCAPE)
            != null;
  }
}
