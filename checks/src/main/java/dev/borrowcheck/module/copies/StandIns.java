package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the new collections that stand in for a map's missing value, and are only added to: {@code
 * map.getOrDefault(key, new ArrayList<>()).add(value);}
 */
public final class StandIns {
  /** An addition that is lost whenever the map has no value for the key. */
  public record StandIn(Effect addition, Path map) {}

  private final Program program;
  private final Flow flow;

  public StandIns(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** Whether a routine makes a collection and looks up a key. One with an assertion may read it. */
  public static boolean mayBeIn(Routine routine, Program program) {
    TypeFacts types = program.types();
    boolean makes = false;
    boolean looksUp = false;
    for (MethodSymbol callee : routine.outline().calls()) {
      boolean isOfCollection = types.is(callee.owner.type, Trait.COLLECTION);
      makes |= isOfCollection && callee.isConstructor();
      looksUp |= isOfCollection && program.library().mayCause(callee, Action.TOUCH);
    }
    return makes
        && looksUp
        && !routine.asserts()
        && program.abilities().has(routine.symbol(), Ability.INSERTS);
  }

  public List<StandIn> dropped() {
    List<StandIn> found = new ArrayList<>();
    Routine routine = program.source().routine(flow.routine());
    for (Effect addition :
        routine != null && mayBeIn(routine, program) ? flow.effects() : List.<Effect>of()) {
      Path made = addition.target();
      Value stored =
          isAddition(addition) && made.isFresh()
              ? addition.object().filter(this::isLookedUp)
              : Value.NONE;
      if (!stored.isEmpty()
          && program.types().is(made, Trait.COLLECTION)
          && program.library().describes(made.root().type())
          && flow.first(effect -> mayKeepOrRead(effect, made)) == null) {
        found.add(new StandIn(addition, stored.get(0).parent()));
      }
    }
    return found;
  }

  private boolean isAddition(Effect effect) {
    return (effect.action() == Action.ADD || effect.action() == Action.PUT)
        && effect.where().isDirect()
        && program.positions().isStatement(effect.where().origin());
  }

  private boolean isLookedUp(Path value) {
    return !value.isRoot()
        && value.step().equals(Step.ELEMENT)
        && flow.has(Action.TOUCH, value.parent());
  }

  private boolean mayKeepOrRead(Effect effect, Path made) {
    boolean isOperand = effect.operands().stream().anyMatch(value -> reaches(value, effect, made));
    if (effect.action() == Action.CALL) {
      // A call that only hands it back, as getOrDefault() does, leaves it to later effects.
      return isOperand && !flow.resultAt(effect.at()).contains(made);
    }
    return isOperand
        || (reaches(Value.of(effect.target()), effect, made)
            && effect.action() != Action.IS_NULL
            && effect.action() != Action.CAST
            && !isAddition(effect));
  }

  private static boolean reaches(Value value, Effect effect, Path made) {
    return Reach.from(value, effect.heap()).stream().anyMatch(at -> at.object().equals(made));
  }
}
