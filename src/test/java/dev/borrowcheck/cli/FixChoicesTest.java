package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.borrowcheck.testing.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Suggestions and views, from the command line and in its reports. */
class FixChoicesTest {
  private static final String ROSTER =
      """
      import java.util.*;

      class Roster {
        private final List<String> names = new ArrayList<>();

        synchronized void add(String name) { names.add(name); }

        public synchronized List<String> names() { return names; }
      }
      """;

  private static final String READS =
      "class Desk { int count(Roster roster) { return roster.names().size(); } }";
  private static final String WRITES =
      "class Desk { void reset(Roster roster) { roster.names().clear(); } }";

  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) {
    project = new Folder(path);
    project.write("Roster.java", ROSTER);
    project.write("Desk.java", READS);
  }

  @Test
  void aSuggestionIsCountedWithItsReasonAndAppliedOnlyOnRequest() {
    project.write("Desk.java", WRITES);
    String reason = "check first: Desk.reset() changes what Roster.names() hands out";

    String plain = project.borrowcheck("fix", "--strict").exits(0).err();
    assertThat(plain).contains(reason);
    assertThat(plain).contains("Nothing to fix on proof; 1 suggestion left");
    assertThat(project.read("Roster.java")).isEqualTo(ROSTER);

    assertThat(project.borrowcheck("fix", "--strict", "--suggested").exits(0).err())
        .contains(reason);
    assertThat(project.read("Roster.java")).contains("return new ArrayList<>(names);");
  }

  @Test
  void plainFixMendsTheDemo(@TempDir Path path) throws IOException {
    Folder demo = new Folder(path.resolve("demo"));
    try (Stream<Path> files = Files.list(Path.of("..", "test-data", "demo", "shop"))) {
      for (Path file : files.toList()) {
        demo.write("shop/" + file.getFileName(), Files.readString(file));
      }
    }

    assertThat(demo.borrowcheck("fix").exits(0).err()).contains("Fixed 3 findings in 3 files.");

    String[] javac = {"-proc:none", "-sourcepath", demo.name("."), demo.name("shop/Shop.java")};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isEqualTo(0);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(demo.exec(java, "-cp", ".", "shop.Shop").exits(0).out().lines().toList())
        .containsExactly(
            "In stock at opening: [tea]",
            "The first order: customer 1 [tea]",
            "Customer 1 collects: customer 1 [tea, honey]");
  }

  @Test
  void aViewMovesTheCallerAndRemovesTheGetter() {
    assertThat(project.borrowcheck("fix", "--prefer", "views").exits(0).err())
        .contains("Fixed 1 finding in 2 files.");

    assertThat(project.read("Desk.java"))
        .contains("return roster.withNames(names -> names.size());");
    assertThat(project.read("Roster.java")).doesNotContain("names()");
    assertThat(project.borrowcheck("check").exits(0).findings()).isEmpty();
  }

  @Test
  void aPublishedGetterStaysAsADeprecatedCopy() {
    project.write("Roster.java", ROSTER.replace("class Roster", "public class Roster"));
    project.borrowcheck("fix", "--prefer", "views").exits(0);

    assertThat(project.read("Roster.java"))
        .contains(
            "@Deprecated\n"
                + "  public synchronized List<String> names() { return new ArrayList<>(names); }");
  }

  @Test
  void aCallerThatLetsTheResultOutGetsTheCopy() {
    project.write(
        "Desk.java", "class Desk { Object all(Roster roster) { return roster.names(); } }");

    assertThat(project.borrowcheck("fix", "--prefer", "views").exits(0).err())
        .contains("a copy instead of a view, as Desk.all() returns the result");
    assertThat(project.read("Roster.java")).contains("return new ArrayList<>(names);");
  }

  @Test
  void aViewIsNotAppliedInPart() {
    assertThat(
            project
                .borrowcheckAlone(Map.of(), "fix", "--prefer", "views", "--skip", "Desk.java")
                .exits(0)
                .err())
        .contains(
            "a copy instead of a view, as it would change Desk.java, which is not being fixed");

    assertThat(project.read("Desk.java")).isEqualTo(READS);
    assertThat(project.read("Roster.java")).doesNotContain("withNames");
  }

  @Test
  void aCallerThatIsNotCompiledLeavesTheFixUnproved() {
    assertThat(project.borrowcheckAlone(Map.of(), "fix", "Roster.java").exits(0).err())
        .contains(
            "may share what Roster.names() hands out with source files that are not being"
                + " compiled");
    assertThat(project.read("Roster.java")).isEqualTo(ROSTER);
  }

  @Test
  void anUnknownPreferenceIsRefused() {
    assertThat(project.borrowcheck("fix", "--prefer", "refs").exits(2).err()).contains("--prefer");
  }

  @Test
  void jsonAndSarifCarryEachFileOfAView() {
    JsonObject view = fixes(report("json").getAsJsonArray("findings")).get(1).getAsJsonObject();
    JsonObject other = view.getAsJsonArray("otherFiles").get(0).getAsJsonObject();
    assertThat(view.get("automatic").getAsBoolean()).isFalse();
    assertThat(view.get("edits").toString()).contains("reader.apply");
    assertThat(other.get("file").getAsString()).isEqualTo("Desk.java");
    assertThat(other.get("edits").toString()).contains("roster.withNames(");

    JsonObject run = report("sarif").getAsJsonArray("runs").get(0).getAsJsonObject();
    JsonArray changes =
        fixes(run.getAsJsonArray("results"))
            .get(1)
            .getAsJsonObject()
            .getAsJsonArray("artifactChanges");
    assertThat(
            changes.asList().stream()
                .map(change -> change.getAsJsonObject().get("artifactLocation").toString())
                .toList())
        .containsExactly("{\"uri\":\"Roster.java\"}", "{\"uri\":\"Desk.java\"}");
  }

  private JsonObject report(String format) {
    return JsonParser.parseString(
            project
                .borrowcheckAlone(Map.of(), "check", "--fail-on", "never", "--format", format)
                .exits(0)
                .out())
        .getAsJsonObject();
  }

  private static JsonArray fixes(JsonArray findings) {
    return findings.get(0).getAsJsonObject().getAsJsonArray("fixes");
  }
}
