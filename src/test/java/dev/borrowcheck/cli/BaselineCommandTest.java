package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineCommandTest {
  private static final String BASELINE = "borrowcheck-baseline.txt";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path.resolve("my project"));
    project.write("Registry.java", Samples.REGISTRY);
  }

  @Test
  void acceptsOldFindingsThroughReformattingAndReportsNewOnes() {
    project.borrowcheck("baseline").exits(0);
    project.write(
        "Registry.java",
        "\n\n"
            + Samples.REGISTRY
                .replace("counts.keySet()", "counts\n.keySet( )")
                .replace("  ", "\t"));
    assertThat(project.borrowcheck("check").exits(0).out())
        .contains("1 finding accepted by the baseline");

    project.write(
        "Registry.java",
        Samples.REGISTRY.replace(
            "return counts.keySet();",
            "if (counts.size() > 9) return counts.keySet();\nreturn counts.keySet();"));
    assertThat(project.borrowcheck("check").exits(1).findings()).hasSize(1);
  }

  @Test
  void reportsAndPrunesStaleLinesWithoutAcceptingAnythingNew() {
    project.borrowcheck("baseline").exits(0);
    project.write("Registry.java", "package shop; class Registry {}");
    project.write("Digest.java", Samples.DIGEST);
    assertThat(project.borrowcheck("check").exits(0).out())
        .contains("stale baseline line: Registry.java | GuardedStateEscape");
    assertThat(project.borrowcheck("baseline", "--prune").exits(0).err())
        .contains("accepts 0 findings (0 added, 1 removed)");
  }

  @Test
  void updatingOneFileKeepsTheLinesOfOthers() {
    project.borrowcheck("baseline").exits(0);
    Run.borrowcheck("baseline", project.write("more/Digest.java", Samples.DIGEST).toString())
        .exits(0);
    assertThat(project.borrowcheck("check").out())
        .contains("No findings in 2 files; 2 findings accepted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF"})
  void anUpdateKeepsTheLineEndsOfACheckout(String mark) {
    project.borrowcheck("baseline").exits(0);
    String checkedOut = mark + project.read(BASELINE).replace("\n", "\r\n");
    project.write(BASELINE, checkedOut);
    project.write("Second.java", Samples.REGISTRY.replace("Registry", "Second"));
    project.borrowcheck("baseline").exits(0);
    assertThat(project.read(BASELINE))
        .isEqualTo(
            checkedOut + "Second.java | GuardedStateEscape | shop.Second#names() | counts\r\n");
  }

  @Test
  void aNewerFileIsRefusedAndKept() {
    project.write(BASELINE, "borrowcheck-baseline 2\n");
    assertThat(project.borrowcheck("check").exits(2).err()).contains("version 2 is newer");
    project.borrowcheck("baseline").exits(2);
    assertThat(project.read(BASELINE)).isEqualTo("borrowcheck-baseline 2\n");
  }
}
