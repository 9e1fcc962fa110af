package dev.borrowcheck.project;

import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads class path entries as {@code java} does. */
public final class ClassPaths {
  private ClassPaths() {}

  /**
   * The files that an entry stands for, relative to a folder: for {@code lib/*}, the jars in {@code
   * lib}. Throws {@code BadInputException} if that cannot be listed.
   */
  public static List<Path> expand(Path base, String entry) {
    if (!entry.endsWith("*")) {
      return List.of(base.resolve(entry));
    }
    Path folder = base.resolve(entry.substring(0, entry.length() - 1)).toAbsolutePath();
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextFile.failure("read", folder, e);
    }
  }
}
