package dev.borrowcheck.engine.summaries;

import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key that is equal for effects which callers need not tell apart, whatever their operands. */
final class Likeness {
  private final Effect effect;
  private final @Nullable Path target;

  Likeness(Effect effect) {
    this.effect = effect;
    this.target = effect.target().root().isInput() ? effect.target() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Likeness like
        && Objects.equals(target, like.target)
        && effect.action() == like.effect.action()
        && Objects.equals(effect.field(), like.effect.field())
        && effect.timing() == like.effect.timing()
        && effect.isExact() == like.effect.isExact()
        && effect.holds().containsAll(like.effect.holds())
        && like.effect.holds().containsAll(effect.holds());
  }

  @Override
  public int hashCode() {
    return (Objects.hashCode(target) * 31 + Objects.hashCode(effect.field())) * 31
        + effect.action().hashCode();
  }
}
