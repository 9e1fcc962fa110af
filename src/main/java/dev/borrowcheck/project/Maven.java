package dev.borrowcheck.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a project's Maven, with its output kept from ours. */
final class Maven {
  static final String CLASS_PATH_GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
  static final String EFFECTIVE_POM_GOAL =
      "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom";

  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final int ERROR_LINES = 6;

  private final Path root;
  private final List<String> userArguments;
  private final Path log;

  Maven(Path root, List<String> userArguments, Path log) {
    this.root = root;
    this.userArguments = List.copyOf(userArguments);
    this.log = log;
  }

  /** Throws with Maven's own errors if it fails. */
  void run(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(executable(), "--batch-mode", "--quiet"));
    command.addAll(userArguments);
    command.addAll(arguments);
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(root.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      process.getOutputStream().close();
      if (await(process) != 0) {
        throw new BadInputException(
            "Maven could not work out the class path of "
                + root
                + "; mend the build or pass --classpath\n"
                + errors());
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot run Maven to find the class path; install it or pass --classpath: "
              + e.getMessage(),
          e);
    }
  }

  /** Reads a file that {@link #CLASS_PATH_GOAL} wrote. */
  static List<Path> readClassPath(Path file) {
    return Stream.of(String.join("", TextFile.readLines(file)).split(File.pathSeparator))
        .filter(entry -> !entry.isBlank())
        .map(Path::of)
        .toList();
  }

  private String executable() {
    Path wrapper = root.resolve(WINDOWS ? "mvnw.cmd" : "mvnw");
    if (Files.isExecutable(wrapper)) {
      return wrapper.toString();
    }
    return WINDOWS ? "mvn.cmd" : "mvn";
  }

  private static int await(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while Maven ran");
    }
  }

  private String errors() throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), UTF_8)
            .replaceAll("\\e\\[[\\d;]*m", "")
            .lines()
            .toList();
    List<String> errors =
        lines.stream()
            .takeWhile(line -> !line.strip().equals("[ERROR]"))
            .filter(line -> line.matches("\\[(ERROR|FATAL)].*"))
            .toList();
    return (errors.isEmpty() ? lines : errors)
        .stream().limit(ERROR_LINES).collect(Collectors.joining("\n"));
  }
}
