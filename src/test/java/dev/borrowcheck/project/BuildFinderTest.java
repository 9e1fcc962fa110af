package dev.borrowcheck.project;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildFinderTest {
  @TempDir Path top;

  @BeforeEach
  void createRepository() {
    Folder repository = new Folder(top);
    repository.write(
        "server/pom.xml",
        "<module>libs/core</module><sourceDirectory>${basedir}/code</sourceDirectory>");
    List.of(
            "server/build.gradle",
            "server/libs/core/pom.xml",
            "server/libs/core/code/shop/A.java",
            "server/samples/B.java",
            "tools/cli/settings.gradle.kts",
            "tools/cli/app/build.gradle.kts",
            "tools/cli/app/src/main/java/C.java",
            "tools/kotlin/build.gradle.kts",
            "web/node_modules/native/build.gradle",
            "web/node_modules/native/D.java",
            ".cache/pom.xml",
            ".cache/E.java")
        .forEach(name -> repository.write(name, ""));
  }

  @ParameterizedTest
  @CsvSource({
    ".,                          MAVEN server; GRADLE tools/cli",
    "server/libs,                MAVEN server",
    "server/libs/core/code/shop, MAVEN server",
    "server/samples,             ''",
    "tools/cli/app/src/main/java/C.java, GRADLE tools/cli",
    "web,                        ''",
  })
  void findsTheBuildsAroundOrBelowAPath(String path, String builds) {
    assertThat(builds(BuildFinder.ANY, path)).isEqualTo(builds);
  }

  @Test
  void takesTheToolThatIsAskedFor() {
    assertThat(builds(new BuildFinder(List.of(BuildTool.GRADLE)), "server"))
        .isEqualTo("GRADLE server");
  }

  private String builds(BuildFinder finder, String path) {
    return finder.modulesFor(top.resolve(path).normalize()).stream()
        .map(BuildFinder.Module::build)
        .map(
            build ->
                build.tool() + " " + top.relativize(build.root()).toString().replace('\\', '/'))
        .collect(Collectors.joining("; "));
  }
}
