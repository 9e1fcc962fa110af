package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What differs from one time that an instruction runs to the next.
 *
 * @param barrier the instructions that a round does not pass
 */
public record Rounds(Flow flow, int at, IntPredicate barrier) {
  /** Whether the rounds differ in a value, such as a key. */
  public boolean vary(Value value) {
    Path name = value.name() != null ? value.name() : value.term() instanceof Path it ? it : null;
    if (name == null) {
      return !value.isEmpty();
    } else if (name.root().isLocal() && isRedone(name.root().index())) {
      return true;
    }
    // What is read from a stream or a cursor, as by 'rows.getInt(1)', or from a counter.
    return name.isDerived()
        ? flow.firstOn(name.underived(), Rounds::advances) != null
        : name.field() != null
            && flow.storesTo(name.step()).stream().anyMatch(store -> isInRound(store.at()));
  }

  /**
   * Whether the routine gives a field a plain value that differs from round to round, itself or by
   * the object's own setter: {@code address.setCity(row.city())}.
   */
  public boolean setAnew(Effect store, TypeFacts types) {
    VarSymbol field = store.storedField();
    return field != null
        && types.isInert(field.type)
        && isByName(store)
        && !store.value().any(value -> value.startsWith(store.target()))
        && vary(store.value());
  }

  private boolean isByName(Effect store) {
    Trace callee = store.where().callee();
    return callee == null
        || (callee.isDirect()
            && flow.firstAt(
                    store.at(),
                    call -> call.action() == Action.CALL && call.object().isSameAs(store.object()))
                != null);
  }

  /** An interface's own method may be a getter, but one that a reader calls is taken to read. */
  private static boolean advances(Effect effect) {
    return effect.action() == Action.USE
        || (effect.action() == Action.RUN && !effect.where().isDirect());
  }

  /** To compute {@code prefix + ".size"} again gives the same. */
  private boolean isRedone(int definition) {
    return isInRound(definition)
        && (!(flow.body().instruction(definition) instanceof Instruction.Derive derive)
            || derive.operands().stream().anyMatch(this::isAssignedInRound));
  }

  private boolean isAssignedInRound(int slot) {
    return IntStream.range(0, flow.body().size())
        .anyMatch(other -> flow.body().instruction(other).assigns(slot) && isInRound(other));
  }

  private boolean isInRound(int other) {
    return other == at
        || (flow.routes().leads(at, other, barrier) && flow.routes().leads(other, at, barrier));
  }
}
