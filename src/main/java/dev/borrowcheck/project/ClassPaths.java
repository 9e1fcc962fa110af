package dev.borrowcheck.project;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads class path entries as {@code java} does. */
public final class ClassPaths {
  private ClassPaths() {}

  /**
   * The jars in and below the {@code lib} folders of some folders, where Ant projects keep them.
   */
  public static List<Path> librariesIn(List<Path> folders) {
    return folders.stream()
        .map(folder -> folder.toAbsolutePath().normalize())
        .flatMap(folder -> Stream.of("lib", "libs").map(folder::resolve))
        .distinct()
        .filter(Files::isDirectory)
        .flatMap(folder -> jarsIn(folder, Integer.MAX_VALUE).stream())
        .toList();
  }

  /**
   * The files that an entry stands for, relative to a folder: for {@code lib/*}, the jars in {@code
   * lib}. Throws {@code BadInputException} if that cannot be listed.
   */
  public static List<Path> expand(Path base, String entry) {
    if (!entry.endsWith("*")) {
      return List.of(base.resolve(entry));
    }
    return jarsIn(base.resolve(entry.substring(0, entry.length() - 1)).toAbsolutePath(), 1);
  }

  private static List<Path> jarsIn(Path folder, int depth) {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextFile.failure("read", folder, e);
    } catch (UncheckedIOException e) {
      throw TextFile.failure("read", folder, requireNonNull(e.getCause()));
    }
  }
}
