/** What each method does for its callers, from models, source trees and class files alike. */
@NullMarked
package dev.borrowcheck.engine.summaries;

import org.jspecify.annotations.NullMarked;
