package dev.borrowcheck.classes;

import dev.borrowcheck.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Something in the code that shows harm, or the intent to prevent it.
 *
 * @param text a clause that needs no context
 * @param origin where it is, if at one place
 */
public record Evidence(String text, @Nullable Origin origin) {}
