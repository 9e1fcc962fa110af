/** Lowers class files to bodies, so that dependencies need no models. */
@NullMarked
package dev.borrowcheck.engine.bytecode;

import org.jspecify.annotations.NullMarked;
