package dev.borrowcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  /** Runs BorrowCheck with this as its working folder, and with no other environment than this. */
  public Run borrowcheckAlone(Map<String, String> environment, String... arguments) {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("--add-.*|-XX:.*"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(path.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return Run.process(builder);
  }

  /** Runs a program in this folder. */
  public Run exec(String... command) {
    return Run.process(new ProcessBuilder(command).directory(path.toFile()));
  }
}
