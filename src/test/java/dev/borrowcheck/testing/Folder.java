package dev.borrowcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A project that a test sets up. */
public record Folder(Path path) {
  /** Writes a file in UTF-8. */
  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path.resolve(name).getParent());
      return Files.write(path.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The full path of a file in this folder. */
  public String name(String name) {
    return path.resolve(name).toString();
  }

  /** Runs a command of BorrowCheck on this folder, in this process. */
  public Run borrowcheck(String... arguments) {
    return Run.borrowcheck(
        Stream.concat(Stream.of(arguments), Stream.of("--root", path.toString(), path.toString()))
            .toArray(String[]::new));
  }

  /** Runs a program in this folder. */
  public Run exec(String... command) {
    return Run.process(new ProcessBuilder(command).directory(path.toFile()));
  }
}
