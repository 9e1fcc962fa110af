package dev.borrowcheck.measure.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An installed JDK. */
public record Jdk(Path home) {
  /** The one that runs this program, which the launcher takes from {@code JAVA_HOME}. */
  public static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")));
  }

  public String java() {
    return home.resolve("bin/java").toString();
  }

  public String javac() {
    return home.resolve("bin/javac").toString();
  }

  /** Lists files in a temporary file, and returns the {@code @FILE} argument that names it. */
  public static String argumentFor(List<Path> files) throws IOException {
    Path list = Files.createTempFile("sources", ".txt");
    list.toFile().deleteOnExit();
    Files.write(list, files.stream().map(file -> '"' + file.toString() + '"').toList());
    return "@" + list;
  }
}
