/** Method bodies as a dozen kinds of instruction, the same for source trees and class files. */
@NullMarked
package dev.borrowcheck.engine.ir;

import org.jspecify.annotations.NullMarked;
