package dev.borrowcheck.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home) {
  /** From JAVA17_HOME or JAVA25_HOME, or under /usr/lib/jvm; without it the test is skipped. */
  public static Jdk of(int version) {
    Stream<File> named =
        Stream.of(System.getenv("JAVA" + version + "_HOME"), System.getProperty("java.home"))
            .filter(Objects::nonNull)
            .map(File::new);
    Stream<File> installed =
        Stream.ofNullable(new File("/usr/lib/jvm").listFiles()).flatMap(Stream::of).sorted();
    Optional<Path> home =
        Stream.concat(named, installed)
            .map(File::toPath)
            .filter(folder -> is(folder, version))
            .findFirst();
    assumeTrue(home.isPresent(), "no JDK " + version + "; set JAVA" + version + "_HOME");
    return new Jdk(home.get());
  }

  /** The packaged standalone jar. */
  public static String jar() {
    return System.getProperty("borrowcheck.jar");
  }

  /** Runs javac in a folder, with the classes going to "out" unless the arguments say otherwise. */
  public Run javac(Folder folder, String... arguments) {
    return run(
        folder,
        Stream.of(
            home + "/bin/javac", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-d", "out"),
        arguments);
  }

  public Run java(Folder folder, String... arguments) {
    return run(
        folder,
        Stream.of(home + "/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
        arguments);
  }

  private static Run run(Folder folder, Stream<String> command, String... arguments) {
    return folder.exec(Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
  }

  private static boolean is(Path home, int version) {
    return Files.exists(home.resolve("bin/javac"))
        && Files.exists(home.resolve("release"))
        && TextFile.readLines(home.resolve("release")).stream()
            .anyMatch(line -> line.startsWith("JAVA_VERSION=\"" + version));
  }
}
