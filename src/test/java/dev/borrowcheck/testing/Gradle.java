package dev.borrowcheck.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.borrowcheck.project.BuildTool;

/** Sets up projects for the real Gradle. */
public final class Gradle {
  private Gradle() {}

  /** Skips the test if there is no Gradle, and otherwise keeps it from leaving a daemon behind. */
  public static void require(Folder project) {
    assumeTrue(BuildTool.GRADLE.installed().isPresent(), "no Gradle on the PATH or in GRADLE_HOME");
    project.write(
        "gradle.properties",
        """
        org.gradle.daemon=false
        org.gradle.configuration-cache=true
        org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        """);
  }
}
