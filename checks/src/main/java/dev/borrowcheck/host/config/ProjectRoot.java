package dev.borrowcheck.host.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the folder that holds a project's configuration and baseline. */
public final class ProjectRoot {
  private static final List<String> MARKERS =
      List.of(
          Configuration.FILE_NAME,
          Baseline.FILE_NAME,
          "pom.xml",
          "settings.gradle",
          "settings.gradle.kts",
          "MODULE.bazel",
          "WORKSPACE",
          ".git");

  private ProjectRoot() {}

  /**
   * The nearest folder at or above {@code start} that has one of our files or is the top of a build
   * or a repository; for a Maven module, the top of its reactor. Failing that, the nearest folder
   * with a Gradle script, the working folder if {@code start} is in it, or else the folder of
   * {@code start}.
   */
  public static Path of(Path start) {
    Path path = start.toAbsolutePath().normalize();
    Optional<Path> nearest =
        nearest(path).or(() -> nearest(path, List.of("build.gradle", "build.gradle.kts")));
    if (nearest.isPresent()) {
      return checkedTop(nearest.get());
    }
    Path working = Path.of("").toAbsolutePath();
    if (path.startsWith(working)) {
      return working;
    }
    return upwards(path).filter(Files::isDirectory).findFirst().orElse(path);
  }

  /** The nearest folder at or above a path that has one of our files, a build or a repository. */
  public static Optional<Path> nearest(Path path) {
    return nearest(path, MARKERS);
  }

  /** The folder whose settings a Gradle project takes, or else the project's own. */
  public static Path gradleBuildOf(Path project) {
    return nearest(project, List.of("settings.gradle", "settings.gradle.kts")).orElse(project);
  }

  private static Optional<Path> nearest(Path path, List<String> markers) {
    return upwards(path)
        .filter(folder -> markers.stream().anyMatch(marker -> Files.exists(folder.resolve(marker))))
        .findFirst();
  }

  private static Stream<Path> upwards(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent);
  }

  /** The outermost Maven project that has this folder as a module, or else the folder itself. */
  public static Path reactorOf(Path module) {
    Path top = module;
    for (Path above = module.getParent(); above != null; above = above.getParent()) {
      if (aggregates(above, top)) {
        top = above;
      }
    }
    return top;
  }

  private static Path checkedTop(Path folder) {
    Path top = reactorOf(folder);
    for (String name : List.of(Configuration.FILE_NAME, Baseline.FILE_NAME)) {
      if (!top.equals(folder) && Files.exists(folder.resolve(name))) {
        throw new BadInputException(
            folder.resolve(name)
                + " is in a module; move it to the project's root, "
                + top
                + ", or set the option 'root'");
      }
    }
    return top;
  }

  /** Reads the pom as text, because an XML parser would slow the start of every compile. */
  private static boolean aggregates(Path folder, Path module) {
    Path pom = folder.resolve("pom.xml");
    if (!Files.isRegularFile(pom) || !Files.isReadable(pom)) {
      return false;
    }
    try {
      String text = new String(Files.readAllBytes(pom), UTF_8).replaceAll("(?s)<!--.*?-->", "");
      String name = Pattern.quote(Baseline.relativePath(folder, module));
      return Pattern.compile(
              "<(?:module|subproject)>\\s*(?:\\./)?" + name + "(?:/|/pom\\.xml)?\\s*</")
          .matcher(text)
          .find();
    } catch (IOException e) {
      throw TextFile.failure("read", pom, e);
    }
  }
}
