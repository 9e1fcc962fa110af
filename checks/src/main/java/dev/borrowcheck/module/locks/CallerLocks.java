package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
    return holdSome(routine, MAX_DEPTH);
  }

  /** The same, for a routine that no other module can call. */
  boolean areHeldThroughout(MethodSymbol routine) {
    return areAllInSight(routine) && areHeldByAll(routine);
  }

  /** The same, if the lock is the guard of some state. */
  boolean areHeldThroughout(MethodSymbol routine, GuardedState state) {
    return areAllInSight(routine) && holdGuard(routine, state.guard(), state.holder(), List.of());
  }

  private static boolean areAllInSight(MethodSymbol routine) {
    boolean hasSubclasses = (routine.owner.flags() & Flags.FINAL) == 0;
    return !Routines.isLambda(routine)
        && (routine.flags() & (hasSubclasses ? Flags.PUBLIC | Flags.PROTECTED : Flags.PUBLIC)) == 0;
  }

  /** Whatever runs a lambda may lock around it. */
  private boolean holdSome(MethodSymbol routine, int depth) {
    return depth == 0
        || all(
            routine,
            site ->
                site.call().isLocked()
                    || Routines.isLambda(site.caller())
                    || (areAllInSight(site.caller()) && holdSome(site.caller(), depth - 1)));
  }

  /**
   * Takes the path by which the routine gets at the state, as each caller has its own, and the
   * callees on the way here. A recursive call adds no way in.
   */
  private boolean holdGuard(
      MethodSymbol routine, LockName guard, Path holder, List<MethodSymbol> callees) {
    if (callees.contains(routine) || callees.size() == MAX_DEPTH) {
      return callees.contains(routine);
    }
    List<MethodSymbol> chain = Stream.concat(callees.stream(), Stream.of(routine)).toList();
    return all(
        routine,
        site -> {
          Path theirs = holderIn(site, holder);
          return !theirs.isUnknown()
              && (program
                      .lockNames()
                      .held(site.call().holds(), theirs, site.caller())
                      .contains(guard)
                  || (areAllInSight(site.caller())
                      && holdGuard(site.caller(), guard, theirs, chain)));
        });
  }

  /** Nothing races with a constructor. */
  private boolean all(MethodSymbol routine, Predicate<CallSite> isSafe) {
    List<CallSite> sites = program.calls().sites(routine);
    return !sites.isEmpty()
        && sites.stream().allMatch(site -> Routines.constructs(site.caller()) || isSafe.test(site));
  }

  private static Path holderIn(CallSite site, Path holder) {
    return switch (holder.root().kind()) {
      case THIS -> site.call().target().then(holder.steps());
      case STATICS -> site.flow().roots().statics().then(holder.steps());
      default -> Path.UNKNOWN;
    };
  }
}
