package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.incremental.EditedProject;
import dev.borrowcheck.testing.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SessionTest {
  private static final Settings HINTS = Settings.DEFAULTS.withHints(true);
  private static final int EDITS = Integer.getInteger("session.edits", 60);

  /** Choices for the end of a class. Some do not compile, and one changes the class's shape. */
  private static final List<String> MEMBERS =
      List.of(
          "",
          "\n\n  private int count;",
          "  private final java.util.List<String> seen = new java.util.ArrayList<>();",
          "  <T> void add(T one) { java.util.List.of(one).add(one); }",
          "  <T> void add(T one) { java.util.List.of(one).contains(one); }",
          "  void add(int one) { new Object() { void go() { java.util.List.of(1).clear(); } }.go();"
              + " }",
          "  void add(int one) { Runnable go = () -> java.util.List.of(1).clear(); go. }",
          "  void add(int one) { if (one > 0) {",
          "  enum Kind { ONE }");

  private Path root;
  private EditedProject project;
  private Compiler compiler;

  @BeforeEach
  void writeProject(@TempDir Path path) throws IOException {
    root = path.toRealPath();
    project = new EditedProject(new Folder(root));
    compiler =
        new Compiler(
            new CompilerOptions(List.of(), List.of(root), List.of(), UTF_8, List.of()),
            new WatchedFiles());
  }

  @AfterEach
  void close() {
    compiler.close();
  }

  @Test
  void aSessionThatFollowsEditsReportsWhatANewOneDoes() throws IOException {
    Random random = new Random(Long.getLong("session.seed", 1));
    List<String> files =
        List.of("shop/Lists.java", "shop/Ledger.java", "alarm/Alarm.java", "shop/Planner.java");
    int followed = 0;
    for (String file : files) {
      List<EditedProject.Place> places =
          project.places.stream().filter(place -> place.file.equals(file)).toList();
      Session session = start(document(file, project.text(file)));
      for (int edit = 0; edit < EDITS / files.size(); edit++) {
        if (!places.isEmpty() && random.nextBoolean()) {
          EditedProject.Place place = places.get(random.nextInt(places.size()));
          place.chosen = place.other(random);
        }
        String text = project.text(file);
        String member = MEMBERS.get(random.nextInt(MEMBERS.size()));
        Document next =
            document(
                file,
                "\n".repeat(edit % 3) + text.substring(0, text.lastIndexOf('}')) + member + "}");
        if (session.follow(compiler, HINTS, next, Map.of(), () -> false)) {
          followed++;
          try (Session fresh = Session.forEdits(compiler, HINTS, next, Map.of(), () -> false)) {
            assertWithMessage(next.text())
                .that(session.check(FixDemand.ALL))
                .isEqualTo(fresh.check(FixDemand.ALL));
            assertWithMessage(next.text())
                .that(session.attributed().errors())
                .isEqualTo(fresh.attributed().errors());
          }
        } else {
          session.close();
          session = start(next);
        }
      }
      session.close();
    }
    assertThat(followed).isGreaterThan(EDITS / 2);
  }

  @Test
  void callersInSourcesThatWereNeverBuiltAreEvidence() {
    String file = "shop/Sketch.java";
    try (Session session = start(document(file, project.text(file)))) {
      assertThat(
              session.check(FixDemand.NONE).findings().stream()
                  .filter(finding -> !finding.isHint())
                  .map(Finding::check)
                  .toList())
          .containsExactly("ShallowCopy");
    }
  }

  @Test
  void aChangeToAnotherFileEndsASessionButSavingItsOwnDoesNot() throws IOException {
    String file = "shop/Sketch.java";
    Document document = document(file, project.text(file));
    Path other = root.resolve("shop/Planner.java");
    Map<Path, Document> open = new HashMap<>();
    try (Session session = start(document)) {
      Files.writeString(root.resolve(file), document.text() + "\n");
      open.put(other, document("shop/Planner.java", Files.readString(other)));
      assertThat(session.follow(compiler, HINTS, document, open, () -> false)).isTrue();
      open.put(other, document("shop/Planner.java", ""));
      assertThat(session.follow(compiler, HINTS, document, open, () -> false)).isFalse();
      Files.delete(other);
      assertThat(session.follow(compiler, HINTS, document, Map.of(), () -> false)).isFalse();
    }
  }

  private Session start(Document document) {
    Session session = Session.forEdits(compiler, HINTS, document, Map.of(), () -> false);
    session.check(FixDemand.NONE);
    return session;
  }

  private Document document(String file, String text) {
    return Document.of(root.resolve(file).toUri().toString(), 1, text);
  }
}
