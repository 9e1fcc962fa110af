package dev.borrowcheck.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files that are compiled together, such as the main sources of a module.
 *
 * @param reported the files to check
 * @param unreported files that are only compiled, such as generated ones
 * @param output the folder under which later source sets have these classes on their class path
 */
public record SourceSet(
    List<Path> reported, List<Path> unreported, CompilerOptions options, @Nullable Path output) {
  public SourceSet {
    reported = List.copyOf(reported);
    unreported = List.copyOf(unreported);
  }

  public List<Path> files() {
    return Stream.concat(reported.stream(), unreported.stream()).toList();
  }

  /** Whether these sources are compiled against the classes of the other set. */
  public boolean needs(SourceSet other) {
    Path classes = other.output;
    return classes != null
        && !classes.equals(output)
        && (options.classPath().contains(classes) || options.processorPath().contains(classes));
  }
}
