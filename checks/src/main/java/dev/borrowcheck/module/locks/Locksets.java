package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.GuardedState.Basis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which lock guards what: as an annotation declares, or as the code that changes it shows. */
public final class Locksets {

  private final Program program;
  private final Map<ClassSymbol, Boolean> withLocks = new HashMap<>();

  public Locksets(Program program) {
    this.program = program;
  }

  /** How the object at a path is guarded, as seen from a class; null if it is not. */
  public @Nullable GuardedState of(Path object, ClassSymbol viewpoint) {
    for (int depth = 1; depth <= object.depth(); depth++) {
      Path holder = object.prefix(depth);
      VarSymbol field = holder.field();
      if (field != null && isWithin(viewpoint, field)) {
        if (Annotations.SHARED.isOn(field)) {
          return null;
        }
        GuardedState guarding = of(object, holder, field);
        if (guarding != null) {
          return guarding;
        }
      }
    }
    return null;
  }

  /**
   * How a routine's own lock guards state in another object: its class gets that object in the same
   * way elsewhere, and changes the same field under the same lock.
   */
  public @Nullable GuardedState ofAnother(Flow flow, Effect exit, Path state) {
    VarSymbol field = state.field();
    Symbol source = sourceOf(state);
    if (field == null
        || source == null
        || isWithin(flow.routine().enclClass(), field)
        || !program.types().isMutableData(field.type)) {
      return null;
    }
    for (MethodSymbol routine : program.members(flow.routine()).mentioning(source)) {
      Flow other = program.flow(routine);
      for (Effect change :
          other == null ? List.<Effect>of() : other.effectsWithin(Step.field(field))) {
        FieldUse use = other == null ? null : new FieldUse(other, change, change.target());
        if (use != null
            && change.action().resizes()
            && field.equals(change.target().field())
            && source.equals(sourceOf(change.target()))
            && !use.isConstruction()) {
          Set<LockName> common = program.lockNames().held(use);
          common.retainAll(program.lockNames().held(exit.holds(), state, flow.routine()));
          if (!common.isEmpty() && !program.pointsTo().mayBeThreadSafe(state, Heap.EMPTY)) {
            return new GuardedState(
                field, state, common.iterator().next(), Basis.SOME_WRITERS, List.of(use), 0);
          }
        }
      }
    }
    return null;
  }

  /**
   * The lock that a routine takes to get at a collection which it then goes through. That shows
   * that threads share it, even if the writers take no lock, or only the collection's own.
   */
  @Nullable GuardedState claimedBy(MethodSymbol reader, List<Hold> taken, Path collection) {
    VarSymbol field = collection.field();
    if (field == null
        || !collection.root().isInput()
        || !isWithin(reader.enclClass(), field)
        || Annotations.SHARED.isOn(field)
        || !program.types().is(collection, Trait.COLLECTION)
        || !program.pointsTo().isClassKnown(collection, Heap.EMPTY)
        || program.pointsTo().mayBe(collection, Heap.EMPTY, Trait.TOLERANT)) {
      return null;
    }
    List<FieldUse> resizes =
        program.facts(field).changes().stream()
            .filter(change -> change.within().isEmpty() && change.effect().action().resizes())
            .filter(change -> !change.effect().where().passesThrough(reader))
            .toList();
    Set<LockName> locks = program.lockNames().held(taken, collection, reader);
    return locks.isEmpty()
            || resizes.stream().noneMatch(change -> change.effect().action() == Action.REMOVE)
        ? null
        : new GuardedState(field, collection, locks.iterator().next(), Basis.READER, resizes, 0);
  }

  /** The method that an object was obtained from. */
  private static @Nullable Symbol sourceOf(Path object) {
    Trace made = object.root().kind() == Root.Kind.OPAQUE ? object.root().made() : null;
    return made == null ? null : made.origin().callee();
  }

  /**
   * Whether a class has a say in how a field is guarded: it is beside the field, or inherits it.
   */
  public boolean isWithin(ClassSymbol viewpoint, VarSymbol field) {
    return field.owner instanceof ClassSymbol
        && (field.outermostClass().equals(viewpoint.outermostClass())
            || program.types().extend(viewpoint, field.owner));
  }

  /**
   * Whether a routine's class, or one that it extends, has any lock or synchronized wrapper that
   * the routine may get at.
   */
  public boolean mayReachGuarded(Outline routine) {
    ClassSymbol owner = routine.routine().enclClass();
    Boolean known = withLocks.get(owner);
    if (known == null) {
      known = false;
      for (ClassSymbol type : program.types().lineage(owner)) {
        known |=
            !type.isInterface()
                && (program.members(type).usesLocks()
                    || program
                        .abilities()
                        .mayHold(type.outermostClass(), Ability.GIVES_SYNCHRONIZED));
      }
      withLocks.put(owner, known);
    }
    return known
        && (!routine.calls().isEmpty() || routine.fields().stream().anyMatch(this::mayHaveGuard));
  }

  /**
   * Only a field that some class with locks names, or that holds a synchronized wrapper, can be
   * guarded.
   */
  public boolean mayHaveGuard(VarSymbol field) {
    return !program.types().isInert(field.type)
        && (program.members(field).usesLocks()
            || program.abilities().mayHold(field, Ability.GIVES_SYNCHRONIZED));
  }

  /**
   * How the object at a path is guarded, as the value of one field on the way to it; null if it is
   * not.
   */
  public @Nullable GuardedState of(Path object, Path holder, VarSymbol field) {
    if (!mayHaveGuard(field)) {
      return null;
    }
    List<Step> within = object.stepsAfter(holder.depth());
    List<FieldUse> changes = new ArrayList<>();
    int depth = 0;
    for (FieldUse change : program.facts(field).changes()) {
      if (change.isAtOrUnder(within) && concerns(change, within.size()) && !guardsItself(change)) {
        changes.add(change);
        depth = Math.max(depth, contentSteps(change.within(), within.size()));
      }
    }
    if (changes.isEmpty()
        || program.facts(field).filling().isAppendOnly()
        || program.pointsTo().mayBeConcurrent(object, Heap.EMPTY)) {
      return null;
    }
    LockName declared = program.lockNames().declared(field, field);
    if (program.pointsTo().mayBe(object, Heap.EMPTY, Trait.SYNCHRONIZED)) {
      LockName guard = within.isEmpty() ? new LockName(holder.step()) : null;
      return guard == null
          ? null
          : new GuardedState(field, holder, guard, Basis.WRAPPER, changes, depth);
    }
    if (declared != null) {
      changes.sort(Comparator.comparing(use -> !program.lockNames().held(use).contains(declared)));
      return new GuardedState(field, holder, declared, Basis.DECLARED, changes, depth);
    }
    // A lock that only another class's helper takes is not known to be meant for this field.
    return program.members(field).usesLocks() ? inferred(field, holder, changes, depth) : null;
  }

  private @Nullable GuardedState inferred(
      VarSymbol field, Path holder, List<FieldUse> changes, int depth) {
    Map<LockName, List<FieldUse>> byGuard = new LinkedHashMap<>();
    int writers = 0;
    Set<MethodSymbol> others = new HashSet<>();
    for (FieldUse change : changes) {
      Set<LockName> held = program.lockNames().held(change);
      held.forEach(guard -> byGuard.computeIfAbsent(guard, key -> new ArrayList<>()).add(change));
      writers += held.isEmpty() ? 0 : 1;
      if (held.isEmpty() && !mayRelyOnCaller(change)) {
        others.add(change.routine());
      }
    }
    Map.Entry<LockName, List<FieldUse>> best = null;
    for (Map.Entry<LockName, List<FieldUse>> candidate : byGuard.entrySet()) {
      int lead = best == null ? 1 : candidate.getValue().size() - best.getValue().size();
      if (best == null
          || lead > 0
          || (lead == 0
              && usesUnder(field, candidate.getKey()) > usesUnder(field, best.getKey()))) {
        best = candidate;
      }
    }
    if (best == null) {
      return null;
    }
    long locking = best.getValue().stream().map(FieldUse::routine).distinct().count();
    Basis basis =
        others.isEmpty() && best.getValue().size() == writers
            ? Basis.ALL_WRITERS
            : locking >= 2L * Math.max(1, others.size()) ? Basis.MOST_WRITERS : Basis.SOME_WRITERS;
    return new GuardedState(field, holder, best.getKey(), basis, best.getValue(), depth);
  }

  /** Of two locks that the writers hold, the guard is the one that readers take too. */
  private long usesUnder(VarSymbol field, LockName lock) {
    return program.facts(field).uses().stream()
        .filter(use -> program.lockNames().held(use).contains(lock))
        .count();
  }

  /** Whether a use without a lock may well run under one that a caller took. */
  boolean mayRelyOnCaller(FieldUse change) {
    MethodSymbol routine = change.routine();
    return change.effect().timing() == Timing.SOMETIME
        || ((routine.flags() & Flags.PUBLIC) == 0 && !program.calls().callers(routine).isEmpty());
  }

  /** A change to an element's fields is no change to the collection around it. */
  private boolean concerns(FieldUse change, int from) {
    Path target = change.effect().target();
    int start = change.holder().depth() + from;
    for (int depth = target.depth(); depth > start; depth--) {
      Path part = target.prefix(depth);
      if (part.step().isContent() && !program.types().isMutableData(program.types().typeOf(part))) {
        return false;
      }
    }
    return true;
  }

  private static int contentSteps(List<Step> steps, int from) {
    int count = 0;
    while (from + count < steps.size() && steps.get(from + count).isContent()) {
      count++;
    }
    return count;
  }

  /** Whether the changed object sees to its own thread safety. */
  private boolean guardsItself(FieldUse change) {
    Effect effect = change.effect();
    for (Hold hold : effect.holds()) {
      Origin taken = hold.taken();
      Path lock = hold.path();
      if (hold.isLock() && taken != null && lock.startsWith(change.holder())) {
        for (Path at = lock; at.depth() >= change.holder().depth(); at = at.parent()) {
          if (program
              .types()
              .extend(program.types().classOf(program.types().typeOf(at)), taken.routine().owner)) {
            return true;
          }
        }
      }
    }
    return effect.atomic()
        || (effect.target().depth() > change.holder().depth() && isInThreadSafeObject(change));
  }

  private boolean isInThreadSafeObject(FieldUse change) {
    return program
        .pointsTo()
        .mayBe(change.effect().target(), change.effect().heap(), Trait.THREAD_SAFE);
  }
}
