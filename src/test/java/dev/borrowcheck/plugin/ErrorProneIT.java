package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Libraries;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorProneIT {
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";
  private static final String OLDEST = "2.42.0";
  private static final String NEWEST = "2.53.0";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path.resolve("my project"));
    project.write("Registry.java", Samples.REGISTRY);
  }

  @ParameterizedTest
  @CsvSource({"17," + OLDEST, "25," + OLDEST, "25," + NEWEST})
  void reportsAndPatchesBesideNullAway(int jdk, String version) {
    project.write("Digest.java", Samples.DIGEST);
    project.write("Nulls.java", "package shop; class Nulls { Object f() { return null; } }");
    project.write(
        "Quiet.java",
        Samples.REGISTRY.replace(
            "public class Registry", "@SuppressWarnings(\"GuardedStateEscape\") class Quiet"));
    Run run =
        javac(jdk, version, "", "Registry.java", "Digest.java", "Nulls.java", "Quiet.java")
            .exits(1);
    assertThat(run.findings())
        .containsExactly(
            ERROR, "Digest.java:11 warning ExposedMutableState", "Nulls.java:1 warning NullAway");
    assertThat(run.err()).contains("\n  note: ");
    assertThat(run.err()).contains("\n  Did you mean 'return new ");

    javac(
            jdk,
            version,
            "-XepPatchChecks:GuardedStateEscape -XepPatchLocation:IN_PLACE",
            "Registry.java",
            "Digest.java")
        .exits(0);
    assertThat(project.borrowcheck("check").exits(0).findings())
        .containsExactly("Digest.java:11 warning ExposedMutableState");
  }

  @Test
  void aCheckThatIsOffLeavesTheHazardToTheNext() {
    project.write(
        "Digest.java",
        Samples.DIGEST.replace(
            "  public byte[] bytes",
            "  public synchronized void wipe() { bytes[0] = 0; } public synchronized byte[] bytes"));
    assertThat(javac(17, OLDEST, "", "Digest.java").findings())
        .containsExactly("Digest.java:11 error GuardedStateEscape");
    assertThat(
            javac(17, OLDEST, "-XepDisableAllChecks -Xep:ExposedMutableState:ERROR", "Digest.java")
                .findings())
        .containsExactly("Digest.java:11 error ExposedMutableState");
  }

  @Test
  void usesTheBaselineWhenCompilingByFile() {
    project.borrowcheck("baseline").exits(0);
    project.write("Second.java", Samples.REGISTRY.replace("Registry", "Second"));
    assertThat(
            javac(17, OLDEST, "", "-XDcompilePolicy=byfile", "Registry.java", "Second.java")
                .findings())
        .containsExactly(ERROR.replace("Registry", "Second"));
  }

  @Test
  void anUnknownOptionIsAnErrorAndNoCrash() {
    assertThat(javac(17, OLDEST, "-XepOpt:BorrowCheck:strikt=true", "Registry.java").exits(1).err())
        .isEqualTo(
            "error: [BorrowCheck] unknown option 'strikt'; did you mean 'strict'?\n1 error\n");
  }

  private Run javac(int jdk, String version, String flags, String... files) {
    String errorProne =
        Libraries.classPath(
            "com.google.errorprone:error_prone_core:" + version,
            "com.uber.nullaway:nullaway:" + (version.equals(OLDEST) ? "0.12.10" : "0.14.4"));
    List<String> arguments =
        JavacAccess.flags().lines().collect(Collectors.toCollection(ArrayList::new));
    arguments.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-XDaddTypeAnnotationsToSymbol=true",
            "-processorpath",
            errorProne + File.pathSeparator + System.getProperty("borrowcheck.checks.jar"),
            "-Xplugin:ErrorProne -XepOpt:NullAway:AnnotatedPackages=shop -XepOpt:NullAway:UnannotatedClasses=shop.Bean "
                + flags));
    arguments.addAll(List.of(files));
    return Jdk.of(jdk).javac(project, arguments.toArray(String[]::new));
  }
}
