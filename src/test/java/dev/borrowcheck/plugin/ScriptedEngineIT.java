package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.cli.Main;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each way in makes of failures, gaps and hints, from an engine that goes by a file's name.
 */
class ScriptedEngineIT {
  private static final String ENGINE =
      """
      package dev.borrowcheck.checks;
      import dev.borrowcheck.findings.*;
      import java.util.List;
      public class Engine {
        private final Settings settings;
        public Engine(com.sun.tools.javac.util.Context javac, Settings settings) { this.settings = settings; }
        public Report check(com.sun.source.tree.CompilationUnitTree file, java.util.function.UnaryOperator<List<Finding>> shown) {
          String name = file.getSourceFile().getName();
          Place top = new Place(file.getSourceFile().toUri(), 0, 0, 1);
          if (name.endsWith("Crash.java")) throw new IllegalStateException("boom");
          if (name.endsWith("Slip.java")) return new Report(List.of(), List.of(new Gap(Gap.Cause.INTERNAL_FAILURE, top, "f() failed")));
          if (name.endsWith("Huge.java")) return new Report(List.of(), List.of(new Gap(Gap.Cause.OVER_BUDGET, top, "too large")));
          Fix fix = new Fix("Mend it", List.of(new Edit(0, 0, "final ")), List.of());
          Finding hint = new Finding("ShallowCopy", Severity.HINT, top, "Alias", "x", "shares x", List.of(), List.of(fix));
          return new Report(settings.hints() ? List.of(hint) : List.of(), List.of());
        }
      }
      """;

  @TempDir static Path engine;
  private static List<Host> hosts;

  private Folder project;

  @BeforeAll
  static void replaceTheEngine() {
    Folder folder = new Folder(engine);
    folder.write("Engine.java", ENGINE);
    Jdk.of(17)
        .javac(
            folder,
            "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
            "-cp",
            Jdk.jar(),
            "Engine.java")
        .exits(0);
    hosts = Host.both().stream().map(host -> host.overlaidWith(engine.resolve("out"))).toList();
  }

  static List<Host> hosts() {
    return hosts;
  }

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path);
    project.write("borrowcheck.properties", "");
    for (String name : List.of("Crash", "Slip", "Huge", "Alias")) {
      project.write(name + ".java", "package p; class " + name + " {}");
    }
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aFileThatIsLeftUncheckedFailsTheBuildAndNamesTheWayOn(Host host) {
    Run run = host.javac(project, "", "Crash.java").exits(1);
    assertThat(run.findings()).containsExactly("Crash.java:1 error BorrowCheck");
    assertThat(run.err()).contains("IllegalStateException: boom");
    assertThat(Files.exists(project.path().resolve("out/p/Crash.class"))).isFalse();

    String option = run.err().replaceFirst("(?s).* add (-Xep\\S+).*", "$1");
    assertThat(host.javac(project, option, "Crash.java").exits(0).findings())
        .containsExactly("Crash.java:1 warning BorrowCheck");
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aGapOfOneDeclarationPassesAndShowsEvenUnderNowarn(Host host) {
    Run run = host.javac(project, "", "-nowarn", "Slip.java", "Huge.java").exits(0);
    assertThat(run.findings()).containsExactly("Slip.java:1 warning BorrowCheck");
    assertThat(run.err()).contains("Huge.java:1: Note: [BorrowCheck] too large");
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aHintIsANoteThatNeitherFailsNorPatches(Host host) {
    assertThat(host.javac(project, "", "Alias.java").exits(0).err()).doesNotContain("shares x");
    String flags =
        "-XepOpt:BorrowCheck:hints -XepAllSuggestionsAsWarnings -XepPatchChecks:ShallowCopy -XepPatchLocation:IN_PLACE";
    assertThat(host.javac(project, flags, "-Werror", "Alias.java").exits(0).err())
        .contains("Alias.java:1: Note: [ShallowCopy] shares x");
    assertThat(project.read("Alias.java")).isEqualTo("package p; class Alias {}");
  }

  @Test
  void theCommandLineExitsWith2AndWritesNoBaselineUnlessToldToGoOn() throws Exception {
    Run run = borrowcheck("check", "--fail-on=never", "Crash.java").exits(2);
    assertThat(run.out()).contains("the analysis is incomplete");
    assertThat(run.err()).contains("failOnCrash=false");
    assertThat(borrowcheck("check", "Huge.java").exits(0).out()).contains("1 method not checked");
    borrowcheck("baseline", "Slip.java").exits(2);
    assertThat(Files.exists(project.path().resolve("borrowcheck-baseline.txt"))).isFalse();

    assertThat(borrowcheck("check", "--no-fail-on-crash", "Crash.java").exits(0).out())
        .contains("the analysis is incomplete");
  }

  @Test
  void theCommandLineNeitherFailsOnAHintNorFixesNorAcceptsIt() throws Exception {
    assertThat(borrowcheck("check", "--hints", "--fail-on=warning", "Alias.java").exits(0).out())
        .contains("No findings in 1 file; 1 hint.");
    assertThat(borrowcheck("fix", "--hints", "Alias.java").exits(0).err())
        .contains("Nothing to fix.");
    assertThat(borrowcheck("baseline", "--hints", "Alias.java").err())
        .contains("accepts 0 findings");

    project.write(
        "borrowcheck-baseline.txt", "borrowcheck-baseline 1\nAlias.java | ShallowCopy | Alias | x");
    assertThat(borrowcheck("check", "Alias.java").out()).doesNotContain("stale");
    assertThat(borrowcheck("baseline", "Alias.java").err())
        .contains("accepts 1 finding (0 added, 0 removed)");
  }

  private Run borrowcheck(String... arguments) throws Exception {
    URL[] jars = {engine.resolve("out").toUri().toURL(), Path.of(Jdk.jar()).toUri().toURL()};
    String[] resolved =
        Stream.of(arguments)
            .map(word -> word.endsWith(".java") ? project.name(word) : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
      Object status =
          loader
              .loadClass(Main.class.getName())
              .getMethod("run", PrintStream.class, PrintStream.class, String[].class)
              .invoke(
                  null,
                  new PrintStream(out, true, UTF_8),
                  new PrintStream(err, true, UTF_8),
                  resolved);
      return new Run((int) status, out.toString(UTF_8), err.toString(UTF_8));
    }
  }
}
