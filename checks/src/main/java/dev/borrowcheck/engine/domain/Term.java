package dev.borrowcheck.engine.domain;

/**
 * A value as a condition sees it: a {@link Constant}, whatever a {@link Path} names, or the truth
 * of a {@link Fact}. The lattice is flat: two terms that differ join to {@link Constant#ANY}.
 */
public sealed interface Term permits Constant, Path, Fact {}
