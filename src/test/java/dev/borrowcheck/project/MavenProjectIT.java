package dev.borrowcheck.project;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Libraries;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reactor that was never built: a module with Lombok in Latin-1, and one that requires it. */
class MavenProjectIT {
  private static final String PARENT =
      "<parent><groupId>sample</groupId><artifactId>top</artifactId><version>1</version></parent>";
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";

  private Folder project;

  @BeforeEach
  void createReactor(@TempDir Path path) {
    project = new Folder(path.resolve("my shop"));
    project.write(
        "pom.xml",
        Libraries.pom(
            "top",
            """
        <packaging>pom</packaging>
        <modules><module>app</module><module>core</module></modules>
        <properties>
          <maven.compiler.release>11</maven.compiler.release>
          <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
        </properties>
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
          <configuration>
            <annotationProcessorPaths>%s</annotationProcessorPaths>
            <compilerArgs><arg>-Xplugin:BorrowCheck</arg><arg>-Werror</arg></compilerArgs>
          </configuration>
        </plugin></plugins></build>
        """
                .formatted(Libraries.dependency("path", Libraries.LOMBOK))));
    project.write("core/pom.xml", module("core", Libraries.LOMBOK));
    project.write(
        "core/src/main/java/module-info.java",
        "module core { requires static lombok; exports core; }");
    project.write(
        "core/src/main/java/core/Price.java",
        "package core; public class Price { @lombok.Getter int größe; }".getBytes(ISO_8859_1));
    project.write("app/pom.xml", module("app", "sample:core:1"));
    project.write("app/src/main/java/module-info.java", "module app { requires core; }");
    project.write(
        "app/src/main/java/shop/Registry.java",
        Samples.REGISTRY.replace(
            ", 1, ", ", new core.Price().getGr\\u00f6\\u00dfe() + Made.ONE, "));
    project.write(
        "app/target/generated-sources/tool/shop/Made.java",
        Samples.REGISTRY.replace("Registry {", "Made { static final int ONE = 1;"));
    project.write(
        "app/src/test/java/shop/Digest.java",
        Samples.DIGEST.replace("Digest {", "Digest { Registry registry;"));
  }

  @Test
  void findsTheClassPathItself() {
    project.write("app/src/extra/Extra.java", "class Extra {}");
    Run run = borrowcheck("check").exits(1);
    assertThat(run.out())
        .contains("3 files passed over (1 generated, 1 test, 1 outside source roots)");
    assertThat(run.findings()).containsExactly(ERROR);
    assertThat(run.out()).startsWith("app/src/main/java/shop/Registry.java:15");
    assertThat(Files.exists(project.path().resolve("core/target/classes/core"))).isFalse();
  }

  @Test
  void fixesOneModuleWithItsTests() {
    assertThat(borrowcheck("fix", "--tests", "app").exits(0).err())
        .contains("Fixed 2 findings in 2 files; 1 file passed over (1 generated).");
  }

  @Test
  void passesOnWhyMavenFailed() {
    project.write("app/pom.xml", "<project>");
    assertThat(borrowcheck("check", ".").exits(2).err())
        .containsMatch("Non-(readable|parseable) POM");
  }

  private Run borrowcheck(String... arguments) {
    return Jdk.of(17)
        .java(
            project,
            Stream.concat(Stream.of("-jar", Jdk.jar()), Stream.of(arguments))
                .toArray(String[]::new));
  }

  private static String module(String name, String dependency) {
    return Libraries.pom(
        name,
        PARENT
            + "<dependencies>"
            + Libraries.dependency("dependency", dependency)
            + "</dependencies>");
  }
}
