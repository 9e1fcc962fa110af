package dev.borrowcheck.host.config;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectRootTest {
  @TempDir Path top;

  @Test
  void aModuleBelongsToTheTopOfItsReactor() throws IOException {
    write("pom.xml", "<modules><module>libs</module></modules>");
    write("libs/pom.xml", "<modules><module> ./deep/core/ </module></modules>");
    write("libs/deep/core/pom.xml", "");
    assertThat(ProjectRoot.of(top.resolve("libs/deep/core/src/main/java/A.java"))).isEqualTo(top);
  }

  @Test
  void aProjectThatIsNoModuleIsItsOwnRoot() throws IOException {
    write("pom.xml", "<modules><!-- <module>sample</module> --></modules>");
    write("sample/pom.xml", "");
    assertThat(ProjectRoot.of(top.resolve("sample/A.java"))).isEqualTo(top.resolve("sample"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "borrowcheck.properties",
        "borrowcheck-baseline.txt",
        "settings.gradle.kts",
        "MODULE.bazel",
        ".git"
      })
  void aMarkerMakesARoot(String marker) throws IOException {
    write("project/" + marker, "");
    write("project/app/build.gradle.kts", "");
    assertThat(ProjectRoot.of(top.resolve("project/app/A.java"))).isEqualTo(top.resolve("project"));
  }

  @Test
  void aConfigurationInsideAModuleIsNotSilentlyIgnored() throws IOException {
    write("pom.xml", "<module>core</module>");
    write("core/borrowcheck.properties", "");
    assertThat(
            assertThrows(BadInputException.class, () -> ProjectRoot.of(top.resolve("core/A.java"))))
        .hasMessageThat()
        .contains("move it to the project's root");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    Files.writeString(top.resolve(name), text);
  }
}
