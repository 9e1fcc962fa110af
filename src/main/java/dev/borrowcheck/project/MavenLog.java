package dev.borrowcheck.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a run of Maven printed. It has the parameters that the compiler plugin was given, which is
 * the only place to learn of the source roots that other plugins add as they run, and of a class
 * path without the tests' dependencies.
 */
final class MavenLog {
  /** Has Maven print every goal's parameters, without the rest of its debug output. */
  static final String SHOW_PARAMETERS =
      "-Dorg.slf4j.simpleLogger.log.org.apache.maven.plugin=debug";

  private static final Pattern PARAMETER = Pattern.compile("\\[DEBUG] +\\([fs]\\) (\\w+) = (.*)");

  private final List<String> lines;

  /** For each output folder, the parameters of the step that compiles into it. */
  private final Map<String, Map<String, String>> compilations = new HashMap<>();

  MavenLog(List<String> lines) {
    this.lines = lines;
    List<Map<String, String>> goals = new ArrayList<>();
    for (String line : lines) {
      Matcher parameter = PARAMETER.matcher(line);
      if (line.contains("Configuring mojo")) {
        goals.add(new HashMap<>());
      } else if (!goals.isEmpty() && parameter.find()) {
        goals.get(goals.size() - 1).put(parameter.group(1), parameter.group(2));
      }
    }
    for (Map<String, String> goal : goals) {
      String execution = goal.getOrDefault("mojoExecution", "");
      String output = goal.getOrDefault("outputDirectory", "");
      // Further executions compile for other releases, or only module-info.java.
      if (execution.contains(":maven-compiler-plugin:")
          && (execution.contains("{execution: default-") || !compilations.containsKey(output))) {
        compilations.put(output, goal);
      }
    }
  }

  List<Path> sourceRoots(Path output) {
    return paths(output, "compileSourceRoots").orElse(List.of());
  }

  Optional<List<Path>> classPath(Path output) {
    return paths(output, "compilePath")
        .or(() -> paths(output, "testPath"))
        .or(() -> paths(output, "classpathElements"));
  }

  /** Whether Maven read the poms, and failed only as it built. */
  boolean failedInAGoal() {
    return hasError("Failed to execute goal");
  }

  boolean lacksADependency() {
    return hasError("Could not resolve dependencies");
  }

  /** The errors, without the advice on logging that follows them. */
  List<String> errors() {
    List<String> errors =
        lines.stream().filter(line -> line.matches("\\[(ERROR|FATAL)].*")).toList();
    return errors.stream()
        .takeWhile(line -> !line.contains("To see the full stack trace"))
        .filter(line -> !line.strip().equals("[ERROR]"))
        .toList();
  }

  private boolean hasError(String text) {
    return errors().stream().anyMatch(line -> line.contains(text));
  }

  /**
   * Reads a list such as {@code [/a, b/src, /c]}, in which a comma may be part of a name, unless
   * the log's encoding has spoilt one.
   */
  private Optional<List<Path>> paths(Path output, String parameter) {
    return Optional.ofNullable(
            compilations.getOrDefault(output.toString(), Map.of()).get(parameter))
        .filter(list -> list.matches("\\[[^?\\uFFFD]*]"))
        .map(
            list ->
                Stream.of(list.substring(1, list.length() - 1).split(", (?=[/\\\\]|\\w:)"))
                    .filter(name -> new File(name).isAbsolute())
                    .map(name -> Path.of(name).normalize())
                    .toList());
  }
}
