/** The language server: findings as you type, with their evidence and fixes. */
@NullMarked
package dev.borrowcheck.lsp;

import org.jspecify.annotations.NullMarked;
