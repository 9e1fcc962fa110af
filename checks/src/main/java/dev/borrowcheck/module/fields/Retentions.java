package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the mutable arguments that a routine keeps in the fields of its own class. */
public final class Retentions {
  /** A store, its field, and the way from what is stored to the argument. */
  public record Retention(Effect store, VarSymbol field, Reach reach) {}

  private final Program program;
  private final TypeFacts types;

  public Retentions(Program program) {
    this.program = program;
    this.types = program.types();
  }

  public List<Retention> in(Flow flow) {
    List<Retention> found = new ArrayList<>();
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol field = store.storedField();
      Path owner = store.target();
      boolean isOwn =
          owner.isThis()
              || owner.equals(flow.roots().statics())
              || (owner.isFresh() && flow.result().contains(owner));
      if (field != null
          && isOwn
          && store.isNow()
          && field.outermostClass().equals(flow.routine().outermostClass())
          && !Annotations.SHARED.isOn(field)) {
        for (Reach reach : Reach.from(store.value(), store.heap())) {
          if (isRetained(flow, store, reach)) {
            found.add(new Retention(store, field, reach));
          }
        }
      }
    }
    return found;
  }

  private boolean isRetained(Flow flow, Effect store, Reach reach) {
    Path argument = reach.object();
    if (!argument.start().isParameter()
        || !types.isMutableData(types.typeOf(argument))
        || (types.is(argument, Trait.THREAD_SAFE) && !types.is(argument, Trait.SELF_LOCKING))
        || !program.library().describes(types.typeOf(argument))) {
      return false;
    }
    Contract contract = program.contract(flow.routine());
    int index = argument.root().index();
    boolean isHalfCopied =
        argument.depth() == 1
            && argument.root().type().hasTag(TypeTag.ARRAY)
            && reach.isPast(Step::isContent)
            && !reach.isViewed();
    boolean stays =
        Reach.from(
                flow.heap().read(store.target(), Objects.requireNonNull(store.field())),
                flow.heap())
            .stream()
            .anyMatch(kept -> kept.object().equals(argument));
    return (argument.isRoot()
            ? reach.isBare() && !reach.isViewedAs(Trait.ITERATOR) && !reach.isViewedAs(Trait.LAZY)
            : isHalfCopied)
        && stays
        && !contract.says(Annotations.OWNED, index)
        && !contract.says(Annotations.SHARED, index)
        && !contract.says(Annotations.UNMODIFIABLE, index)
        && !isCopiedWhenNeeded(store, argument);
  }

  /** A routine that copies on one branch has a reason, a test or a flag, not to on the other. */
  private static boolean isCopiedWhenNeeded(Effect store, Path argument) {
    return store.value().contains(argument)
        && Views.shown(store.value(), store.heap())
            .any(other -> store.heap().linked(other, Step.SOURCE).contains(argument));
  }

  /** Anything that shows that the class takes the object to be its own. */
  public @Nullable Evidence protection(Flow flow, Effect store, Reach reach, VarSymbol field) {
    Invariants invariants = new Invariants(program.facts(field), program);
    Interference interference = new Interference(program.facts(field), program);
    return Evidence.any(
        () ->
            reach.isViewedAs(Trait.READ_ONLY)
                ? new Evidence("it is wrapped as unmodifiable, but not copied", null)
                : null,
        () -> new Ownership(program, field).shieldedOut(flow.routine()),
        () -> invariants.validated(flow, store),
        () -> invariants.derived(flow, store),
        interference::changed,
        () -> interference.changedAtOnce(flow, reach.object()));
  }

  public static @Nullable Evidence halfCopy(Effect store, Reach reach) {
    return reach.isWithin(copy -> !store.heap().linked(copy, Step.SOURCE).isEmpty())
        ? new Evidence("the copy is shallow", null)
        : null;
  }
}
