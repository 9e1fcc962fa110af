package dev.borrowcheck.host.flags;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Severity;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerFlagsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      -XepCompilingTestOnlyCode,                        ERROR,   WARNING, OFF
      -Xep:ShallowCopy:WARN -Xep:LostUpdate:OFF,        WARNING, OFF,     OFF
      -Xep:RedundantCopy,                               ERROR,   WARNING, WARNING
      -Xep:ShallowCopy:warning -Xep:LostUpdate:off,     WARNING, OFF,     OFF
      -Xep:RedundantCopy:default,                       ERROR,   WARNING, WARNING
      -Xep:LostUpdate:BOGUS -Xep:LostUpdate:error,      ERROR,   ERROR,   OFF
      -XepIgnoreUnknownCheckNames -Xep: -Xep:No:BOGUS,  ERROR,   WARNING, OFF
      -XepExcludedPaths:( -XepExcludedPaths:x,          ERROR,   WARNING, OFF
      -XepPatchLocation: -XepPatchImportOrder:bogus,    ERROR,   WARNING, OFF
      -XepAllDisabledChecksAsWarnings,                  ERROR,   WARNING, WARNING
      -XepDisableAllWarnings,                           ERROR,   OFF,     OFF
      -XepDisableAllChecks -Xep:LostUpdate,             OFF,     WARNING, OFF
      -XepOpt:BorrowCheck:severity.ShallowCopy=off,     OFF,     WARNING, OFF
      -Xep:NullAway:OFF -XepIgnoreUnknownCheckNames,    ERROR,   WARNING, OFF
      -XepPatchChecks:RedundantCopy -XepPatchLocation:x, OFF,    OFF,     WARNING
      """)
  void setsSeverities(String flags, Severity anError, Severity aWarning, Severity anOptIn) {
    Settings settings = settings(flags, EnumSet.allOf(Rule.class));
    assertThat(
            Stream.of(Rule.SHALLOW_COPY, Rule.LOST_UPDATE, Rule.REDUNDANT_COPY)
                .map(settings::severity)
                .toList())
        .containsExactly(anError, aWarning, anOptIn)
        .inOrder();
  }

  @Test
  void remarksOnWhatItIgnores() {
    assertThat(
            new CompilerFlags(
                    List.of("strict", "-XepPatchChecks:ShalowCopy", "-XepPatchLocation:x"))
                .remarks())
        .containsExactly(
            "ignoring 'strict', which is no -Xep flag",
            "-XepPatchChecks names no check of BorrowCheck, so none runs");
  }

  @Test
  void hintsAreAskedFor() {
    assertThat(settings("-XepOpt:BorrowCheck:strict", Set.of()).hints()).isFalse();
    assertThat(settings("-XepOpt:BorrowCheck:hints", Set.of()).hints()).isTrue();
  }

  @Test
  void recordsOnlyWhatTheUserChose() {
    Settings settings =
        settings(
            "-XepOpt:BorrowCheck:strict -Xep:ShallowCopy:ERROR",
            EnumSet.complementOf(EnumSet.of(Rule.LOST_UPDATE)));
    assertThat(settings)
        .isEqualTo(
            new Settings(
                Map.of(Rule.SHALLOW_COPY, Severity.ERROR, Rule.LOST_UPDATE, Severity.OFF),
                true,
                List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      -Xep:ShalowCopy:OFF,          did you mean 'ShallowCopy'?
      -XepAllErrorAsWarning,        did you mean '-XepAllErrorsAsWarnings'?
      -XepOpt:BorrowCheck:model=x,  did you mean 'models'?
      -Xep:ShallowCopy:EROR,        did you mean 'ERROR'?
      -XepPatchChecks:ShallowCopy,  needs -XepPatchLocation
      -XepExcludedPaths:(,          not a regular expression
      """)
  void refusesWhatItDoesNotKnow(String flag, String cause) {
    assertThat(assertThrows(BadInputException.class, () -> settings(flag, Set.of())))
        .hasMessageThat()
        .contains(cause);
  }

  private Settings settings(String line, Set<Rule> available) {
    CompilerFlags flags = new CompilerFlags(List.of(line.split(" ")));
    return flags.settings(flags.configuration(root).settings(), available);
  }
}
