/** Who names what, and what each routine is able to do, known without analysing any body. */
@NullMarked
package dev.borrowcheck.module.index;

import org.jspecify.annotations.NullMarked;
