/** Finds out what to compile, and how, from paths and from Maven and Gradle. */
@NullMarked
package dev.borrowcheck.project;

import org.jspecify.annotations.NullMarked;
