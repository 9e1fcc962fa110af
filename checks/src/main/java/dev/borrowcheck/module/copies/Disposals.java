package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where both sides of a copy close, release or give back an object that they share. */
public final class Disposals {

  private final Program program;
  private final TypeFacts types;

  public Disposals(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether each side takes itself to be in charge of the object. */
  public boolean isOwnedByBoth(Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    Path shared = share.object();
    return copy.kind() != Copy.Kind.BUILDER
        && copy.isOfSource(shared)
        && !types.isInert(shared)
        && mayBeEnded(share.field(), viewpoint)
        && !Annotations.NOT_OWNING.isOn(share.field())
        && !passesOwnership(copy, shared)
        // The next stage of a stream takes over from the last.
        && !share.reach().isViewedAs(Trait.LAZY)
        && !program.pointsTo().mayBe(shared, Heap.EMPTY, Trait.REUSABLE);
  }

  /** The close or release that each side will do; null if there is none. */
  public @Nullable FieldUse ending(Copy copy, Copy.Share share) {
    for (FieldUse use : program.facts(share.field()).uses()) {
      Action action = use.effect().action();
      if ((action == Action.CLOSE || action == Action.RELEASE)
          && !use.isConstruction()
          && use.isAtOrUnder(share.within())
          && use.within().stream().skip(share.within().size()).allMatch(Step::isContent)
          && !Conditions.keepApart(use.effect(), copy.flow(), share.condition())
          && isAlwaysDone(use)) {
        return use;
      }
    }
    return null;
  }

  /** Only a class that closes or releases something at all is worth a closer look. */
  private boolean mayBeEnded(VarSymbol field, ClassSymbol viewpoint) {
    return types.extend(viewpoint, types.symbols().autoCloseableType.tsym)
        || isResource(field.type)
        || (types.is(field.type, Trait.COLLECTION)
            && isResource(types.typeOf(field.type, Step.ELEMENT)));
  }

  private boolean isResource(Type type) {
    return types.is(type, Trait.RESOURCE)
        || types.extend(types.classOf(type), types.symbols().autoCloseableType.tsym);
  }

  /** Where close() passes the field's value to a static method that keeps it for others. */
  public @Nullable Origin returnToPool(VarSymbol field) {
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Flow flow = program.contract(routine).closes() ? program.flow(routine) : null;
      for (Effect call : flow == null ? List.<Effect>of() : flow.effects(Action.CALL)) {
        MethodSymbol callee = call.where().origin().callee();
        for (int i = 0; i < call.operands().size() && callee != null && callee.isStatic(); i++) {
          if (call.operand(i).any(value -> field.equals(value.field())) && keeps(callee, i)) {
            return call.where().origin();
          }
        }
      }
    }
    return null;
  }

  private boolean keeps(MethodSymbol method, int parameter) {
    Flow flow = program.flow(method);
    return flow != null
        && flow.first(
                effect ->
                    effect.action() == Action.ADD
                        && effect.target().root().kind() == Root.Kind.STATICS
                        && effect.value().contains(flow.roots().parameters().get(parameter)))
            != null;
  }

  /** Whether the routine counts the new reference, or leaves just one side in charge. */
  private static boolean passesOwnership(Copy copy, Path shared) {
    Flow flow = copy.flow();
    return flow.has(Action.RETAIN, shared)
        || !flow.heap().read(shared.parent(), shared.step()).contains(shared)
        || flow.first(
                effect ->
                    effect.action().mutates()
                        && effect.atomic()
                        && copy.isOfSource(effect.target()))
            != null;
  }

  /** A close that depends on a count or an ownership flag is the class's way of sharing. */
  private boolean isAlwaysDone(FieldUse use) {
    Flow flow = use.flow();
    Effect close = use.effect();
    boolean guardsAgainstSecondClose =
        flow.firstOn(
                use.owner(),
                store ->
                    store.storedField() != null && store.storedField().type.hasTag(TypeTag.BOOLEAN))
            != null;
    return !close.target().isDefinite()
        || guardsAgainstSecondClose
        || flow.routes().isUnavoidable(close, Condition.ALWAYS);
  }
}
