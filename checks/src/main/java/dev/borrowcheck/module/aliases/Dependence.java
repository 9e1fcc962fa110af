package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Use.Age;
import dev.borrowcheck.module.aliases.Use.Kind;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for code in the module that would notice if an alias became a copy. Each answer is a
 * sentence about the first such code, or null if it is proved that there is none.
 */
public final class Dependence {
  private final Program program;
  private final Copied copied;

  public Dependence(Program program, Copied copied) {
    this.program = program;
    this.copied = copied;
  }

  /**
   * On the state that leaves a routine.
   *
   * @param reach the way to the state from the value that is returned or stored
   * @param isGuarded whether to read it without its lock is the very hazard that is reported
   */
  public @Nullable String onExposed(
      Flow flow, Effect exit, Reach reach, VarSymbol field, boolean isGuarded) {
    String what = "what " + Mentions.of(flow.routine()) + " hands out";
    Changers changers = new Changers(program, field);
    Point point = new Point(flow, exit.at());
    Trail trail = new Trail(program, copied, changers);
    if (!send(trail, point, exit, reach)) {
      return "it is not known what becomes of " + what;
    }
    boolean changes = !changers.isEmpty() || isChangedBySupplier(field, point);
    boolean failsFast = !program.pointsTo().mayBe(reach.object(), exit.heap(), Trait.TOLERANT);
    Use use =
        trail.next(
            any ->
                tellsApart(any)
                    || any.is(Kind.UNKNOWN)
                    || (any.is(Kind.WRITE) && reach.isWritable())
                    || (changes
                        && (any.age() != Age.FRESH || changers.isEmpty())
                        && seesChange(any, failsFast, isGuarded)));
    if (use == null) {
      return onIdentityOf(field, point, any -> any.is(Kind.COMPARE, Kind.TOO_FAR));
    }
    return use.describe(what)
        + (use.is(Kind.READ, Kind.PRINT, Kind.ADVANCE)
            ? ", and may expect to see later changes"
            : "");
  }

  /**
   * An iterator that fails fast throws instead of showing a change, and no code decides by what is
   * printed.
   */
  private static boolean seesChange(Use use, boolean failsFast, boolean isGuarded) {
    return use.is(Kind.READ)
        || (use.is(Kind.ADVANCE) && !failsFast)
        || (use.is(Kind.PRINT) && !isGuarded);
  }

  /** Starts a trail where the state goes: to the callers, or into a field. */
  private static boolean send(Trail trail, Point point, Effect exit, Reach reach) {
    Relation relation = Relation.SAME;
    for (Reach at = reach; at.holder() != null; at = at.holder()) {
      Step step = Objects.requireNonNull(at.step());
      VarSymbol holder = step.field();
      if (holder != null && holder.owner instanceof ClassSymbol) {
        trail.keep(holder, relation, point, Age.FRESH);
        return true;
      } else if (!step.isContent() && !at.isViewed()) {
        return false;
      }
      relation = step.isContent() ? relation.container() : relation;
    }
    VarSymbol keeper = exit.storedField();
    if (exit.action() == Action.RETURN) {
      trail.returnFrom(point, relation, Age.FRESH);
    } else if (keeper != null) {
      trail.keep(keeper, relation, point, Age.FRESH);
    } else {
      trail.fromSources(point, exit.object(), exit.heap(), relation.container(), Age.FRESH);
    }
    return true;
  }

  /** Whether whoever gave a field its object goes on changing that. */
  private boolean isChangedBySupplier(VarSymbol field, Point point) {
    Trail trail = trail();
    for (PointsTo.Held held : program.pointsTo().within(field, List.of())) {
      for (Path shown : Views.shown(Value.of(held.object()), held.heap())) {
        trail.fromSupplier(shown, Relation.SAME, point, Age.FRESH);
      }
    }
    return trail.next(use -> use.is(Kind.WRITE) && use.age() != Age.FRESH) != null;
  }

  /** On an argument that a routine keeps. */
  public @Nullable String onArgument(Flow keeper, int index, String what) {
    Use inside =
        trail()
            .fromParameter(keeper, index)
            .next(use -> tellsApart(use) || use.is(Kind.WRITE, Kind.UNKNOWN));
    if (inside != null) {
      return inside.describe(what)
          + (inside.is(Kind.WRITE) ? ", which its supplier may expect to see" : "");
    }
    Trail trail = trail();
    trail.fromArguments(new Point(keeper, 0), index, Relation.SAME, Age.FRESH);
    Use outside =
        trail.next(
            use ->
                use.is(Kind.COMPARE, Kind.LOCK, Kind.UNKNOWN, Kind.TOO_FAR)
                    || (use.is(Kind.WRITE) && use.age() != Age.FRESH));
    return outside == null
        ? null
        : outside.describe("the object that is passed as " + what)
            + (outside.is(Kind.WRITE) ? ", and may expect that to show" : "");
  }

  /** On the equality of the objects that a constructor makes, which a copied part would end. */
  public @Nullable String onEquality(Flow constructor) {
    Trail trail = trail();
    trail.calls(new Point(constructor, 0), Age.FRESH).forEach(trail::fromResult);
    Use use = trail.next(any -> any.is(Kind.COMPARE, Kind.TOO_FAR));
    return use == null
        ? null
        : Mentions.of(use.flow().routine())
            + " compares a "
            + constructor.routine().owner.name
            + ", whose equals() tells an array from its copy";
  }

  /** On a field's holding the very object that another holds, as a marker or a lock is held. */
  public @Nullable String onIdentityOf(VarSymbol field, Flow flow) {
    Step own = Step.field(field);
    return onIdentityOf(
        field,
        new Point(flow, 0),
        use -> tellsApart(use) && !(use.is(Kind.LOCK) && guardsItself(own, field)));
  }

  /** A list that is its own lock needs no lock in common with its copy. */
  private boolean guardsItself(Step own, VarSymbol field) {
    List<FieldUse> changes = program.facts(field).changes();
    return !changes.isEmpty()
        && changes.stream()
            .allMatch(
                change -> change.effect().holds().stream().anyMatch(hold -> hold.path().has(own)));
  }

  private @Nullable String onIdentityOf(VarSymbol field, Point from, Predicate<Use> wanted) {
    Trail trail = trail();
    trail.keep(field, Relation.SAME, from, Age.FRESH);
    Use use = trail.next(wanted);
    return use == null
        ? null
        : use.describe((copied.depth() > 0 ? "a part of '" : "'") + field.name + "'");
  }

  /** On the object that an instruction puts in a container, if it got a copy of that. */
  public @Nullable String onInserted(Point insertion, Value object, Heap heap) {
    Trail trail = trail();
    trail.fromSources(insertion, object, heap, Relation.SAME, Age.FRESH);
    Use use = trail.next(Dependence::tellsApart);
    return use == null ? null : use.describe("the object");
  }

  private static boolean tellsApart(Use use) {
    return use.is(Kind.COMPARE, Kind.LOCK, Kind.NARROW, Kind.TOO_FAR);
  }

  private Trail trail() {
    return new Trail(program, copied, point -> false);
  }
}
