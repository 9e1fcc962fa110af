package dev.borrowcheck.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Class paths that cannot be test dependencies, because they clash or need a newer JDK. */
public final class Libraries {
  public static final String LOMBOK = "org.projectlombok:lombok:1.18.42";

  private Libraries() {}

  /**
   * The class path of some group:artifact:version, resolved by Maven once for each build folder.
   */
  public static String classPath(String... coordinates) {
    Folder folder =
        new Folder(
            Path.of("target", "libraries", String.join("+", coordinates).replace(':', '_'))
                .toAbsolutePath());
    if (!Files.exists(folder.path().resolve("classpath"))) {
      folder.write(
          "pom.xml",
          pom(
              "libraries",
              "<dependencies>"
                  + Stream.of(coordinates)
                      .map(one -> dependency("dependency", one))
                      .collect(Collectors.joining())
                  + "</dependencies>"));
      folder
          .exec(
              "mvn",
              "-B",
              "-q",
              "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
              "-Dmdep.outputFile=classpath")
          .exits(0);
    }
    return folder.read("classpath").strip();
  }

  public static String pom(String artifactId, String rest) {
    return "<project><modelVersion>4.0.0</modelVersion><groupId>sample</groupId><artifactId>%s</artifactId><version>1</version>%s</project>"
        .formatted(artifactId, rest);
  }

  public static String dependency(String element, String coordinates) {
    String[] parts = coordinates.split(":", -1);
    return "<%s><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></%s>"
        .formatted(element, parts[0], parts[1], parts[2], element);
  }
}
