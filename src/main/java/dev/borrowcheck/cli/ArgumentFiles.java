package dev.borrowcheck.cli;

import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Expands {@code @FILE}. A line is one argument, so that a list of paths needs no quoting. */
final class ArgumentFiles {
  private ArgumentFiles() {}

  static String[] expand(String... arguments) {
    return Stream.of(arguments)
        .flatMap(
            argument ->
                argument.startsWith("@") && argument.length() > 1
                    ? read(Path.of(argument.substring(1)))
                    : Stream.of(argument))
        .toArray(String[]::new);
  }

  private static Stream<String> read(Path file) {
    return TextFile.readLines(file).stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(ArgumentFiles::unquote);
  }

  /** Files written for javac quote their lines. */
  private static String unquote(String line) {
    boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
    return quoted ? line.substring(1, line.length() - 1).replaceAll("\\\\([\\\\\"])", "$1") : line;
  }
}
