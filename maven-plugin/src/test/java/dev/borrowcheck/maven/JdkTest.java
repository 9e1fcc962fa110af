package dev.borrowcheck.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkTest {
  @TempDir Path home;

  @Test
  void aRecentToolchainRunsTheAnalysis() throws IOException {
    assertThat(jdk("21.0.2").forAnalysis()).isEqualTo(new Jdk(home, 21));
  }

  @Test
  void mavensOwnJdkStandsInForAnOldToolchain() throws IOException {
    Jdk old = jdk("1.8.0_402");
    assertThat(old.version()).isEqualTo(8);
    assertThat(old.forAnalysis().home().toString()).isEqualTo(System.getProperty("java.home"));
  }

  private Jdk jdk(String version) throws IOException {
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    return Jdk.at(home);
  }
}
