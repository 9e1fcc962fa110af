package dev.borrowcheck.project;

import dev.borrowcheck.host.config.ProjectRoot;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A tool that can say how a project is compiled. In a folder that has both, the first counts. */
public enum BuildTool {
  MAVEN("Maven", "mvn", ".cmd", List.of("pom.xml")),
  GRADLE(
      "Gradle",
      "gradle",
      ".bat",
      List.of("settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"));

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final String title;
  private final String command;
  private final String windowsSuffix;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<String> buildFiles;

  BuildTool(String title, String command, String windowsSuffix, List<String> buildFiles) {
    this.title = title;
    this.command = command;
    this.windowsSuffix = windowsSuffix;
    this.buildFiles = buildFiles;
  }

  public String title() {
    return title;
  }

  /** Where a module's build files are, or would be. */
  public Stream<Path> buildFilesIn(Path folder) {
    return buildFiles.stream().map(folder::resolve);
  }

  boolean builds(Path folder) {
    return buildFilesIn(folder).anyMatch(Files::isRegularFile);
  }

  /** The top of the build that a module belongs to. */
  Path rootOf(Path module) {
    return this == MAVEN ? ProjectRoot.reactorOf(module) : ProjectRoot.gradleBuildOf(module);
  }

  /** The command for a project's wrapper. One that came out of a zip is no longer executable. */
  Optional<List<String>> wrapperIn(Path root) {
    Path script = root.resolve(script(command + "w"));
    if (!Files.isRegularFile(script)) {
      return Optional.empty();
    }
    return Optional.of(
        Files.isExecutable(script) ? List.of(script.toString()) : List.of("sh", script.toString()));
  }

  /** The tool on the PATH, or else in MAVEN_HOME or GRADLE_HOME. */
  public Optional<Path> installed() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.concat(
            Stream.of(path.split(File.pathSeparator)).map(File::new),
            Stream.ofNullable(System.getenv(name() + "_HOME")).map(home -> new File(home, "bin")))
        .filter(File::isAbsolute)
        .map(folder -> new File(folder, script(command)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  String whyMissing() {
    return "it has no %sw, and %s is neither on the PATH nor in %s_HOME"
        .formatted(command, command, name());
  }

  private String script(String name) {
    return WINDOWS ? name + windowsSuffix : name;
  }
}
