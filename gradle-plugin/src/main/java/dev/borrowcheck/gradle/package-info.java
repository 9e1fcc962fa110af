/** The Gradle plugin. Its tasks describe each project to the command line, which does the work. */
@NullMarked
package dev.borrowcheck.gradle;

import org.jspecify.annotations.NullMarked;
