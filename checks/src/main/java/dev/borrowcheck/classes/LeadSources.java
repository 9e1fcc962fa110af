package dev.borrowcheck.classes;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Summary;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.model.TypeFacts;
import dev.borrowcheck.model.Value;
import dev.borrowcheck.source.Routine;
import dev.borrowcheck.summaries.Contract;
import org.jspecify.annotations.Nullable;

/** The leads that a method has by itself, whatever it calls. */
final class LeadSources {
  private LeadSources() {}

  static int inModel(Summary model) {
    int leads = 0;
    for (Effect effect : model.effects()) {
      Action action = effect.action();
      leads |= bit(action.mutates(), Lead.MUTATES);
      leads |= bit(action.resizes() || action == Action.SORT, Lead.RESIZES);
      leads |= bit(action.inserts() && action != Action.STORE, Lead.INSERTS);
      leads |= bit(action == Action.FILL, Lead.REPEATS);
      leads |= bit(action.ends(), action == Action.CONSUME ? Lead.CONSUMES : Lead.ENDS);
      leads |= bit(action == Action.SPAWN, Lead.SPAWNS);
      leads |= bit(action == Action.REDEEM, Lead.REDEEMS);
      leads |= bit(!effect.holds().isEmpty(), Lead.VISITS);
      leads |=
          bit(
              effect.operands().stream()
                  .anyMatch(
                      operand -> operand.any(path -> path.root().traits().contains(Trait.GUARD))),
              Lead.GIVES_GUARD);
    }
    for (Summary.Store store : model.stores()) {
      leads |= bit(store.step().equals(Step.SOURCE), Lead.GIVES_COPY);
      leads |= bit(store.step().equals(Step.ISSUER), Lead.GIVES_HANDLE);
    }
    for (Path result : model.result() == null ? Value.NONE : model.result()) {
      leads |=
          bit(result.madeAs(Trait.ITERATOR) || result.madeAs(Trait.RANGE), Lead.GIVES_ITERATOR);
      leads |=
          bit(
              result.madeAs(Trait.READ_ONLY)
                  || result.madeAs(Trait.FIXED_SIZE)
                  || result.madeAs(Trait.FROZEN),
              Lead.GIVES_READ_ONLY);
      leads |= bit(result.madeAs(Trait.REPEATED), Lead.REPEATS);
      leads |= bit(result.madeAs(Trait.PARALLEL), Lead.SPAWNS);
      leads |= bit(result.madeAs(Trait.GUARD), Lead.GIVES_GUARD);
    }
    // Reads disturb only an access-ordered map, so it is the making of one that counts.
    return leads | bit(model.confers().contains(Trait.ACCESS_ORDERED), Lead.GIVES_REORDERING);
  }

  static int inContract(MethodSymbol method, Contract contract, TypeFacts types) {
    int leads = bit(contract.closes() || contract.says(Annotations.CONSUMES), Lead.ENDS);
    leads |=
        bit(
            contract.says(Annotations.READ_ONLY) || contract.says(Annotations.UNMODIFIABLE),
            Lead.GIVES_READ_ONLY);
    leads |= bit(contract.isOwnHandle(method.getReturnType()), Lead.GIVES_HANDLE);
    int index = 0;
    for (Type parameter : method.type.getParameterTypes()) {
      leads |= bit(contract.says(Annotations.OWNED, index++), Lead.ENDS);
      leads |= bit(contract.isOwnHandle(parameter), Lead.REDEEMS);
      leads |= bit(parameter.hasTag(TypeTag.ARRAY), Lead.MUTATES);
    }
    return leads;
  }

  static int inCode(Outline outline, @Nullable Routine source, Program program) {
    TypeFacts types = program.types();
    MethodSymbol method = outline.routine();
    boolean writesArrays = false;
    boolean hasContainer = false;
    for (VarSymbol field : outline.fields()) {
      writesArrays |= field.type.hasTag(TypeTag.ARRAY) && !field.isStatic();
      hasContainer |= types.is(field.type, Trait.COLLECTION) && !field.isStatic();
    }
    boolean files = writesArrays && !outline.assigned().isEmpty();
    boolean copies = false;
    for (MethodSymbol callee : outline.calls()) {
      files |=
          program.library().possible(callee).stream()
              .anyMatch(model -> (inModel(model) & Lead.INSERTS.bit()) != 0);
      copies |=
          callee.isConstructor()
              && callee.type.getParameterTypes().size() == 1
              && callee.owner.equals(callee.type.getParameterTypes().get(0).tsym);
    }
    boolean takesCallback =
        method.type.getParameterTypes().stream()
            .map(types::classOf)
            .anyMatch(type -> type != null && type.isInterface() && types.function(type) != null);
    return bit(
            !method.isConstructor() && (writesArrays || !outline.assigned().isEmpty()),
            Lead.MUTATES)
        | bit(
            files && hasContainer && !method.isStatic() && mayBeHandle(outline, types),
            Lead.GIVES_HANDLE)
        | bit(
            copies || (method.getReturnType().hasTag(TypeTag.ARRAY) && !outline.fields().isEmpty()),
            Lead.GIVES_COPY)
        | bit(takesCallback && hasContainer, Lead.VISITS)
        | bit(source != null && source.closesResources(), Lead.ENDS);
  }

  /** A handle is a number or a string, or an object that the method makes. */
  private static boolean mayBeHandle(Outline outline, TypeFacts types) {
    Type result = outline.routine().getReturnType();
    return types.isInert(result)
        || (!types.is(result, Trait.DATA)
            && outline.calls().stream()
                .anyMatch(
                    callee ->
                        (callee.isConstructor() && types.extend(callee.enclClass(), result.tsym))
                            || (callee.isStatic() && callee.owner.equals(result.tsym))));
  }

  private static int bit(boolean condition, Lead lead) {
    return condition ? lead.bit() : 0;
  }
}
