package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Path;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixCommandTest {

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path.resolve("my project"));
    project.write("Registry.java", Samples.REGISTRY);
  }

  @Test
  void fixesOnceAndForAll() {
    assertThat(project.borrowcheck("fix").exits(0).err()).contains("Fixed 1 finding in 1 file.");
    String fixed = project.read("Registry.java");
    assertThat(project.borrowcheck("check").exits(0).findings()).isEmpty();
    assertThat(project.borrowcheck("fix").exits(0).err()).contains("Nothing to fix.");
    assertThat(project.read("Registry.java")).isEqualTo(fixed);
  }

  @Test
  void oneFixMendsEveryReturnOfAGetter() {
    project.write("Registry.java", Samples.registryWithTwoReturns());
    assertThat(project.borrowcheck("check").exits(1).findings()).hasSize(1);
    assertThat(project.borrowcheck("fix").exits(0).err()).contains("Fixed 1 finding in 1 file.");
    assertThat(project.read("Registry.java")).doesNotContain("return counts.keySet();");
    assertThat(project.borrowcheck("check").exits(0).findings()).isEmpty();
  }

  @Test
  void aDryRunChangesNothingAndItsDiffDoesWhatFixWould() {
    project.write("diff", project.borrowcheck("fix", "--dry-run").exits(0).out());
    assertThat(project.read("Registry.java")).isEqualTo(Samples.REGISTRY);
    project.exec("git", "apply", "diff").exits(0);
    String applied = project.read("Registry.java");

    project.write("Registry.java", Samples.REGISTRY);
    project.borrowcheck("fix").exits(0);
    assertThat(project.read("Registry.java")).isEqualTo(applied);
  }

  @Test
  void leavesAcceptedFindingsAlone() {
    project.borrowcheck("baseline").exits(0);
    assertThat(project.borrowcheck("fix", "--dry-run").exits(0).out()).isEmpty();
    assertThat(project.borrowcheck("fix", "--dry-run", "--baseline", "none").out())
        .contains("+++ b/Registry.java");
  }

  @Test
  void overridesTheCloneOfAClassFileAndNotItsBridge(@TempDir Path path) {
    Folder library = new Folder(path.resolve("library"));
    Path base =
        library.write(
            "Base.java",
            """
            public class Base implements Cloneable {
              @Override public Base clone() {
                try {
                  return (Base) super.clone();
                } catch (CloneNotSupportedException e) {
                  throw new AssertionError(e);
                }
              }
            }
            """);
    String classes = library.name("classes");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, "-proc:none", "-d", classes, base.toString()))
        .isEqualTo(0);
    project.write(
        "Tags.java",
        """
        public class Tags extends Base {
          private java.util.List<String> tags = new java.util.ArrayList<>();
          public void add(String tag) { tags.add(tag); }
        }
        """);

    project.borrowcheck("fix", "--classpath", classes).exits(0);

    assertThat(project.read("Tags.java")).contains("public Base clone() {");
  }

  @Test
  void touchesNothingIfTheCodeDoesNotCompile() {
    project.write("Broken.java", "class Broken {");
    project.borrowcheck("fix").exits(2);
    assertThat(project.read("Registry.java")).isEqualTo(Samples.REGISTRY);
  }
}
