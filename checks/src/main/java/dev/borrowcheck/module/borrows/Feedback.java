package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Knows the loop that computes one buffer from other slots of a second, and so needs the two to be
 * apart: {@code next[i] = last[i - 1] + last[i + 1]}.
 */
final class Feedback {
  private Feedback() {}

  /** A read of {@code source} that would see what such a loop has written to {@code target}. */
  static @Nullable Effect between(Flow flow, Path source, Path target) {
    IntPredicate renewed = Routes.renewing(Value.of(target));
    for (Effect write : flow.effects(Action.WRITE)) {
      Effect read =
          isOfOnly(write, target, source)
              ? flow.routes()
                  .next(
                      write,
                      later ->
                          later.action() == Action.READ
                              && isOfSlot(later, source)
                              && later.at() < write.at()
                              && !isAlsoUsedFor(flow, later.key(), source, target),
                      renewed)
              : null;
      if (read != null) {
        return read;
      }
    }
    return null;
  }

  /** Working slot by slot is safe in place. */
  private static boolean isAlsoUsedFor(Flow flow, Value index, Path source, Path target) {
    return flow.first(access -> isOfOnly(access, target, source) && access.key().isSameAs(index))
        != null;
  }

  private static boolean isOfOnly(Effect access, Path buffer, Path other) {
    return isOfSlot(access, buffer) && !access.object().any(object -> object.startsWith(other));
  }

  private static boolean isOfSlot(Effect access, Path buffer) {
    return access.where().isDirect()
        && access.target().startsWith(buffer)
        && access.key().name() != null;
  }
}
