package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckCommandTest {
  private static final String ERROR = "Registry.java:15 error GuardedStateEscape";
  private static final String WARNING = "Digest.java:11 warning ExposedMutableState";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path.resolve("my project"));
    project.write("Registry.java", Samples.REGISTRY);
  }

  @Test
  void reportsFindingsWithEvidenceAndACount() {
    project.write("Digest.java", Samples.DIGEST);
    Run run = project.borrowcheck("check").exits(1);
    assertThat(run.findings()).containsExactly(WARNING, ERROR).inOrder();
    assertThat(run.out()).contains("  note: ");
    assertThat(run.out()).contains("  Did you mean 'return new ");
    assertThat(run.out()).contains("1 error and 1 warning in 2 files");
  }

  @Test
  void failOnSetsTheExitStatus() {
    project.borrowcheck("check", "--fail-on", "never").exits(0);
    project.borrowcheck("check", "--severity", "GuardedStateEscape=warning").exits(0);
    project
        .borrowcheck("check", "--severity", "GuardedStateEscape=warning", "--fail-on", "warning")
        .exits(1);
  }

  @Test
  void flagsOverrideTheConfiguration() {
    project.write("Bean.java", Samples.BEAN);
    project.write("borrowcheck.properties", "strict = true\nexcludes = Registry.java\n");
    assertThat(project.borrowcheck("check").exits(0).findings())
        .contains("Bean.java:7 warning ExposedMutableState");
    assertThat(project.borrowcheck("check", "--no-strict", "--excludes=").findings())
        .containsExactly(ERROR);
  }

  @Test
  void hintsAreAskedForByAFlagOrTheConfiguration() {
    assertThat(project.borrowcheck("check", "--format=json", "--hints").out())
        .contains("\"hints\":");
    project.write("borrowcheck.properties", "hints = true");
    assertThat(project.borrowcheck("check", "--format=json").out()).contains("\"hints\":");
    assertThat(project.borrowcheck("check", "--format=json", "--hints=false").out())
        .doesNotContain("\"hints\":");
  }

  @Test
  void aSkippedFileIsCompiledAndNotReported() {
    Path user = project.write("User.java", "class User { shop.Registry registry; }");
    assertThat(
            Run.borrowcheck("check", "--skip", project.name("Registry.java"), user.toString())
                .exits(0)
                .out())
        .contains("No findings in 1 file.");
  }

  @Test
  void anArgumentFileHasOneArgumentOnEachLine() {
    project.write("Digest.java", Samples.DIGEST);
    Path list =
        project.write(
            "list",
            "--javac-option\r\n--release\r\n--javac-option=8\r\n"
                + project.name("Registry.java")
                + "\r\n\""
                + project.name("Digest.java")
                + '"');
    assertThat(Run.borrowcheck("check", "@" + list).findings())
        .containsExactly(ERROR, WARNING)
        .inOrder();
  }

  @Test
  void writesSeveralReportsAndLeavesNoStaleOne() {
    String[] check = {
      "check",
      "--format",
      "json",
      "--output",
      project.name("a/r.json"),
      "--sarif",
      project.name("a/r.sarif")
    };
    assertThat(project.borrowcheck(check).exits(1).out()).isEmpty();
    assertThat(project.read("a/r.json")).contains("\"check\": \"GuardedStateEscape\"");
    assertThat(project.read("a/r.sarif")).contains("\"ruleId\": \"GuardedStateEscape\"");

    project.write("Broken.java", "class Broken { Missing field; }");
    assertThat(project.borrowcheck(check).exits(2).err())
        .contains("Broken.java:1: error: cannot find symbol");
    assertThat(project.path().resolve("a").toFile().list()).isEmpty();
  }

  @Test
  void aReportNeverReplacesASource() {
    project.borrowcheck("check", "--output", project.name("Registry.java")).exits(2);
    assertThat(project.read("Registry.java")).isEqualTo(Samples.REGISTRY);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      nowhere,                     nowhere: no such file or folder
      @nowhere,                    cannot read nowhere
      --severity=ShalowCopy=off,   did you mean 'ShallowCopy'?
      --formatt=json,              Possible solutions: --format
      --release=99,                release version 99 not supported
      --encoding=utf-9,            unknown encoding 'utf-9'
      --javac-option=-nope,        invalid flag: -nope
      --baseline=nowhere,          no such file
      --models=nowhere,            nowhere
      """)
  void badInputExitsWithItsCause(String argument, String cause) {
    String err = project.borrowcheck("check", argument).exits(2).err();
    assertThat(err).contains(cause);
    assertThat(err).doesNotContain("\tat ");
  }

  @Test
  void nothingToCheckIsNotClean() {
    Path notes = project.write("docs/notes.txt", "");
    assertThat(Run.borrowcheck("check", project.name("docs")).exits(2).err())
        .contains("no Java file in");
    assertThat(Run.borrowcheck("check", notes.toString()).exits(2).err())
        .contains("is not a Java file");
    assertThat(Run.borrowcheck().exits(2).err()).contains("Usage:");
  }

  @Test
  void checksAModuleAndFilesThatDeclareNoClass() {
    project.write("module-info.java", "module shop { requires java.sql; exports shop; }");
    project.write("package-info.java", "package shop;");
    project.write("Empty.java", "");
    project.write(
        "Shape.java", "package shop; public sealed interface Shape permits shop.round.Circle {}");
    project.write(
        "Circle.java", "package shop.round; public record Circle() implements shop.Shape {}");
    assertThat(project.borrowcheck("check").exits(1).findings()).containsExactly(ERROR);
  }

  @Test
  void checksAFileAgainstItsOwnClassesWhenADependencyOfThemIsMissing() throws IOException {
    Path library =
        project.write(
            "Lib.java",
            "package shop; class Lib { static Gone kept; static void use(Object o) { kept = new Gone(o); } } class Gone { Gone(Object o) {} }");
    Path source =
        project.write(
            "Registry.java",
            Samples.REGISTRY.replace("counts.merge", "Lib.use(name); counts.merge"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    project.name("out"),
                    library.toString(),
                    source.toString()))
        .isEqualTo(0);
    Files.delete(project.path().resolve("out/shop/Gone.class"));
    assertThat(
            Run.borrowcheck("check", "--classpath", project.name("out"), source.toString())
                .exits(1)
                .findings())
        .containsExactly(ERROR);
  }

  @Test
  void aLongCallChainDoesNotOverflowTheStack() {
    project.write(
        "Chain.java",
        "class Chain { Object f() { return new StringBuilder()"
            + ".append(1)".repeat(1500)
            + "; } }");
    assertThat(project.borrowcheck("check").exits(1).findings()).containsExactly(ERROR);
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void explainPrintsTheChecksPage(Rule rule) throws IOException {
    assertThat(Run.borrowcheck("explain", rule.id()).exits(0).out())
        .isEqualTo(Files.readString(Path.of("../docs/checks", rule.id() + ".md")));
  }
}
