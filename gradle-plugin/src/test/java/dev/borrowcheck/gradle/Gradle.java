package dev.borrowcheck.gradle;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A real Gradle, with a home of its own and a repository that holds the plugin just built. */
final class Gradle {
  private static final String VERSION = System.getProperty("plugin.version");
  private static final Path WORK = Path.of("target", "samples").toAbsolutePath();

  private final Path program;

  private Gradle(Path program) {
    this.program = program;
  }

  /** The one in GRADLE_HOME, or else one on the PATH, unless that is too old for the plugin. */
  static Optional<Gradle> find() throws IOException {
    String home = System.getenv("GRADLE_HOME");
    if (home != null) {
      return Optional.of(new Gradle(Path.of(home, "bin", "gradle")));
    }
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      Path program = Path.of(folder, "gradle");
      if (Files.isExecutable(program)) {
        Process version =
            new ProcessBuilder(program.toString(), "--version").redirectErrorStream(true).start();
        boolean isRecent =
            new String(version.getInputStream().readAllBytes(), UTF_8)
                .matches("(?s).*Gradle (8\\.([5-9]|1\\d)|9|\\d\\d)\\b.*");
        return isRecent ? Optional.of(new Gradle(program)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Lays out what {@code mvn install} would. */
  static void publishPlugin() throws IOException {
    String plugin = "borrowcheck-gradle-plugin";
    publish("borrowcheck-parent", "../pom.xml", ".pom");
    publish("dev.borrowcheck.gradle.plugin", "marker/pom.xml", ".pom");
    publish(plugin, "dependency-reduced-pom.xml", ".pom");
    publish(plugin, "target/" + plugin + "-" + VERSION + ".jar", ".jar");
  }

  /** Runs a build that must pass, and returns its log. */
  String passes(Path build, String... arguments) throws IOException, InterruptedException {
    return run(build, 0, arguments);
  }

  String fails(Path build, String... arguments) throws IOException, InterruptedException {
    return run(build, 1, arguments);
  }

  /** Stops only the daemons of this Gradle home. */
  void stop() throws IOException, InterruptedException {
    passes(WORK.resolve("home"), "--stop");
  }

  /** The builds in one folder share a build cache. */
  private String run(Path build, int status, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--gradle-user-home=" + Files.createDirectories(WORK.resolve("home")),
                "--init-script="
                    + Path.of("src/test/resources/samples.init.gradle").toAbsolutePath(),
                "--offline",
                "--console=plain",
                "--warning-mode=fail",
                "--configuration-cache",
                "--build-cache",
                "--parallel",
                "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
                    + " -XX:MaxMetaspaceSize=1g",
                "-Dorg.gradle.daemon.idletimeout=120000",
                "-Dsamples.version=" + VERSION,
                "-Dsamples.plugin=" + WORK.resolve("repository"),
                "-Dsamples.libraries=" + System.getProperty("maven.repository"),
                "-Dsamples.cache=" + build.resolveSibling("cache"),
                "-PlombokVersion=" + System.getProperty("lombok.version")));
    command.addAll(List.of(arguments));
    Path log = WORK.resolve("last.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(build.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      String text = Files.readString(log);
      assertWithMessage(text).that(ended ? process.exitValue() : -1).isEqualTo(status);
      return text;
    } finally {
      process.destroy();
    }
  }

  private static void publish(String artifact, String file, String extension) throws IOException {
    Path folder = WORK.resolve(Path.of("repository", "dev", "borrowcheck", artifact, VERSION));
    Files.createDirectories(folder);
    Files.copy(
        Path.of(file), folder.resolve(artifact + "-" + VERSION + extension), REPLACE_EXISTING);
  }
}
