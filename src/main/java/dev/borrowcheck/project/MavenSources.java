package dev.borrowcheck.project;

import dev.borrowcheck.driver.CompilerOptions;
import java.nio.file.Path;
import java.util.List;

/**
 * The main or the test sources of a Maven module.
 *
 * @param roots the folders with hand-written sources
 * @param generatedRoots folders with generated sources somewhere below, other than those of
 *     annotation processors, which run again
 * @param output the folder for the classes; other modules have it on their class path
 */
public record MavenSources(
    boolean test,
    List<Path> roots,
    List<Path> generatedRoots,
    Path output,
    CompilerOptions options) {}
