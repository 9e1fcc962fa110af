package dev.borrowcheck.measure.libraries;

import static java.util.stream.Collectors.joining;

import dev.borrowcheck.measure.run.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Fetches jars with the user's own Maven, so that its mirrors and local repository apply. */
public final class Maven {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>dev.borrowcheck</groupId>
        <artifactId>wanted</artifactId>
        <version>0</version>
        <dependencies>
      %s  </dependencies>
      </project>
      """;
  private static final String DEPENDENCY =
      """
          <dependency>
            <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
            <classifier>%s</classifier>
          </dependency>
      """;

  private Maven() {}

  /**
   * The jars of some artifacts and of their dependencies, in class path order.
   *
   * @param artifacts each as {@code group:artifact:version[:classifier]}
   */
  public static List<Path> resolve(List<String> artifacts, Path workFolder)
      throws IOException, InterruptedException {
    String dependencies = artifacts.stream().map(Maven::dependency).collect(joining());
    Files.writeString(workFolder.resolve("pom.xml"), POM.formatted(dependencies));
    String goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
    Outcome.of(workFolder, List.of("mvn", "-q", "-B", goal, "-Dmdep.outputFile=resolved"))
        .requireSuccess("Maven, fetching " + artifacts.get(0) + ",");
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Files.readString(workFolder.resolve("resolved")).strip())
        .map(Path::of)
        .toList();
  }

  public static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static String dependency(String coordinates) {
    String[] parts = (coordinates + ":").split(":", -1);
    return DEPENDENCY.formatted(parts[0], parts[1], parts[2], parts[3]);
  }
}
