/** The javac plugin, -Xplugin:BorrowCheck. */
@NullMarked
package dev.borrowcheck.plugin;

import org.jspecify.annotations.NullMarked;
