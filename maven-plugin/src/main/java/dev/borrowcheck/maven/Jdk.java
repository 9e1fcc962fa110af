package dev.borrowcheck.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * An installed JDK.
 *
 * @param version its feature release, such as 8 or 25
 */
record Jdk(Path home, int version) {
  private static final int OLDEST_THAT_ANALYSES = 17;

  /** The JDK that compiles the module, chosen as maven-compiler-plugin chooses it. */
  static Jdk compiling(ToolchainManager toolchains, MavenSession session, CompilerSettings compiler)
      throws IOException {
    Map<String, String> wanted = compiler.toolchainRequirements();
    Optional<String> javac =
        Optional.of(wanted)
            .filter(requirements -> !requirements.isEmpty())
            .flatMap(each -> toolchains.getToolchains(session, "jdk", each).stream().findFirst())
            .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)))
            .map(toolchain -> toolchain.findTool("javac"));
    return javac.isEmpty() ? running() : at(Path.of(javac.get()).resolve("../..").normalize());
  }

  static Jdk at(Path home) throws IOException {
    Properties release = new Properties();
    try (InputStream file = Files.newInputStream(home.resolve("release"))) {
      release.load(file);
    }
    String version = release.getProperty("JAVA_VERSION", "").replace("\"", "");
    if (!version.matches("\\d.*")) {
      throw new IOException(home.resolve("release") + " does not give the JDK's JAVA_VERSION");
    }
    return new Jdk(home, Integer.parseInt(featureRelease(version)));
  }

  /** Turns {@code 1.8.0_402} into {@code 8}, and {@code 21.0.2} into {@code 21}. */
  static String featureRelease(String version) {
    return version.replaceFirst("^(?:1\\.)?(\\d+).*", "$1");
  }

  private static Jdk running() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  boolean canAnalyse() {
    return version >= OLDEST_THAT_ANALYSES;
  }

  /** This JDK, or Maven's own in place of one that is too old. */
  Jdk forAnalysis() {
    return canAnalyse() ? this : running();
  }

  Path java() {
    return home.resolve("bin").resolve("java");
  }
}
