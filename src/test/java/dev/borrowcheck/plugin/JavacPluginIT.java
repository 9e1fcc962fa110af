package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Libraries;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavacPluginIT {
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";
  private static final String WARNING = "Digest.java:11 warning ExposedMutableState";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path.resolve("my project"));
    project.write("Registry.java", Samples.REGISTRY);
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void needsNoOtherFlag(int jdk) {
    Run run = javac(jdk, "", "Registry.java").exits(1);
    assertThat(run.err()).startsWith("Registry.java:15: error: [GuardedStateEscape] ");
    assertThat(run.err()).contains("\n  note: ");
    assertThat(run.err()).contains("\n  Did you mean 'return new ");
    assertThat(run.err()).endsWith("\n1 error\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void reportsEveryFileUnderWerrorAndRelease8(int jdk) {
    project.write("Digest.java", Samples.DIGEST);
    project.write("Second.java", Samples.REGISTRY.replace("Registry", "Second"));
    project.write("package-info.java", "package shop;");
    Run run =
        javac(
            jdk,
            "",
            "-Werror",
            "--release",
            "8",
            "-Xlint:-options",
            "package-info.java",
            "Digest.java",
            "Registry.java",
            "Second.java");
    assertThat(run.exits(1).findings())
        .containsExactly(WARNING, ERROR, ERROR.replace("Registry", "Second"))
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void leavesClassFilesAsTheyAre(int jdk) {
    project.write(
        "Mixed.java",
        """
        package shop;
        import java.util.*;
        class Mixed extends Registry {
          enum Kind { A, B }
          record Pair(List<String> left, Kind kind) {}
          private final List<Runnable> tasks = new ArrayList<>();
          int f(Object o, Kind kind) throws Exception {
            for (String name : names()) tasks.add(() -> hit(name + o));
            tasks.add(new Runnable() { public void run() { assert tasks.isEmpty(); } });
            try (AutoCloseable c = tasks::clear) {
              return o instanceof Pair p ? p.left().size() : switch (kind) { case A -> 1; case B -> 2; };
            }
          }
        }
        """);
    Jdk.of(jdk).javac(project, "-g", "-d", "plain", "Mixed.java", "Registry.java").exits(0);
    assertThat(
            javac(jdk, " -XepAllErrorsAsWarnings", "-g", "Mixed.java", "Registry.java")
                .exits(0)
                .findings())
        .contains(ERROR.replace("error", "warning"));
    project.exec("diff", "-r", "plain", "out").exits(0);
  }

  @Test
  void readsTheProjectsConfigurationAndBaseline() {
    project.write("Digest.java", Samples.DIGEST);
    project.borrowcheck("baseline", "--excludes", "Digest.java").exits(0);
    project.write("borrowcheck.properties", "severity.ExposedMutableState = error");
    assertThat(javac(17, "", "Digest.java", "Registry.java").findings())
        .containsExactly(WARNING.replace("warning", "error"));
    assertThat(
            javac(17, " -Xep:ExposedMutableState:OFF", "Digest.java", "Registry.java")
                .exits(0)
                .err())
        .isEmpty();
  }

  @Test
  void badInputIsACompileErrorWithItsCause() {
    assertThat(javac(17, " -Xep:ShalowCopy", "Registry.java").exits(1).err())
        .isEqualTo(
            "error: [BorrowCheck] unknown check 'ShalowCopy'; did you mean 'ShallowCopy'?\n1 error\n");
    project.write("borrowcheck-baseline.txt", "what");
    assertThat(javac(25, "", "Registry.java").exits(1).err())
        .contains("borrowcheck-baseline.txt:1: not a baseline");
  }

  @Test
  void leavesBrokenCodeToJavac() {
    project.write("Broken.java", "class Broken { int f() { return \"\"; } }");
    assertThat(javac(17, "", "Registry.java", "Broken.java").exits(1).err())
        .isEqualTo(Jdk.of(17).javac(project, "Registry.java", "Broken.java").err());
  }

  @Test
  void patchesInPlaceOrToAFile() throws IOException {
    String source = Samples.REGISTRY.replace("counts", "zähler").replace("\n", "\r\n");
    Path file = project.write("Registry.java", source.getBytes(ISO_8859_1));
    javac(
            17,
            " -XepPatchChecks:GuardedStateEscape -XepPatchLocation:.",
            "-encoding",
            "ISO-8859-1",
            "Registry.java")
        .exits(0);
    project.exec("git", "apply", "-p0", "error-prone.patch").exits(0);
    byte[] patched = Files.readAllBytes(file);
    assertThat(project.borrowcheck("check", "--encoding", "ISO-8859-1").exits(0).findings())
        .isEmpty();

    project.write("Registry.java", source.getBytes(ISO_8859_1));
    javac(
            25,
            " -XepPatchChecks: -XepPatchLocation:IN_PLACE",
            "-encoding",
            "ISO-8859-1",
            "Registry.java")
        .exits(0);
    assertThat(Files.readAllBytes(file)).isEqualTo(patched);
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void runsBesideLombokAsTheCommandLineDoes(int jdk) {
    project.write(
        "Registry.java", Samples.REGISTRY.replace("public class", "@lombok.ToString public class"));
    String order =
        "package shop; @lombok.Data @lombok.Builder(toBuilder = true) class Order { @lombok.Singular private final java.util.List<String> items; int size() { return getItems().size(); } }";
    project.write("Order.java", order);
    String lombok = Libraries.classPath(Libraries.LOMBOK);
    Run run =
        Jdk.of(jdk)
            .javac(
                project,
                "-cp",
                lombok,
                "-processorpath",
                lombok + File.pathSeparator + Jdk.jar(),
                "-Xplugin:BorrowCheck",
                "Order.java",
                "Registry.java");
    assertThat(run.findings()).containsExactly(ERROR);

    Jdk.of(jdk)
        .java(project, "-jar", Jdk.jar(), "fix", "-cp", lombok, "--processor-path", lombok, ".")
        .exits(0);
    assertThat(project.read("Registry.java")).doesNotContain("return counts.keySet();");
    assertThat(project.read("Order.java")).isEqualTo(order);
  }

  @Test
  void namesTheFlagsWhereItCannotOpenJavac() {
    String limit = "-J--limit-modules=jdk.compiler,jdk.zipfs";
    List<String> flags =
        javac(17, "", limit, "Registry.java")
            .exits(1)
            .err()
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("-J--add-opens"))
            .toList();
    assertThat(
            javac(
                    17,
                    "",
                    Stream.concat(flags.stream(), Stream.of(limit, "Registry.java"))
                        .toArray(String[]::new))
                .findings())
        .containsExactly(ERROR);
  }

  private Run javac(int jdk, String flags, String... arguments) {
    return Jdk.of(jdk)
        .javac(
            project,
            Stream.concat(
                    Stream.of("-processorpath", Jdk.jar(), "-Xplugin:BorrowCheck" + flags),
                    Stream.of(arguments))
                .toArray(String[]::new));
  }
}
