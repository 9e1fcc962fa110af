package dev.borrowcheck.measure.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Operations on trees of source files. */
public final class Folders {
  private Folders() {}

  /** Replaces a folder with an empty one. */
  public static Path recreate(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  /** The Java files under a folder, sorted. */
  public static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(path -> path.toString().endsWith(".java")).sorted().toList();
    }
  }

  /** Copies the compilable Java files of a folder, which may be in an archive, as UTF-8. */
  public static void copySources(Path from, Path to) throws IOException {
    for (Path file : javaFiles(from)) {
      String name = from.relativize(file).toString();
      // No package has a hyphen: such folders hold META-INF variants and Javadoc snippets.
      if (!name.matches(".*-.*/.*") && !name.endsWith("module-info.java")) {
        Path copy = to.resolve(name);
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, text(file), UTF_8);
      }
    }
  }

  public static long countLines(List<Path> files) throws IOException {
    long lines = 0;
    for (Path file : files) {
      lines += text(file).lines().count();
    }
    return lines;
  }

  private static String text(Path file) throws IOException {
    try {
      return Files.readString(file, UTF_8);
    } catch (CharacterCodingException notUtf8) {
      return Files.readString(file, ISO_8859_1);
    }
  }
}
