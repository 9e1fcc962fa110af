package dev.borrowcheck.plugin;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the same flags through the javac plugin and through Error Prone. */
class FlagParityIT {
  private static final Map<String, String> SOURCES =
      Map.of(
          "Registry.java",
          Samples.REGISTRY,
          "Digest.java",
          Samples.DIGEST,
          "Names.java",
          """
          package shop;

          import java.util.ArrayList;
          import java.util.List;

          class Names {
            List<String> all() {
              List<String> names = new ArrayList<>();
              names.add("a");
              return new ArrayList<>(names);
            }
          }
          """,
          "Annotated.java",
          Samples.DIGEST
              .replace("Digest", "Annotated")
              .replace("@Annotated", "@interface Generated {} @Generated @Annotated"));

  /** An error check, a warning check and one that is off. */
  private static final Map<String, String> CHECKS =
      Map.of("E", "GuardedStateEscape", "W", "ExposedMutableState", "O", "RedundantCopy");

  private record Result(
      int status, List<String> findings, Map<String, String> rewritten, boolean wrotePatch) {}

  @TempDir Path path;

  /**
   * The last two columns are the findings, as check and level, and the files that are rewritten.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                                                  | ''      | Ee Ww    | ''
      -Xep:E:WARN -Xep:W:ERROR -Xep:O                                     | ''      | Ew Ow We | ''
      -Xep:E:ERROR -XepDisableAllChecks                                   | ''      | ''       | ''
      -XepDisableAllChecks -Xep:W:ERROR                                   | ''      | We       | ''
      -Xep:W:ERROR -XepAllErrorsAsWarnings                                | ''      | Ew Ww    | ''
      -XepAllErrorsAsWarnings -Xep:W:ERROR -Xep:E                         | ''      | Ee We    | ''
      -Xep:W:WARN -XepDisableAllWarnings                                  | ''      | Ee       | ''
      -XepDisableAllWarnings -Xep:W:WARN                                  | ''      | Ee Ww    | ''
      -XepAllErrorsAsWarnings -XepDisableAllWarnings                      | ''      | Ew       | ''
      -Xep:W:OFF -XepAllDisabledChecksAsWarnings                          | ''      | Ee Ow Ww | ''
      -XepAllDisabledChecksAsWarnings -Xep:W:OFF                          | ''      | Ee Ow    | ''
      -Xep:NullAway:ERROR -XepDisableAllChecks                            | ''      | ''       | ''
      -XepIgnoreSuppressionAnnotations -Xlint:all @nowhere                | ''      | Ee Ww    | ''
      -XepExcludedPaths:.*/Reg.*                                          | ''      | Ww       | ''
      -XepDisableAllWarnings                                              | W=error | Ee We    | ''
      -XepAllErrorsAsWarnings                                             | W=error | Ew Ww    | ''
      -XepAllDisabledChecksAsWarnings                                     | W=off   | Ee Ow Ww | ''
      -Xep:E:WARN -XepOpt:BorrowCheck:severity.E=off                      | ''      | Ew Ww    | ''
      -XepOpt:BorrowCheck:severity.E=off -Xep:E:WARN                      | ''      | Ew Ww    | ''
      -XepIgnoreUnknownCheckNames -XepPatchChecks:StringSplitter IN_PLACE | ''      | ''       | ''
      -XepPatchChecks:Misspelt IN_PLACE                                   | ''      | ''       | ''
      -XepPatchChecks:MissingOverride,W IN_PLACE                          | ''      | Ww       | Digest
      -XepDisableAllChecks -XepPatchChecks:W IN_PLACE                     | ''      | Ww       | Digest
      -XepDisableAllChecks -Xep:W -XepPatchChecks: IN_PLACE               | ''      | Ew Ww    | Digest Registry
      -Xep:W:OFF -XepPatchChecks:W,E IN_PLACE                             | ''      | Ew       | Registry
      -XepPatchChecks:W IN_PLACE                                          | W=off   | Ww       | Digest
      -XepPatchChecks: IN_PLACE                                           | W=off   | Ew       | Registry
      -XepPatchChecks:O IN_PLACE                                          | ''      | Ow       | Names
      -XepPatchChecks:W IN_PLACE FOLDER                                   | ''      | Ww       | Digest
      -XepPatchChecks:W FOLDER                                            | ''      | Ww       | ''
      """)
  void aListMeansTheSameInBoth(String flags, String severity, String findings, String rewritten) {
    Result result = inBoth(flags, severity, "Digest.java", "Names.java", "Registry.java");
    assertThat(String.join(" ", result.findings())).isEqualTo(findings);
    assertThat(String.join(" ", result.rewritten().keySet()).replace(".java", ""))
        .isEqualTo(rewritten);
    assertThat(result.status()).isEqualTo(findings.contains("e") ? 1 : 0);
    assertThat(result.wrotePatch()).isEqualTo(flags.contains("FOLDER") && rewritten.isEmpty());
  }

  @Test
  void aCompileThatFailsUnderWerrorRewritesNothing() {
    assertThat(inBoth("-XepPatchChecks:W IN_PLACE", "", "-Werror", "Digest.java"))
        .isEqualTo(new Result(1, List.of("Ww"), Map.of(), false));
  }

  @Test
  void anAnnotatedFirstFileHidesItsOwnWarningsOnly() {
    assertThat(
            inBoth("-XepDisableWarningsInGeneratedCode", "", "Annotated.java", "Digest.java")
                .findings())
        .containsExactly("Ww");
  }

  private Result inBoth(String flags, String severity, String... arguments) {
    List<Result> results =
        Host.both().stream().map(host -> compile(host, flags, severity, arguments)).toList();
    assertWithMessage("the plugin's result, against Error Prone's")
        .that(results.get(0))
        .isEqualTo(results.get(1));
    return results.get(0);
  }

  private Result compile(Host host, String flags, String severity, String... arguments) {
    Folder project = new Folder(path.resolve(host.toString()));
    SOURCES.forEach(project::write);
    project.write(
        "borrowcheck.properties", severity.isEmpty() ? "" : "severity." + spelledOut(severity));
    String locations =
        spelledOut(flags)
            .replace("IN_PLACE", "-XepPatchLocation:IN_PLACE")
            .replace("FOLDER", "-XepPatchLocation:" + project.name("patches"));
    Run run = host.javac(project, locations, arguments);

    List<String> findings = new ArrayList<>();
    for (String finding : run.findings()) {
      String[] parts = finding.split(" ", -1);
      CHECKS.forEach(
          (letter, check) -> {
            if (check.equals(parts[2])) {
              findings.add(letter + parts[1].charAt(0));
            }
          });
    }
    Collections.sort(findings);
    Map<String, String> rewritten = new TreeMap<>();
    SOURCES.forEach(
        (name, text) -> {
          if (!project.read(name).equals(text)) {
            rewritten.put(name, project.read(name));
          }
        });
    return new Result(
        run.status(),
        findings,
        rewritten,
        Files.exists(project.path().resolve("patches/error-prone.patch")));
  }

  private static String spelledOut(String text) {
    return Pattern.compile("\\b[EWO]\\b")
        .matcher(text)
        .replaceAll(letter -> CHECKS.get(letter.group()));
  }
}
