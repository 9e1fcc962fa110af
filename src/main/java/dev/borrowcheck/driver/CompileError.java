package dev.borrowcheck.driver;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An error from javac. One about no file in particular has no file and no line. */
public record CompileError(@Nullable Path file, long line, String message) {}
