package dev.borrowcheck.module;

import dev.borrowcheck.engine.domain.Origin;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something in the code that shows harm, or the intent to prevent it.
 *
 * @param text a clause that needs no context
 * @param origin where it is, if at one place
 */
public record Evidence(String text, @Nullable Origin origin) {
  /** The first evidence that one of the searches finds. */
  @SafeVarargs
  public static @Nullable Evidence any(Supplier<@Nullable Evidence>... searches) {
    for (Supplier<@Nullable Evidence> search : searches) {
      Evidence evidence = search.get();
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }
}
