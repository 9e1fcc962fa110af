package dev.borrowcheck.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real builds, all with the configuration cache and the build cache, and no deprecation allowed.
 */
class GradleBuildIT {
  private static final String WAITLIST = "stock/src/main/java/stock/Waitlist.java";
  private static final String ESCAPE = WAITLIST + ":14: error: [GuardedStateEscape]";
  private static final String NO_GRADLE =
      "no real build is run: set GRADLE_HOME, or put Gradle 8.5 or newer on the PATH";

  private static Optional<Gradle> found = Optional.empty();

  @TempDir Path folder;
  private Gradle gradle;

  @Retention(RetentionPolicy.RUNTIME)
  @EnabledIfSystemProperty(
      named = "gradle.slow",
      matches = "true",
      disabledReason = "add -Dgradle.slow")
  @interface Slow {}

  @BeforeAll
  static void publishPlugin() throws IOException {
    found = Gradle.find();
    if (found.isEmpty()) {
      System.err.println("SKIPPED: " + NO_GRADLE);
    }
    Gradle.publishPlugin();
  }

  @BeforeEach
  void needGradle() {
    assumeTrue(found.isPresent(), NO_GRADLE);
    gradle = found.get();
  }

  @AfterAll
  static void stopDaemon() throws Exception {
    if (found.isPresent()) {
      found.get().stop();
    }
  }

  @Test
  void failsThenAcceptsThenTakesTheResultFromTheCacheInAnotherFolder() throws Exception {
    Path shop = sample("shop", "first");
    String log = gradle.fails(shop, "check", "--continue");
    assertThat(log).contains(ESCAPE);
    assertThat(log).contains("> Task :stock:borrowcheck FAILED");
    // Till needs Lombok and a generated class, whose own bug is not reported.
    assertThat(log).contains("> Task :till:check");
    assertThat(read(shop, "till/build/reports/borrowcheck/main.txt")).contains("1 generated");
    assertThat(read(shop, "stock/build/reports/borrowcheck/main.sarif")).contains('"' + WAITLIST);
    String html = read(shop, "stock/build/reports/borrowcheck/main.html");
    assertThat(html).contains("Waitlist.java");
    assertThat(html).doesNotContain(shop.toString());
    assertThat(shop.resolve("stock/build/tmp/borrowcheck/cache").toFile().list()).isNotEmpty();

    gradle.passes(shop, ":stock:borrowcheckBaseline", "borrowcheck", "--max-workers=1");
    String baseline = read(shop, "borrowcheck-baseline.txt");
    assertThat(baseline).contains(WAITLIST + " | GuardedStateEscape");

    Path moved = sample("shop", "second copy");
    Files.writeString(moved.resolve("borrowcheck-baseline.txt"), baseline);
    log = gradle.passes(moved, "borrowcheck");
    assertThat(log).contains("> Task :stock:borrowcheck FROM-CACHE");
    assertThat(log).contains("> Task :till:borrowcheck FROM-CACHE");

    // Only a method's body changes, so Gradle does not compile Till again.
    edit(moved, "stock/src/main/java/stock/Offers.java", "System.out.println", "basket.add");
    log = gradle.fails(moved, "borrowcheck");
    assertThat(log).contains("Configuration cache entry reused");
    assertThat(log).contains("> Task :till:compileJava UP-TO-DATE");
    assertThat(log).containsMatch("Till.java:\\d+: error: \\[MutationWhileBorrowed]");
  }

  @Test
  void aFixInTheSameBuildDoesNotCacheTheOldCodeAsClean() throws Exception {
    Path shop = sample("shop", "shop");
    String broken = read(shop, WAITLIST);
    gradle.passes(shop, ":stock:borrowcheckFix", ":stock:borrowcheck", "--no-watch-fs");
    assertThat(read(shop, WAITLIST)).contains("new ArrayList<>(guests)");

    Files.writeString(shop.resolve(WAITLIST), broken);
    assertThat(gradle.fails(shop, ":stock:borrowcheck", "--no-watch-fs")).contains(ESCAPE);
  }

  @Test
  @Slow
  void aDryRunWritesADiffAndPruningDropsAMendedFinding() throws Exception {
    Path shop = sample("shop", "shop");
    String broken = read(shop, WAITLIST);
    gradle.passes(shop, "borrowcheckFix", "--diff", "--suggested", "--prefer=views");
    assertThat(read(shop, WAITLIST)).isEqualTo(broken);
    assertThat(read(shop, "stock/build/borrowcheck/main.diff")).contains("+++ b/" + WAITLIST);
    assertThat(read(shop, "stock/build/borrowcheck/main.diff")).contains("withGuests");

    gradle.passes(shop, "borrowcheckBaseline");
    edit(shop, WAITLIST, "return guests", "return List.copyOf(guests)");
    assertThat(gradle.passes(shop, "borrowcheckBaseline", "--prune")).contains("1 removed");
  }

  @Test
  @Slow
  void runsAgainWhenTheConfigurationOrAModelChanges() throws Exception {
    Path shop = sample("shop", "shop");
    Files.writeString(
        shop.resolve("borrowcheck.properties"),
        "severity.GuardedStateEscape = off\nmodels = a.model");
    Files.writeString(shop.resolve("a.model"), "format 1\n");
    gradle.passes(shop, ":stock:borrowcheck");
    assertThat(gradle.passes(shop, ":stock:borrowcheck")).contains(":stock:borrowcheck UP-TO-DATE");

    Files.writeString(shop.resolve("a.model"), "nonsense\n");
    assertThat(gradle.fails(shop, ":stock:borrowcheck")).contains("a.model");

    Files.writeString(shop.resolve("borrowcheck.properties"), "strikt = true");
    assertThat(gradle.fails(shop, ":stock:borrowcheck")).contains("did you mean 'strict'?");
    gradle.passes(shop, ":stock:borrowcheck", "-Pborrowcheck.skip");

    Files.delete(shop.resolve("borrowcheck.properties"));
    assertThat(gradle.fails(shop, ":stock:borrowcheck", "--quiet")).contains(ESCAPE);
  }

  @Test
  @Slow
  void anAnalysisThatCannotRunFailsWhateverFailOnSays() throws Exception {
    Path shop = sample("shop", "shop");
    gradle.passes(shop, ":stock:borrowcheck", "--fail-on=never");
    String log =
        gradle.fails(
            shop,
            ":stock:borrowcheck",
            "--fail-on=never",
            "--rerun",
            "-Pborrowcheck.jvmArgs=-Xnonsense");
    assertThat(log).contains("-Xnonsense");
    assertThat(log).contains("could not analyse all of the main sources");
    assertThat(Files.exists(shop.resolve("stock/build/reports/borrowcheck/main.sarif"))).isFalse();
  }

  @Test
  @Slow
  void isolatedProjectsApplyThePluginThemselves() throws Exception {
    Path shop = sample("shop", "shop");
    edit(
        shop, "stock/build.gradle", "id 'java-library'", "id 'java-library'; id 'dev.borrowcheck'");
    String log = gradle.fails(shop, "borrowcheck", "-Dorg.gradle.unsafe.isolated-projects=true");
    assertThat(log).contains("each subproject must apply the plugin itself");
    assertThat(log).contains(ESCAPE);
    assertThat(log).contains("Configuration cache entry stored.");
  }

  @Test
  @Slow
  void takesTheToolchainAndTheOptionsOfAKotlinScript() throws Exception {
    String log =
        gradle.fails(
            sample("kotlin-dsl", "scores"),
            "check",
            "-Dorg.gradle.java.installations.fromEnv=JAVA25_HOME");
    assertThat(log).contains("Scores.java:15: warning: [GuardedStateEscape]");
    assertThat(log).contains("BorrowCheck found the problems listed above");
  }

  @Test
  @Slow
  void takesJointlyCompiledJavaAndFurtherSourceSets() throws Exception {
    String log = gradle.fails(sample("joint", "joint"), "borrowcheck");
    assertThat(log).contains("Visitors.java:14: error: [GuardedStateEscape]");
    assertThat(log).containsMatch("Sweep.java:\\d+: error: \\[MutationWhileBorrowed]");
    assertThat(read(folder, "joint/build/reports/borrowcheck/main.txt"))
        .contains("1 file passed over");
  }

  @Test
  @Slow
  void givesTheAnswerOfTheOtherWaysInThoughASiblingIsAJar() throws Exception {
    Path build = sample("../maven/same-answer", "same");
    String log =
        gradle.fails(build, "borrowcheck", "-Pborrowcheck.hints", "-Pborrowcheck.cache=false");
    assertThat(Files.exists(build.resolve("plans/build/tmp/borrowcheck/cache"))).isFalse();
    assertThat(
            Pattern.compile("(\\w+\\.java:\\d+): (\\w+): \\[(\\w+)]")
                .matcher(log)
                .results()
                .map(found -> found.group(1) + " " + found.group(2) + " " + found.group(3)))
        .containsExactlyElementsIn(Files.readAllLines(build.resolve("findings.txt")));
  }

  private Path sample(String name, String copy) throws IOException {
    Path original = Path.of("../test-data/gradle", name);
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(copy).resolve(original.relativize(file)));
      }
    }
    return folder.resolve(copy);
  }

  private static String read(Path build, String file) throws IOException {
    return Files.readString(build.resolve(file));
  }

  private static void edit(Path build, String file, String from, String to) throws IOException {
    assertThat(read(build, file)).contains(from);
    Files.writeString(build.resolve(file), read(build, file).replace(from, to));
  }
}
