package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.List;
import java.util.function.Predicate;

/**
 * The locks that the module holds as it enters a routine. A caller that takes none, and that only
 * the module can call, passes on what its own callers hold.
 */
public final class CallerLocks {
  /**
   * Past this many callers in a row, some lock may be held, but no particular one is known to be.
   */
  private static final int MAX_DEPTH = 3;

  private final Program program;

  public CallerLocks(Program program) {
    this.program = program;
  }

  /** Whether there are calls, and each may be made under some lock. */
  public boolean areHeldByAll(MethodSymbol routine) {
    // Whatever runs a lambda may lock around it.
    return all(
        routine,
        site -> site.call().isLocked() || Routines.isLambda(site.caller()),
        MAX_DEPTH,
        true);
  }

  /** The same, for a routine that no other module can call. */
  boolean areHeldThroughout(MethodSymbol routine) {
    return areAllInSight(routine) && areHeldByAll(routine);
  }

  /** The same, if the lock is the guard of some state. */
  boolean areHeldThroughout(MethodSymbol routine, GuardedState state) {
    return areAllInSight(routine)
        && all(routine, site -> holdsGuard(site, state), MAX_DEPTH, false);
  }

  private static boolean areAllInSight(MethodSymbol routine) {
    boolean hasSubclasses = (routine.owner.flags() & Flags.FINAL) == 0;
    return !Routines.isLambda(routine)
        && (routine.flags() & (hasSubclasses ? Flags.PUBLIC | Flags.PROTECTED : Flags.PUBLIC)) == 0;
  }

  private boolean all(MethodSymbol routine, Predicate<CallSite> holds, int depth, boolean beyond) {
    List<CallSite> sites = program.calls().sites(routine);
    return !sites.isEmpty()
        && sites.stream()
            .allMatch(site -> holds.test(site) || inherits(site, holds, depth, beyond));
  }

  /** Nothing races with a constructor. */
  private boolean inherits(CallSite site, Predicate<CallSite> holds, int depth, boolean beyond) {
    MethodSymbol caller = site.caller();
    return Routines.constructs(caller)
        || (areAllInSight(caller) && (depth == 1 ? beyond : all(caller, holds, depth - 1, beyond)));
  }

  private boolean holdsGuard(CallSite site, GuardedState state) {
    Path holder = holderIn(site, state.holder());
    return !holder.isUnknown()
        && program
            .lockNames()
            .held(site.call().holds(), holder, site.caller())
            .contains(state.guard());
  }

  private static Path holderIn(CallSite site, Path holder) {
    return holder.start().isThis()
        ? site.call().target().then(holder.steps())
        : site.flow().roots().statics().then(holder.steps());
  }
}
