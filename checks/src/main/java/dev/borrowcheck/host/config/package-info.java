/** The one configuration that every way in shares. */
@NullMarked
package dev.borrowcheck.host.config;

import org.jspecify.annotations.NullMarked;
