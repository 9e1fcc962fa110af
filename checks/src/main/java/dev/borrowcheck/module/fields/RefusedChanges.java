package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.index.Ability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which changes of a routine reach an object that refuses them. */
public final class RefusedChanges {

  private final Program program;
  private final TypeFacts types;

  public RefusedChanges(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether a routine may get hold of such an object at all. */
  public boolean mayMeet(Routine routine) {
    return program.abilities().mayGet(routine.outline(), Ability.GIVES_READ_ONLY)
        || namesRefusingType(routine);
  }

  /** A flow with the changes made behind an interface that gets an unmodifiable object. */
  public Flow dispatched(Flow flow) {
    return program
        .calls()
        .dispatched(
            flow,
            run ->
                run.isNow()
                    && run.operands().stream()
                        .anyMatch(
                            given ->
                                given.all(
                                    object ->
                                        object.isFresh()
                                            && Refusals.refusesByTheWay(object, run.heap()))),
            Ability.REWRITES);
  }

  /** Whether the refusal is meant: a test expects it, a handler catches it, or it is passed on. */
  public boolean isMeant(Flow flow, Effect change) {
    Failures failures = new Failures(program);
    return failures.isExpected(flow, change)
        || passesRefusalOn(flow.routine(), change)
        || failures.isCaught(change, "java.lang.UnsupportedOperationException");
  }

  private boolean namesRefusingType(Routine routine) {
    return routine.symbol().type.getParameterTypes().stream().anyMatch(this::refuses)
        || routine.outline().fields().stream().anyMatch(field -> refuses(field.type))
        || routine.outline().calls().stream().anyMatch(callee -> refuses(callee.getReturnType()));
  }

  private boolean refuses(Type type) {
    return types.is(type, Trait.COLLECTION)
        && (types.is(type, Trait.READ_ONLY) || types.is(type, Trait.SNAPSHOTS));
  }

  /** The object that refuses a change to a path, if all that can be there do. */
  public @Nullable Path refusing(Flow flow, Effect change, Path target) {

    if (change.views().stream().anyMatch(view -> view.madeAs(Trait.STORAGE))) {
      return null;
    }
    boolean isByIterator =
        !change.views().isEmpty()
            && change.views().get(0).madeAs(Trait.ITERATOR)
            && change.where().isDirect();
    if (isByIterator && program.pointsTo().mustBe(target, change.heap(), Trait.SNAPSHOTS)) {
      return program.pointsTo().of(target, change.heap()).get(0).object();
    } else if (target.isRoot()) {
      return Refusals.refuses(target, change, types) ? target : null;
    }
    Path holder = PointsTo.lastField(target);
    VarSymbol field = holder == null ? null : holder.field();
    if (holder == null
        || field == null
        || !(program.positions().isOwnDoing(flow, change, target)
            || fillsItself(flow, change, target.parent()))
        || !program.facts(field).isSealed()) {
      return null;
    }
    List<PointsTo.Held> stored =
        program.pointsTo().within(field, target.stepsAfter(holder.depth()));
    return !stored.isEmpty()
            && stored.stream()
                .allMatch(
                    held ->
                        (held.object().isParameter()
                                && types.extend(flow.routine().enclClass(), field.owner))
                            ? types.is(held.object(), Trait.READ_ONLY)
                            : program
                                .pointsTo()
                                .always(
                                    held.object(),
                                    held.heap(),
                                    object -> Refusals.refuses(object, change, types)))
        ? program.pointsTo().of(target, change.heap()).get(0).object()
        : null;
  }

  /**
   * As {@code merge(key, List.of(value), Lists::concat)} supplies what its function then changes.
   */
  private static boolean fillsItself(Flow flow, Effect change, Path map) {
    return change.isInCallbackOf(map)
        && flow.firstAt(
                change.at(), call -> call.action() == Action.CALL && call.target().equals(map))
            != null;
  }

  /** A library that wraps its list only sometimes has a mode for that, which callers know. */
  public boolean isLibrarysChoice(Path refusing) {
    Trace made = refusing.root().made();
    return made != null
        && !refusing.madeAs(Trait.EMPTY)
        && !program.index().contains(made.leaf().routine().enclClass());
  }

  /** What a hook returns is a default, which subclasses are there to replace. */
  public boolean mayBeReplacedByOverride(Trace made) {
    for (Trace at = made.callee(); at != null; at = at.callee()) {
      if (Routines.isOverridable(at.origin().routine())
          && (at.origin().routine().flags() & Flags.PROTECTED) != 0) {
        return true;
      }
    }
    return program.calls().mayBeOverridden(made);
  }

  /** A collection that forwards a change to an unmodifiable one is unmodifiable on purpose. */
  private boolean passesRefusalOn(MethodSymbol routine, Effect change) {
    MethodSymbol callee = change.where().origin().callee();
    return callee != null
        && callee.name.equals(routine.name)
        && program.contract(routine).overridden().stream()
            .anyMatch(inherited -> program.library().describes(inherited.enclClass()));
  }
}
