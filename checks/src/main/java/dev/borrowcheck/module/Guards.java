package dev.borrowcheck.module;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.module.Guarding.Basis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which lock guards what: as an annotation declares, or as the code that changes it shows. */
public final class Guards {

  private final Program program;

  Guards(Program program) {
    this.program = program;
  }

  /** How the object at a path is guarded, as seen from a class; null if it is not. */
  public @Nullable Guarding of(Path object, ClassSymbol viewpoint) {
    for (int depth = 1; depth <= object.depth(); depth++) {
      Path holder = object.prefix(depth);
      VarSymbol field = holder.field();
      if (field != null && program.lockLeads().isWithin(viewpoint, field)) {
        if (Annotations.SHARED.isOn(field)) {
          return null;
        }
        Guarding guarding = of(object, holder, field, viewpoint);
        if (guarding != null) {
          return guarding;
        }
      }
    }
    return null;
  }

  private @Nullable Guarding of(Path object, Path holder, VarSymbol field, ClassSymbol viewpoint) {
    if (!program.lockLeads().mayHaveGuard(field, viewpoint)) {
      return null;
    }
    List<Step> within = object.stepsAfter(holder.depth());
    List<Use> changes = new ArrayList<>();
    int depth = 0;
    for (Use change : program.facts(field, viewpoint).changes()) {
      if (change.isAtOrUnder(within) && concerns(change, within.size()) && !guardsItself(change)) {
        changes.add(change);
        depth = Math.max(depth, contentSteps(change.within(), within.size()));
      }
    }
    if (changes.isEmpty() || program.origins().mayBe(object, Heap.EMPTY, Trait.THREAD_SAFE)) {
      return null;
    }
    Guard declared = program.lockNames().declared(field, field);
    if (program.origins().mayBe(object, Heap.EMPTY, Trait.SYNCHRONIZED)) {
      Guard guard = within.isEmpty() ? new Guard(holder.step()) : null;
      return guard == null
          ? null
          : new Guarding(field, holder, guard, Basis.WRAPPER, changes.get(0), depth);
    }
    if (declared != null) {
      Use change =
          changes.stream()
              .filter(use -> program.lockNames().held(use).contains(declared))
              .findFirst()
              .orElse(changes.get(0));
      return new Guarding(field, holder, declared, Basis.DECLARED, change, depth);
    }
    return inferred(field, holder, changes, depth);
  }

  private @Nullable Guarding inferred(VarSymbol field, Path holder, List<Use> changes, int depth) {
    Map<Guard, List<Use>> byGuard = new LinkedHashMap<>();
    int writers = 0;
    Set<MethodSymbol> others = new HashSet<>();
    for (Use change : changes) {
      Set<Guard> held = program.lockNames().held(change);
      held.forEach(guard -> byGuard.computeIfAbsent(guard, key -> new ArrayList<>()).add(change));
      writers += held.isEmpty() ? 0 : 1;
      if (held.isEmpty() && !mayRelyOnCaller(change)) {
        others.add(change.routine());
      }
    }
    Map.Entry<Guard, List<Use>> best = null;
    for (Map.Entry<Guard, List<Use>> candidate : byGuard.entrySet()) {
      best =
          best == null || candidate.getValue().size() > best.getValue().size() ? candidate : best;
    }
    if (best == null) {
      return null;
    }
    long locking = best.getValue().stream().map(Use::routine).distinct().count();
    Basis basis =
        others.isEmpty() && best.getValue().size() == writers
            ? Basis.ALL_WRITERS
            : locking >= 2L * Math.max(1, others.size()) ? Basis.MOST_WRITERS : Basis.SOME_WRITERS;
    return new Guarding(field, holder, best.getKey(), basis, best.getValue().get(0), depth);
  }

  /** Whether a change without a lock may well run under one that a caller took. */
  private boolean mayRelyOnCaller(Use change) {
    MethodSymbol routine = change.routine();
    return change.effect().timing() == Timing.SOMETIME
        || ((routine.flags() & Flags.PUBLIC) == 0
            && !program.members(routine).mentioning(routine).isEmpty());
  }

  /** A change to an element's fields is no change to the collection around it. */
  private boolean concerns(Use change, int from) {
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
  private boolean guardsItself(Use change) {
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

  private boolean isInThreadSafeObject(Use change) {
    return program
        .origins()
        .mayBe(change.effect().target(), change.effect().heap(), Trait.THREAD_SAFE);
  }
}
