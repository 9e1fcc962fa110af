package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects as a new user finds them. Scripts stand in for Gradle. */
@DisabledOnOs(OS.WINDOWS)
class LayoutsTest {
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";
  private static final String REGISTRY = "src/main/java/shop/Registry.java";

  /** Answers that the project in the working folder has one file. */
  private static final String ANSWERS =
      """
      #!/bin/sh
      for a; do case $a in -Pborrowcheck.answers=*) to=${a#*=};; esac; done
      echo "$*" > arguments
      echo "{module: '$PWD', buildFolder: '$PWD/build', output: '$PWD/build/classes', roots: [],
        files: ['$PWD/src/main/java/shop/Registry.java'], classPath: [], processorPath: [],
        arguments: []}" > "$to/1.json"
      """;

  private Folder top;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    top = new Folder(path);
  }

  @Test
  void withNoPathAndNoGradleCodeThatNeedsNoLibraryIsFixedForTheOldestJava() {
    top.write("build.gradle", "");
    top.write(REGISTRY, Samples.REGISTRY);

    assertThat(top.borrowcheckAlone(Map.of(), "fix").exits(0).err())
        .containsMatch("(?s)cannot ask Gradle.*compiles without one.*Fixed 1 finding");
    assertThat(top.read(REGISTRY)).doesNotContain("Set.copyOf");
  }

  @Test
  void aMissingGradleIsNamed() {
    top.write("build.gradle", "");
    top.write(REGISTRY, "class Registry extends org.library.Base {}");

    assertThat(top.borrowcheckAlone(Map.of(), "check").exits(2).err())
        .contains("it has no gradlew, and gradle is neither on the PATH nor in GRADLE_HOME");
  }

  @Test
  void theInstalledGradleStandsInForAWrapperThatCannotStart() {
    Folder app = gradleProject("app");
    app.write("gradlew", "echo 'Could not find or load main class'; exit 1");
    assertThat(top.write("home/bin/gradle", ANSWERS).toFile().setExecutable(true)).isTrue();

    Run run =
        app.borrowcheckAlone(Map.of("GRADLE_HOME", top.name("home"), "PATH", "/bin"), "check");

    assertThat(run.exits(1).err()).containsMatch("wrapper .* does not start.*Could not find");
  }

  @Test
  void gradlesOwnFailureIsPassedOn() {
    gradleProject("app")
        .write(
            "gradlew",
            "printf 'FAILURE: x\\n* What went wrong:\\nno plugin\\n* Try:\\nnoise'; exit 1");

    assertThat(check().exits(2).err()).endsWith("pass --classpath\nno plugin\n");
  }

  @Test
  void aClassPathKeepsEveryBuildFromRunning() {
    Folder app = gradleProject("app");

    assertThat(check("--classpath=").exits(1).findings()).containsExactly(ERROR);
    assertThat(Files.exists(app.path().resolve("arguments"))).isFalse();
  }

  @Test
  void theOnlyBuildBelowKeepsItsConfiguration() {
    Folder app = gradleProject("app");
    app.write("borrowcheck.properties", "severity.GuardedStateEscape = warning");

    assertThat(check("--gradle-option=--offline").exits(0).findings()).hasSize(1);
    assertThat(app.read("arguments")).startsWith("--offline ");
  }

  @Test
  void ofSeveralBuildsEachIsCheckedUnlessItIsExcluded() {
    gradleProject("one").write("borrowcheck.properties", "");
    gradleProject("two");
    gradleProject("three").write("gradlew", "exit 1");

    Run run = check("--excludes=three").exits(1);

    assertThat(run.findings()).containsExactly(ERROR, ERROR);
    assertThat(run.err()).contains("one/borrowcheck.properties is not read");
  }

  @Test
  void filesBesideABuildAreCheckedIfTheyCompileAndCountedIfNot() {
    gradleProject("app");
    top.write("tools/Digest.java", Samples.DIGEST);
    assertThat(check().findings()).hasSize(2);

    top.write("docs/Snippet.java", "class Snippet extends Missing {}");
    Run run = check().exits(1);
    assertThat(run.out()).contains("2 files passed over (2 outside source roots)");
    assertThat(run.err()).contains("in no build do not compile on their own");
  }

  @Test
  void withNoBuildTheJarsInLibAreUsedAndTestsThatLackTheirsAreLeftOut() {
    Path base = top.write(".lib/Base.java", "package library; public class Base {}");
    top.write("lib/library/README", "");
    tool("javac", "-proc:none", "-d", top.name(".lib"), base.toString());
    tool("jar", "cf", top.name("lib/library/base.jar"), "-C", top.name(".lib"), "library");
    top.write(
        "src/Registry.java",
        Samples.REGISTRY.replace("Registry {", "Registry extends library.Base {"));
    top.write("test/RegistryTest.java", "class RegistryTest extends junit.framework.TestCase {}");

    assertThat(check().exits(1).out()).contains("(1 test, 1 hidden)");
    assertThat(check("--tests").exits(2).err()).contains("junit.framework does not exist");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressIsShownOnlyOnATerminalAndLeavesNoTrace(boolean interactive) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(screen, true, UTF_8);
    Terminal terminal = new Terminal(stream, stream, interactive, 0);

    terminal.update("checking 1/2");
    terminal.print("done");

    assertThat(screen.toString(UTF_8))
        .isEqualTo(interactive ? "\r\033[Kchecking 1/2\r\033[Kdone" : "done");
  }

  private Folder gradleProject(String name) {
    Folder project = new Folder(top.path().resolve(name));
    project.write("settings.gradle", "");
    project.write("gradlew", ANSWERS);
    project.write(REGISTRY, Samples.REGISTRY);
    return project;
  }

  private Run check(String... options) {
    return Run.borrowcheck(
        Stream.concat(Stream.of("check", top.path().toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isEqualTo(0);
  }
}
