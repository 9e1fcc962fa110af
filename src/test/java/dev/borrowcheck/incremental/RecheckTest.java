package dev.borrowcheck.incremental;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SetChecker;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.project.JavaFiles;
import dev.borrowcheck.testing.Folder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecheckTest {
  private static final long SEED = Long.getLong("cache.seed", 1);
  private static final int ROUNDS = Integer.getInteger("cache.rounds", 2);

  @TempDir Path path;

  private EditedProject project;
  private Settings settings = Settings.DEFAULTS.withFixes(FixDemand.ALL);
  private byte[] stored = new Ledger().encode();
  private int filesChecked;

  @BeforeEach
  void writeProject() throws IOException {
    project = new EditedProject(new Folder(path));
  }

  /** Each round changes every place once, and every other round shows hints too. */
  @Test
  void everyRunReportsWhatAColdRunDoes() throws IOException {
    Random random = new Random(SEED);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      settings = settings.withHints(round % 2 == 1);
      stored = new Ledger().encode();
      Outcome before = recheck(files());
      List<EditedProject.Place> places = new ArrayList<>(project.places);
      Collections.shuffle(places, random);
      for (EditedProject.Place place : places) {
        int former = place.chosen;
        Path file = project.choose(place, place.other(random));
        Outcome cold = driver(files()).run(Map.of());
        assertWithMessage("after %s in round %s", place, round)
            .that(recheck(files()))
            .isEqualTo(cold);
        if (cold.errors().isEmpty()) {
          seen.addAll(changesElsewhere(before, cold, file));
          before = cold;
        } else {
          seen.add(file.equals(cold.errors().get(0).file()) ? "error here" : "error elsewhere");
          project.choose(place, former);
        }
      }
    }
    assertThat(seen)
        .containsExactly("more", "fewer", "other evidence", "error here", "error elsewhere");
  }

  @Test
  void anEditCostsTheFilesThatDependOnIt() throws IOException {
    Path recording = path.resolve("sample/Recording.java");
    recheck(files());
    assertThat(filesChecked).isEqualTo(files().size());

    recheck(files());
    assertThat(filesChecked).isEqualTo(0);

    Files.writeString(
        recording, Files.readString(recording).replace("(sample)", "(sample.clone())"));
    recheck(files());
    assertThat(filesChecked).isEqualTo(2);

    Files.writeString(recording, Files.readString(recording) + "// The end.");
    recheck(files());
    assertThat(filesChecked).isEqualTo(1);

    Files.writeString(recording, Files.readString(recording) + "\nclass Added {}");
    recheck(files());
    assertThat(filesChecked).isLessThan(files().size() / 2);
  }

  /** If not, something keeps an answer for other files without telling {@code Dependencies}. */
  @Test
  void whatAFileDependsOnIsTheSameWhicheverIsCheckedFirst() {
    settings = settings.withHints(true);
    List<Path> files = new ArrayList<>(files());
    recheck(files);
    Ledger forwards = Ledger.decode(ByteBuffer.wrap(stored));
    Collections.reverse(files);
    stored = new Ledger().encode();
    recheck(files);
    Ledger backwards = Ledger.decode(ByteBuffer.wrap(stored));
    for (Path file : files) {
      assertWithMessage("%s", file)
          .that(codeRead(backwards, file))
          .isEqualTo(codeRead(forwards, file));
    }
  }

  private static Set<String> codeRead(Ledger ledger, Path file) {
    Set<Long> reached = new HashSet<>();
    Deque<long[]> pending = new ArrayDeque<>(List.of(ledger.results.get(file.toString()).asked));
    while (!pending.isEmpty()) {
      LongStream.of(pending.remove())
          .filter(key -> reached.add(key) && ledger.answers.containsKey(key))
          .forEach(key -> pending.add(ledger.answers.get(key).asked));
    }
    Set<String> read = new HashSet<>();
    // Javac's own caches look at a class's members for whoever comes first.
    reached.removeIf(
        key -> Set.of(Question.MEMBERS, Question.MEMBER).contains(Hashes.questionIn(key)));
    reached.forEach(key -> read.add(Hashes.questionIn(key) + " " + key));
    return read;
  }

  private static List<String> changesElsewhere(Outcome before, Outcome after, Path edited) {
    List<String> changes = new ArrayList<>();
    after
        .reports()
        .forEach(
            (file, report) -> {
              var old = before.reports().getOrDefault(file, report);
              int more = report.findings().size() - old.findings().size();
              if (!report.equals(old) && !file.equals(edited)) {
                changes.add(more > 0 ? "more" : more < 0 ? "fewer" : "other evidence");
              }
            });
    return changes;
  }

  private List<Path> files() {
    return JavaFiles.under(List.of(path));
  }

  private Outcome recheck(List<Path> files) {
    filesChecked = 0;
    Driver driver = driver(files);
    SetChecker checker =
        set -> {
          Recheck.Outcome outcome = Recheck.of(set, Ledger.decode(ByteBuffer.wrap(stored)));
          if (set.compilation().errors().isEmpty()) {
            stored = outcome.ledger().encode();
          }
          return outcome.verdicts();
        };
    Selection selection = driver.selection();
    return driver.part(selection, Map.of(selection.sets().get(0), checker)).run(Map.of());
  }

  private Driver driver(List<Path> files) {
    CompilerOptions options =
        new CompilerOptions(List.of(annotations()), List.of(), List.of(), UTF_8, List.of());
    SourceSet set = new SourceSet(files, List.of(), options, null);
    Scope scope = Scope.toCheck(Configuration.load(path, Map.of()));
    return new Driver(
        new Selection(List.of(set), Map.of(), scope),
        settings,
        status -> filesChecked += status.startsWith("checking") ? 1 : 0);
  }

  /** A folder of its own, since every class folder on the path counts as part of the module. */
  private Path annotations() {
    String name = Owned.class.getName().replace('.', '/') + ".class";
    try (var bytes = Owned.class.getResourceAsStream("/" + name)) {
      new Folder(path).write("classes/" + name, bytes.readAllBytes());
      return path.resolve("classes");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
