package dev.borrowcheck.driver;

import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted on close. */
public record Scratch(Path folder) implements AutoCloseable {
  public static Scratch create() {
    try {
      return new Scratch(Files.createTempDirectory("borrowcheck"));
    } catch (IOException e) {
      throw TextFile.failure(
          "create a folder in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** A new, empty folder inside this one. */
  public Path newFolder() {
    try {
      return Files.createTempDirectory(folder, "");
    } catch (IOException e) {
      throw TextFile.failure("create a folder in", folder, e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      throw TextFile.failure("delete", folder, e);
    }
  }
}
