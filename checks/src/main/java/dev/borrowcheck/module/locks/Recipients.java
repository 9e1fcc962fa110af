package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who gets the state that a routine lets out of its lock.
 *
 * @param unlockedUse the first use that a caller makes of it without the lock
 * @param isUsed whether there is such a use, or may be one out of sight
 * @param allLock whether every caller is in sight, and holds a lock
 */
public record Recipients(@Nullable Effect unlockedUse, boolean isUsed, boolean allLock) {
  public static Recipients of(Program program, MethodSymbol routine, Leak leak) {
    boolean isPublished = Visibility.isPublished(routine, program);
    List<CallSite> callers = leak.escape().isReturn() ? program.calls().sites(routine) : List.of();
    CallerLocks locks = new CallerLocks(program);
    List<CallSite> unlocked =
        callers.stream().filter(site -> !locks.areHeldThroughout(site.caller())).toList();
    Effect use = firstUnlocked(routine, leak, unlocked);
    // In a public class, an accessor that neither the package nor anyone else calls is for tests.
    boolean isOpen =
        !leak.escape().isReturn()
            || leak.guarding().basis() == GuardedState.Basis.DECLARED
            || !Visibility.isPublic(routine.owner)
            || (routine.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0;
    return new Recipients(
        use,
        use != null || (isOpen && (isPublished || callers.isEmpty())),
        use == null
            && !isPublished
            && !callers.isEmpty()
            && unlocked.stream().allMatch(site -> site.call().isLocked()));
  }

  private static @Nullable Effect firstUnlocked(
      MethodSymbol routine, Leak leak, List<CallSite> sites) {
    // Whoever gets an object that is its own lock can take that lock.
    boolean canBeLocked =
        leak.reach().holder() == null && leak.state().step().equals(leak.guarding().guard().step());
    for (CallSite site : sites) {
      for (Effect use : site.usesOfResult()) {
        Action action = use.action();
        if (!use.isLocked()
            && (action.accesses()
                || (!canBeLocked && (action == Action.ESCAPE || action == Action.RETURN)))) {
          return use;
        }
      }
      // What comes through an interface has no contents that the caller's flow knows.
      if (!site.call().isLocked() && !routine.equals(site.origin().callee())) {
        return site.call();
      }
    }
    return null;
  }
}
