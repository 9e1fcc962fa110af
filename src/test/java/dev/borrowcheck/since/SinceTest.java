package dev.borrowcheck.since;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SinceTest {
  private static final String REGISTRY = "src/shop/Registry.java";
  private static final String OLD = "Registry.java:15 error GuardedStateEscape";

  /** Its copy is harmless until somebody changes the list. */
  private static final String DOC =
      """
      package shop;
      import java.util.*;
      public class Doc {
        List<String> tags = new ArrayList<>();
        Doc() {}
        Doc(Doc other) { tags = other.tags; }
      }
      """;

  private static final String EDITOR =
      "package shop; class Editor { Doc tag(Doc a) { Doc b = new Doc(a); b.tags.add(\"x\"); return b; } }";

  private Folder project;
  private Path outside;

  @BeforeEach
  void createRepository(@TempDir Path path) {
    outside = path;
    project = new Folder(path.resolve("my project"));
    project.write(REGISTRY, Samples.REGISTRY);
    git("init", "--quiet", "--initial-branch=main");
  }

  @Test
  void beforeTheFirstCommitEverythingIsNew() {
    assertThat(since("HEAD").exits(1).findings()).containsExactly(OLD);
  }

  @Test
  void anOldFindingStaysOldWhenItsCodeShiftsOrMoves() throws IOException {
    commit();
    assertThat(since("HEAD").exits(0).out())
        .contains("No findings since HEAD in 1 file; 1 older finding not shown.");
    project.write(REGISTRY, "\n\n" + Samples.REGISTRY.replace("keySet();", "keySet(); // live"));
    since("HEAD").exits(0);
    project.write(REGISTRY, Samples.REGISTRY.replace("names()", "keys()"));
    since("HEAD").exits(0);
    Files.delete(project.path().resolve(REGISTRY));
    project.write(
        "src/till/Tally.java",
        Samples.REGISTRY.replace("shop", "till").replace("Registry", "Tally"));
    since("HEAD").exits(0);
  }

  @Test
  void aFurtherReturnOfTheSameStateIsNew() {
    commit();
    project.write(REGISTRY, Samples.registryWithTwoReturns());
    assertThat(since("HEAD").exits(1).findings()).hasSize(1);
    commit();
    project.write(REGISTRY, Samples.REGISTRY);
    since("HEAD").exits(0);
  }

  @Test
  void aCopyOfAnOldFindingIsNew() {
    commit();
    project.write("src/shop/Aaa.java", Samples.REGISTRY.replace("Registry", "Aaa"));
    assertThat(since("HEAD").exits(1).findings())
        .containsExactly("Aaa.java:15 error GuardedStateEscape");
  }

  @Test
  void ofTwoLikeFindingsTheOneOnANewLineIsNewWhateverTheBaselineAccepts() {
    commit();
    project.write(
        REGISTRY,
        Samples.REGISTRY.replace(
            "    return", "    if (counts.size() > 9) return counts.keySet();\n    return"));
    assertThat(since("HEAD").findings()).containsExactly(OLD);

    project.write("borrowcheck-baseline.txt", baselineOfHead());
    assertThat(since("HEAD").exits(1).findings()).hasSize(1);
  }

  @Test
  void aNewWitnessBringsOutAFindingInAnUntouchedFile() {
    project.write("src/shop/Doc.java", DOC);
    commit();
    Path editor = project.write("src/shop/Editor.java", EDITOR);
    String found = "Doc.java:6 error ShallowCopy";
    assertThat(since("HEAD").exits(1).findings()).containsExactly(found);
    assertThat(since("HEAD", "--hints").findings()).containsExactly(found);

    // Even if the project's own classes, the new one too, are on the class path.
    compile(editor, project.path().resolve("src/shop/Doc.java"));
    assertThat(since("HEAD", "-cp", outside.resolve("classes").toString()).findings())
        .containsExactly(found);

    commit();
    since("HEAD").exits(0);
    assertThat(since("HEAD~1").findings()).containsExactly(found);
  }

  @Test
  void aDeletedFileStillServesTheOldRevision() throws IOException {
    project.write("src/shop/Doc.java", DOC);
    Path editor = project.write("src/shop/Editor.java", EDITOR);
    project.write("src/shop/Main.java", "package shop; class Main { Editor editor; }");
    commit();
    Files.delete(editor);
    project.write("src/shop/Main.java", EDITOR.replace("Editor", "Main"));
    assertThat(since("HEAD").exits(0).err()).isEmpty();
  }

  @Test
  void whatWasMendedOnTheOtherBranchDoesNotCountAgainstThisOne() {
    commit();
    git("branch", "topic");
    project.write(REGISTRY, Samples.REGISTRY.replace("counts.keySet()", "Set.of()"));
    commit();
    git("checkout", "--quiet", "topic");
    since("main").exits(0);
  }

  @Test
  void aFileThatGitIgnoresIsNeverOld() {
    project.write(".gitignore", "Registry.java");
    commit();
    assertThat(since("HEAD").findings()).containsExactly(OLD);
  }

  @Test
  void aFileWhoseOldTextNoLongerCompilesIsShownInFull() {
    project.write("src/shop/Digest.java", Samples.DIGEST);
    project.write(REGISTRY, Samples.REGISTRY + "class User { old.Library library; }");
    commit();
    project.write(REGISTRY, Samples.REGISTRY);
    Run run = since("HEAD").exits(1);
    assertThat(run.findings()).containsExactly(OLD);
    assertThat(run.err()).containsMatch("HEAD does not compile .* older findings .*Registry.java");
  }

  @Test
  void aRevisionThatCannotBeCompiledHidesNothing() {
    project.write("src/shop/Main.java", "package shop; class Main { Later later; }");
    commit();
    project.write("src/shop/Later.java", "package shop; class Later {}");
    Run run = since("HEAD").exits(1);
    assertThat(run.findings()).containsExactly(OLD);
    assertThat(run.err()).contains("(cannot find symbol), so older findings are shown too");
  }

  @Test
  void aBadRevisionOrNoRepositoryIsAnError() {
    commit();
    assertThat(since("nowhere").exits(2).err()).contains("has no revision 'nowhere'");
    assertThat(since("--all").exits(2).err()).contains("has no revision '--all'");
    Folder plain = new Folder(outside.resolve("plain"));
    plain.write("A.java", "class A {}");
    assertThat(plain.borrowcheck("check", "--since=HEAD").exits(2).err())
        .contains("'git rev-parse' failed");
  }

  private Run since(String revision, String... options) {
    return project.borrowcheck(
        Stream.concat(Stream.of("check", "--since=" + revision), Stream.of(options))
            .toArray(String[]::new));
  }

  private String baselineOfHead() {
    Folder old = new Folder(outside.resolve("old"));
    old.write(REGISTRY, Samples.REGISTRY);
    old.borrowcheck("baseline").exits(0);
    return old.read("borrowcheck-baseline.txt");
  }

  private void compile(Path first, Path second) {
    String classes = outside.resolve("classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-g",
                    "-d",
                    classes,
                    first.toString(),
                    second.toString()))
        .isEqualTo(0);
  }

  private void commit() {
    git("add", "--all");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "--quiet",
        "--no-verify",
        "--message=step");
  }

  private void git(String... arguments) {
    project
        .exec(Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new))
        .exits(0);
  }
}
