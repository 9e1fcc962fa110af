/** How quickly the language server answers an edit, and whether its memory stays flat. */
@NullMarked
package dev.borrowcheck.measure.editor;

import org.jspecify.annotations.NullMarked;
