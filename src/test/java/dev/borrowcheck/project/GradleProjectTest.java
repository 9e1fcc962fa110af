package dev.borrowcheck.project;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Gradle;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real Gradle, once. */
class GradleProjectTest {
  private static final String BUILD =
      """
      subprojects { apply plugin: 'java'; compileJava.options.release = 8 }
      project(':core') {
        sourceSets.main.java { srcDirs = ['code']; exclude '**/Draft.java' }
        compileJava.options.encoding = 'ISO-8859-1'
      }
      project(':app') {
        configurations { tool }
        dependencies {
          implementation project(':core')
          tool project(':tool')
          testImplementation 'not.to.be:had:1'
        }
        def made = layout.buildDirectory.dir('made')
        def make = tasks.register('make', JavaExec) {
          classpath = configurations.tool
          mainClass = 'Maker'
          args made.get().asFile
          outputs.dir made
        }
        sourceSets.main.java.srcDir make
      }
      """;

  private static final String MAKER =
      """
      import java.nio.file.*;
      class Maker {
        public static void main(String[] arguments) throws Exception {
          String text = "package shop; class Made { static int ONE = 1; }";
          Files.write(Paths.get(arguments[0], "Made.java"), text.getBytes());
        }
      }
      """;

  @Test
  void fixesAFreshBuildAndCompilesOnlyItsGenerator(@TempDir Path path) {
    Folder project = new Folder(path.resolve("my shop"));
    Gradle.require(project);
    project.write("settings.gradle", "include 'app', 'core', 'tool'");
    project.write("build.gradle", BUILD);
    project.write("tool/src/main/java/Maker.java", MAKER);
    project.write("core/code/core/Draft.java", "not Java");
    project.write(
        "core/code/core/Price.java",
        "package core; public class Price { public int größe; }".getBytes(ISO_8859_1));
    String registry = "app/src/main/java/shop/Registry.java";
    project.write(
        registry,
        Samples.REGISTRY.replace(", 1, ", ", new core.Price().gr\\u00f6\\u00dfe + Made.ONE, "));
    project.write("app/src/test/java/shop/RegistryTest.java", "class RegistryTest extends Had {}");

    Run run = Run.borrowcheck("fix", path.toString()).exits(0);

    assertThat(run.err())
        .contains("Fixed 1 finding in 1 file; 3 files passed over (1 generated, 1 test, 1 outside");
    assertThat(project.read(registry)).doesNotContain("return counts.keySet();");
    assertThat(project.read(registry)).doesNotContain("Set.copyOf");
    assertThat(Files.exists(project.path().resolve("tool/build/classes"))).isTrue();
    assertThat(Files.exists(project.path().resolve("core/build/classes"))).isFalse();
    assertThat(Files.exists(project.path().resolve("core/build/libs"))).isFalse();
  }
}
