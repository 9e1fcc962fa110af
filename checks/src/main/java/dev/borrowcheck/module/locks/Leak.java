package dev.borrowcheck.module.locks;

import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.fields.FieldUse;

/**
 * Guarded state that leaves a routine.
 *
 * @param reach the state, and the way to it from the value that leaves
 * @param state the guarded object; it differs from what is reached if that is a stored view of it
 * @param change a change under the lock that can still come afterwards
 * @param isLocked whether the routine holds that lock as it takes the state
 */
public record Leak(
    Escape escape,
    Reach reach,
    Path state,
    GuardedState guarding,
    FieldUse change,
    boolean isLocked) {}
