package dev.borrowcheck.module.index;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The abilities that a method has by itself, whatever it calls. */
final class OwnAbilities {
  private OwnAbilities() {}

  static int inModel(Summary model) {
    int bits = bit(!model.acquires().isEmpty(), Ability.LOCKS);
    for (Effect effect : model.effects()) {
      bits |= of(effect.action()) | bit(!effect.holds().isEmpty(), Ability.VISITS);
      for (Value operand : effect.operands()) {
        bits |=
            bit(
                operand.any(path -> path.root().traits().contains(Trait.GUARD)),
                Ability.GIVES_GUARD);
      }
    }
    for (Summary.Store store : model.stores()) {
      bits |=
          bit(store.step().equals(Step.SOURCE), Ability.GIVES_COPY)
              | bit(store.step().equals(Step.ISSUER), Ability.GIVES_HANDLE);
    }
    for (Path result : model.result() == null ? Value.NONE : model.result()) {
      bits |= of(result.root().traits());
    }
    return bits | of(model.confers());
  }

  /** The abilities that a caller can get from a summary of code; all, if it hands out more code. */
  static int inSummary(Summary summary, TypeFacts types) {
    int bits =
        Ability.LOCKS.bit()
            | Ability.HANDS_OVER.bit()
            | Ability.GIVES_FIELD.bit()
            | of(summary.confers());
    for (Effect effect : summary.effects()) {
      bits |= of(effect.action());
      for (Hold hold : effect.holds()) {
        bits |= bit(!hold.isLock(), Ability.VISITS);
      }
      for (Value operand : effect.operands()) {
        bits |= of(operand, types);
      }
    }
    for (Summary.Store store : summary.stores()) {
      bits |=
          of(store.value(), types)
              | Ability.KEEPS.bit()
              | bit(store.step().equals(Step.SOURCE), Ability.GIVES_COPY)
              | bit(store.step().equals(Step.ISSUER), Ability.GIVES_HANDLE);
    }
    Value result = summary.result() == null ? Value.NONE : summary.result();
    boolean mayBeCopy = result.any(made -> made.isFresh() && !types.is(made, Trait.DATA));
    return bits | of(result, types) | bit(mayBeCopy, Ability.GIVES_COPY);
  }

  private static int of(Value objects, TypeFacts types) {
    int bits = 0;
    for (Path object : objects) {
      Root root = object.root();
      boolean isCode =
          root.kind() == Root.Kind.NEW
              && (root.code() != null
                  || root.type().tsym.isDirectlyOrIndirectlyLocal()
                  || types.is(root.type(), Trait.TASK));
      bits |= isCode ? -1 : of(root.traits());
    }
    return bits;
  }

  private static int of(Set<Trait> traits) {
    int bits = 0;
    for (Trait trait : traits) {
      bits |=
          switch (trait) {
            case ITERATOR, RANGE -> Ability.GIVES_ITERATOR.bit();
            case READ_ONLY, FIXED_SIZE, FROZEN, CLOSED_TO_ADDITIONS, SNAPSHOTS ->
                Ability.GIVES_READ_ONLY.bit();
            case REPEATED -> Ability.REPEATS.bit();
            case PARALLEL -> Ability.SPAWNS.bit();
            case GUARD -> Ability.GIVES_GUARD.bit();
            case SYNCHRONIZED -> Ability.GIVES_SYNCHRONIZED.bit();
            case ACCESS_ORDERED -> Ability.GIVES_REORDERING.bit();
            default -> 0;
          };
    }
    return bits;
  }

  private static int of(Action action) {
    return bit(action.mutates(), Ability.MUTATES)
        | bit(action.mutates() && action != Action.STORE, Ability.REWRITES)
        | bit(action.resizes() || action == Action.SORT, Ability.RESIZES)
        | bit(action == Action.CLEAR, Ability.CLEARS)
        | bit(
            action == Action.WRITE || action == Action.FILL || action == Action.CLEAR,
            Ability.OVERWRITES)
        | bit(action.inserts() && action != Action.STORE, Ability.INSERTS)
        | bit(action.inserts(), Ability.KEEPS)
        | bit(action == Action.FILL, Ability.REPEATS)
        | bit(action.ends(), action == Action.CONSUME ? Ability.CONSUMES : Ability.ENDS)
        | bit(action == Action.SPAWN, Ability.SPAWNS)
        | bit(action == Action.DRAIN, Ability.DRAINS)
        | bit(action == Action.RUN, Ability.RUNS)
        | bit(action == Action.REDEEM, Ability.REDEEMS);
  }

  static int inContract(MethodSymbol method, Contract contract) {
    if (contract.isEmpty()) {
      return 0;
    }
    int bits = bit(contract.closes() || contract.says(Annotations.CONSUMES), Ability.ENDS);
    bits |=
        bit(
            contract.says(Annotations.READ_ONLY) || contract.says(Annotations.UNMODIFIABLE),
            Ability.GIVES_READ_ONLY);
    bits |= bit(contract.isOwnHandle(method.getReturnType()), Ability.GIVES_HANDLE);
    int index = 0;
    for (Type parameter : method.type.getParameterTypes()) {
      bits |= bit(contract.says(Annotations.OWNED, index++), Ability.ENDS);
      bits |= bit(contract.isOwnHandle(parameter), Ability.REDEEMS);
    }
    return bits;
  }

  /** Takes the abilities in the models of all that the code calls. */
  static int inCode(Outline outline, int ofModels, @Nullable Routine source, TypeFacts types) {
    MethodSymbol method = outline.routine();
    boolean hasContainer = false;
    for (VarSymbol field : outline.fields()) {
      hasContainer |= !field.isStatic() && types.is(field.type, Trait.COLLECTION);
    }
    boolean copies =
        outline.clonesArray()
            || (method.getReturnType().hasTag(TypeTag.ARRAY) && !outline.fields().isEmpty());
    for (MethodSymbol callee : outline.calls()) {
      copies |= Routines.isCopyConstructor(callee);
    }
    boolean assigns = !outline.assigned().isEmpty();
    boolean writes = outline.writesElements();
    boolean files = writes || (ofModels & Ability.INSERTS.bit()) != 0;
    return bit(writes || (assigns && !Routines.constructs(method)), Ability.MUTATES)
        | bit(writes, Ability.REWRITES)
        | bit(writes, Ability.OVERWRITES)
        | bit(writes, Ability.INSERTS)
        | bit(assigns || writes, Ability.KEEPS)
        | bit(
            files
                && hasContainer
                && !method.isStatic()
                && mayBeHandle(method.getReturnType(), types),
            Ability.GIVES_HANDLE)
        | bit(outline.iterates(), Ability.VISITS)
        | bit(
            !outline.fields().isEmpty() && types.is(method.getReturnType(), Trait.DATA),
            Ability.GIVES_FIELD)
        | bit(copies, Ability.GIVES_COPY)
        | bit(namesChannel(outline, types), Ability.HANDS_OVER)
        | bit(outline.synchronizes(), Ability.LOCKS)
        | bit(source != null && source.closesResources(), Ability.ENDS);
  }

  private static boolean namesChannel(Outline outline, TypeFacts types) {
    boolean names = false;
    for (Type parameter : outline.routine().type.getParameterTypes()) {
      names |= types.is(parameter, Trait.CHANNEL);
    }
    for (VarSymbol field : outline.fields()) {
      names |= types.is(field.type, Trait.CHANNEL);
    }
    for (MethodSymbol callee : outline.calls()) {
      names |=
          types.is(callee.owner.type, Trait.CHANNEL)
              || types.is(callee.getReturnType(), Trait.CHANNEL);
    }
    return names;
  }

  private static boolean mayBeHandle(Type result, TypeFacts types) {
    return !result.hasTag(TypeTag.VOID)
        && !result.hasTag(TypeTag.BOOLEAN)
        && !types.isMutableData(result);
  }

  private static int bit(boolean condition, Ability ability) {
    return condition ? ability.bit() : 0;
  }
}
