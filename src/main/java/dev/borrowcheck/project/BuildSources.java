package dev.borrowcheck.project;

import dev.borrowcheck.driver.CompilerOptions;
import java.nio.file.Path;
import java.util.List;

/**
 * What a build compiles in one step, such as the main sources of a module.
 *
 * @param module the folder of the module's build file
 * @param roots the folders with hand-written sources
 * @param generatedRoots folders with generated sources somewhere below, other than those of
 *     annotation processors, which run again
 * @param files the Java files that the build takes from both
 * @param output the folder for the classes; other modules have it on their class path
 */
public record BuildSources(
    Path module,
    Path buildFolder,
    List<Path> roots,
    List<Path> generatedRoots,
    List<Path> files,
    Path output,
    CompilerOptions options) {

  public boolean isGenerated(Path file) {
    return file.startsWith(buildFolder) && !module.startsWith(buildFolder);
  }

  /** Whether these sources are compiled against the classes of the others. */
  public boolean needs(BuildSources other) {
    return !other.output.equals(output)
        && (options.classPath().contains(other.output)
            || options.processorPath().contains(other.output));
  }
}
