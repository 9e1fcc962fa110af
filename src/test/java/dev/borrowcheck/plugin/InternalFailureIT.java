package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.cli.Main;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Run;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts an engine that fails on Bad.java, and finds nothing elsewhere, ahead of the real one. */
class InternalFailureIT {
  private Folder project;
  private String classPath;

  @BeforeEach
  void breakTheEngine(@TempDir Path path) {
    project = new Folder(path);
    project.write("code/Bad.java", "class Bad {}");
    project.write("code/Worse.java", "class Worse {}");
    project.write(
        "Engine.java",
        """
        package dev.borrowcheck.checks;
        import dev.borrowcheck.findings.*;
        import java.util.List;
        public class Engine {
          public Engine(com.sun.tools.javac.util.Context javac, Settings settings) {}
          public Report check(com.sun.source.tree.CompilationUnitTree file) {
            if (file.getSourceFile().getName().endsWith("Bad.java")) throw new IllegalStateException("boom");
            Place top = new Place(file.getSourceFile().toUri(), 0, 0, 1);
            return new Report(List.of(), List.of(new Gap(Gap.Cause.OVER_BUDGET, top, "too large")));
          }
        }
        """);
    Jdk.of(17)
        .javac(
            project,
            "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
            "-cp",
            Jdk.jar(),
            "-d",
            "broken",
            "Engine.java")
        .exits(0);
    classPath = "broken" + File.pathSeparator + Jdk.jar();
  }

  @Test
  void javacWarnsOnceAndGoesOn() {
    Run run =
        Jdk.of(17)
            .javac(
                project,
                "-processorpath",
                classPath,
                "-Xplugin:BorrowCheck",
                "code/Bad.java",
                "code/Worse.java")
            .exits(0);
    assertThat(run.findings()).containsExactly("Bad.java:1 warning BorrowCheck");
    assertThat(run.err()).contains("IllegalStateException: boom");
    assertThat(run.err()).contains("Worse.java:1: Note: [BorrowCheck] too large");
    assertThat(Files.exists(project.path().resolve("out/Bad.class"))).isTrue();
  }

  @Test
  void theCommandLineExitsWith2AndWritesNoBaseline() {
    assertThat(borrowcheck("check", "--fail-on", "never", "code").exits(2).out())
        .contains("the analysis is incomplete");
    assertThat(borrowcheck("check", "code/Worse.java").exits(0).out())
        .contains("1 method not checked");
    borrowcheck("baseline", "--output", "accepted", "code").exits(2);
    assertThat(Files.exists(project.path().resolve("accepted"))).isFalse();
  }

  private Run borrowcheck(String... arguments) {
    Stream<String> access = JavacAccess.flags().lines().map(flag -> flag.substring("-J".length()));
    Stream<String> main = Stream.of("-cp", classPath, Main.class.getName());
    return Jdk.of(17)
        .java(
            project,
            Stream.of(access, main, Stream.of(arguments))
                .flatMap(part -> part)
                .toArray(String[]::new));
  }
}
