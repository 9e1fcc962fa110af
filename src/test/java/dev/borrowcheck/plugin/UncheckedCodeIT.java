package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Set-ups of a build in which code could go unchecked. */
class UncheckedCodeIT {
  private static final String BOTH = "dev.borrowcheck.plugin.Host#both";
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path);
    project.write("borrowcheck.properties", "");
    project.write("Registry.java", Samples.REGISTRY);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void debugInformationChangesNoFinding(Host host) {
    project.write(
        "more/shop/Pruner.java",
        "package shop;\n\nclass Pruner {\n  static void prune(java.util.List<String> all, String one) {\n    all.remove(one);\n  }\n}");
    project.write(
        "Sweep.java",
        "package shop;\nclass Sweep {\n  void sweep() {\n    var all = new java.util.ArrayList<>(java.util.List.of(\"a\", \"b\", \"c\"));\n    for (String one : all) Pruner.prune(all, one);\n  }\n}");
    Function<String, Run> compile =
        debug ->
            host.javac(
                project,
                "",
                debug,
                "-sourcepath",
                project.name("more"),
                "Registry.java",
                "Sweep.java");
    Run expected = compile.apply("-g").exits(1);
    assertThat(expected.findings())
        .containsAtLeast(ERROR, "Sweep.java:5 error MutationWhileBorrowed");
    assertThat(compile.apply("-g:none")).isEqualTo(expected);
    assertThat(compile.apply("-g:source")).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void classFilesStillGetNoLineNumbers(Host host) throws IOException {
    host.javac(project, "-XepAllErrorsAsWarnings", "-g:none", "Registry.java").exits(0);
    assertThat(Files.readString(project.path().resolve("out/shop/Registry.class"), ISO_8859_1))
        .doesNotContain("LineNumberTable");
  }

  @Test
  void aClassThatJavacTranslatesBeforeErrorProneSeesItIsNamed() {
    project.write("Registry.java", Samples.REGISTRY + "class Other {}");
    project.write("Sub.java", "package shop; class Sub extends Registry {}");
    Run run =
        Host.both()
            .get(1)
            .javac(project, "", "-XDcompilePolicy=byfile", "Sub.java", "Registry.java");
    assertThat(run.err()).contains("warning: [BorrowCheck] shop.Registry is not checked");
  }
}
