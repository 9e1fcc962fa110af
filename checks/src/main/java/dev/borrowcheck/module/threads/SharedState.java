package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the changes that a container's threads make, with no lock, to state that they all reach.
 */
public final class SharedState {
  private final Containers containers;
  private final Program program;
  private final TypeFacts types;

  public SharedState(Program program) {
    this.program = program;
    this.containers = new Containers(program);
    this.types = program.types();
  }

  /** The stores into such a field, and the changes to a value there that is not thread-safe. */
  public List<Effect> unguardedChanges(Flow flow) {
    List<Effect> found = new ArrayList<>();
    for (Effect change : containers.isEntry(flow.routine()) ? flow.effects() : List.<Effect>of()) {
      VarSymbol stored = change.storedField();
      Path state = stored == null ? change.target() : change.target().then(Step.field(stored));
      if ((change.action().mutates() || reorders(change))
          && change.isNow()
          && !change.isLocked()
          && !change.atomic()
          && isSharedByRequests(flow, state, change)
          && !isInAnotherEntry(flow, change)
          && (stored != null || isUnsafe(change))) {
        found.add(change);
      }
    }
    return found;
  }

  private boolean reorders(Effect read) {
    return read.action() == Action.TOUCH
        && program.pointsTo().mustBe(read.target(), read.heap(), Trait.ACCESS_ORDERED);
  }

  private boolean isUnsafe(Effect change) {
    return !program.pointsTo().mayBeThreadSafe(change.target(), change.heap())
        && (types.is(change.target(), Trait.SCRATCH)
            || program.pointsTo().isClassKnown(change.target(), change.heap()));
  }

  /** Whether a path is a chain of the module's fields that leads every thread to one object. */
  private boolean isSharedByRequests(Flow flow, Path state, Effect change) {
    for (Path part = state; !part.isRoot(); part = part.parent()) {
      VarSymbol field = part.field();
      if (field == null
          || !(field.owner instanceof ClassSymbol owner)
          || !program.index().contains(owner)
          || Annotations.SHARED.isOn(field)
          || (!part.equals(state) && !isOneForAll(part, change))) {
        return false;
      }
    }
    return !state.isRoot()
        && (state.root().kind() == Root.Kind.STATICS
            || (state.root().kind() == Root.Kind.THIS && containers.isShared(flow.routine())));
  }

  /** What is injected may be a proxy that gives each request an object of its own. */
  private boolean isOneForAll(Path holder, Effect change) {
    ClassSymbol type = types.classOf(types.typeOf(holder));
    return type != null
        && !containers.isScoped(type)
        && (containers.isSingleton(type)
            || program.pointsTo().always(holder, change.heap(), Path::isFresh));
  }

  /** The last entry on the way to a change gets the finding, unless it is a mere setter. */
  private boolean isInAnotherEntry(Flow flow, Effect change) {
    for (Trace at = change.where().callee(); at != null; at = at.callee()) {
      MethodSymbol callee = at.origin().routine();
      if (change.field() == null
          && !callee.owner.equals(flow.routine().owner)
          && containers.isEntry(callee)) {
        return true;
      }
    }
    return false;
  }

  /** A container sets a bean's properties by the JavaBeans convention, with no call in sight. */
  public boolean isInjected(MethodSymbol method, VarSymbol field) {
    return method.name.toString().equalsIgnoreCase("set" + field.name)
        && program.calls().callers(method).isEmpty();
  }

  public boolean isUsedByRequests(VarSymbol field) {
    return program.facts(field).uses().stream()
        .filter(use -> use.effect().action().accesses())
        .map(use -> containers.roleOf(use.routine()))
        .anyMatch(role -> role == Containers.Role.HANDLER || role == Containers.Role.SERVICE);
  }
}
