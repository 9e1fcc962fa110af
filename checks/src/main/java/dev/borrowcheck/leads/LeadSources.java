package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import org.jspecify.annotations.Nullable;

/** The leads that a method has by itself, whatever it calls. */
final class LeadSources {
  private LeadSources() {}

  static int inModel(Summary model) {
    int leads = 0;
    for (Effect effect : model.effects()) {
      leads |= of(effect.action());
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
      leads |= bit(result.madeAs(Trait.SYNCHRONIZED), Lead.GIVES_SYNCHRONIZED);
    }
    // Reads disturb only an access-ordered map, so it is the making of one that counts.
    return leads | bit(model.confers().contains(Trait.ACCESS_ORDERED), Lead.GIVES_REORDERING);
  }

  static int of(Action action) {
    return bit(action.mutates(), Lead.MUTATES)
        | bit(action.mutates() && action != Action.STORE, Lead.REWRITES)
        | bit(action.resizes() || action == Action.SORT, Lead.RESIZES)
        | bit(action == Action.CLEAR, Lead.CLEARS)
        | bit(action.inserts() && action != Action.STORE, Lead.INSERTS)
        | bit(action.inserts(), Lead.KEEPS)
        | bit(action == Action.FILL, Lead.REPEATS)
        | bit(action.ends(), action == Action.CONSUME ? Lead.CONSUMES : Lead.ENDS)
        | bit(action == Action.SPAWN, Lead.SPAWNS)
        | bit(action == Action.REDEEM, Lead.REDEEMS);
  }

  /** The leads of an assignment to a field or an array element. */
  static int ofAssignment(Touch assignment) {
    if (assignment.field() != null) {
      return Lead.MUTATES.bit() | Lead.KEEPS.bit();
    }
    return Lead.MUTATES.bit()
        | Lead.REWRITES.bit()
        | bit(assignment.operands().size() > 1, Lead.INSERTS)
        | Lead.KEEPS.bit();
  }

  static int inContract(MethodSymbol method, Contract contract) {
    if (contract.isEmpty()) {
      return 0;
    }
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
    }
    return leads;
  }

  /**
   * @param ofModels the leads in the models of all that the code calls
   */
  static int inCode(Outline outline, int ofModels, @Nullable Routine source, TypeFacts types) {
    MethodSymbol method = outline.routine();
    boolean hasContainer = false;
    for (VarSymbol field : outline.fields()) {
      hasContainer |= !field.isStatic() && types.is(field.type, Trait.COLLECTION);
    }
    boolean copies = method.getReturnType().hasTag(TypeTag.ARRAY) && !outline.fields().isEmpty();
    for (MethodSymbol callee : outline.calls()) {
      copies |= Routines.isCopyConstructor(callee);
    }
    boolean assigns = !outline.assigned().isEmpty();
    boolean files = outline.writesElements() || (ofModels & Lead.INSERTS.bit()) != 0;
    return bit(outline.writesElements() || (assigns && !method.isConstructor()), Lead.MUTATES)
        | bit(outline.writesElements(), Lead.REWRITES)
        | bit(assigns || outline.writesElements(), Lead.KEEPS)
        | bit(
            files && hasContainer && !method.isStatic() && mayBeHandle(outline, types),
            Lead.GIVES_HANDLE)
        | bit(copies, Lead.GIVES_COPY)
        | bit(hasContainer && takesCallback(method, types), Lead.VISITS)
        | bit(source != null && source.closesResources(), Lead.ENDS);
  }

  private static boolean takesCallback(MethodSymbol method, TypeFacts types) {
    for (Type parameter : method.type.getParameterTypes()) {
      ClassSymbol type = types.classOf(parameter);
      if (type != null && type.isInterface() && types.function(type) != null) {
        return true;
      }
    }
    return false;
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
